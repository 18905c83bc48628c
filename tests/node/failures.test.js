// Failures that must reach the caller, and nothing else.

import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import * as plain from "hanlattice";
import * as headless from "hanlattice/headless";
import * as lean from "hanlattice/lean";
import * as worker from "hanlattice/worker";
import { modelBytes, serve } from "../support/index.js";

const threads = [];
process.on("worker", (thread) => threads.push(thread));

const JUNK = new Uint8Array(99);
const FAULTS = [
  { model: "medium" },
  { model: 7 },
  { model: JUNK },
  { model: "./no/such/file.bin" },
  { script: "latin" },
  { baseUrl: "./no/such/folder" },
  { signal: AbortSignal.abort() },
];
const OTHERS = [
  {},
  { spellingModel: JUNK, abbreviationModel: JUNK, language: "zh" },
  { spellingModel: 7, abbreviationModel: 7 },
];

test("a loader that fails rejects once, and leaves no rejection unhandled", async () => {
  // The test runner fails a test during which one goes unhandled; in the worker, one would end it.
  for (const entry of [plain, lean, headless, worker]) {
    for (const load of [entry.loadAbbreviator, entry.loadConverter, entry.loadCorrector]) {
      for (const options of FAULTS.flatMap((fault) => OTHERS.map((other) => ({ ...other, ...fault })))) {
        await assert.rejects(load(options), {
          code: /^(INVALID_ARGUMENT|MODEL_FOREIGN|DOWNLOAD_FAILED|ABORTED)$/,
        });
      }
    }
  }
  await assert.rejects(lean.loadAbbreviator({ abbreviationModel: modelBytes("abbr-zh") }), /lm-hans-small/);
  await setTimeout(200);
  assert.deepEqual([threads.length, threads[0].threadId > 0], [1, true]);
});

test("when the worker dies its calls fail, and the next loader starts another", async (t) => {
  const STOPPED = { code: "WASM_FAILED", message: /worker has stopped.*loader again/ };
  for (let life = 0; life < 2; life++) {
    const ime = await worker.loadConverter();
    const composition = await ime.compose();
    const server = new EventTarget();
    const url = await serve(t, () => server.dispatchEvent(new Event("request")));
    const pending = assert.rejects(worker.loadCorrector({ model: `${url}/never.bin` }), STOPPED);
    await once(server, "request");
    await threads.at(-1).terminate();
    await pending;

    const [next, checker] = await Promise.all([worker.loadConverter(), worker.loadCorrector()]);
    assert.equal(
      (await next.convert("nihao"))[0].text + (await checker.correct("他因该到了")),
      "你好他应该到了",
    );
    await assert.rejects(ime.convert("nihao"), STOPPED);
    await assert.rejects(composition.type("ni"), STOPPED);
    await ime.dispose();
    assert.equal((await next.convert("xiexie"))[0].text, "谢谢");
  }
  assert.equal(threads.length, 3);
});
