import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { loadConverter, loadCorrector } from "hanlattice";
import { cli, modelBytes, scratch } from "../support/index.js";

const model = modelBytes("lm-hant-cfs");
const changed = (index, value) => Buffer.from(model).fill(value, index, index + 1);

for (const [what, bytes, code, message] of [
  ["an empty", new Uint8Array(), "MODEL_TRUNCATED", /truncated/],
  ["a truncated", model.subarray(0, 5000), "MODEL_TRUNCATED", /found 5000/],
  ["an altered", changed(9000, model[9000] ^ 1), "MODEL_ALTERED", /checksum/],
  ["a foreign", Buffer.from("<!doctype html>"), "MODEL_FOREIGN", /HTML/],
  ["a newer", changed(19, 200), "FORMAT_NEWER", /version 200/],
  ["another job's", modelBytes("spell-hant"), "MODEL_MISMATCH", /found a spelling model/],
]) {
  test(`${what} model gives an error that says so`, async () => {
    await assert.rejects(loadConverter({ model: bytes }), { code, message });
  });
}

test("a model of one's own sets the script, and must match one that is asked for", async () => {
  assert.equal((await loadConverter({ model })).convert("xuexiao")[0].text, "學校");
  assert.equal(
    (await loadCorrector({ model: new Blob([model]) })).alternatives("這個間題")[0].text,
    "這個問題",
  );
  await assert.rejects(loadConverter({ model, script: "hans" }), {
    code: "MODEL_MISMATCH",
    message: /Traditional/,
  });
});

test("a model survives being written as ARPA and packed again", async () => {
  const folder = scratch();
  const [arpa, packed] = ["lm.arpa", "lm.bin"].map((name) => join(folder, name));
  writeFileSync(arpa, cli(["inspect", "--arpa", "lm-hans-tiny"]).stdout);
  assert.equal(cli(["train", "arpa", arpa, "--out", packed]).status, 0);
  const ime = await loadConverter({ model: readFileSync(packed) });
  assert.equal(ime.convert("woxiangquyinhangquqian")[0].text, "我想去银行取钱");
});

test("a Rime list imports from bytes in a legacy encoding", async () => {
  const ime = await loadConverter();
  const list = Buffer.concat([Buffer.from("bfc6d1a7bac0", "hex"), Buffer.from("\tke xue hao\r\n")]);
  assert.deepEqual(ime.importDictionary(list), { words: 1, skipped: [] });
  assert.match(ime.exportDictionary(), /科学豪\tke xue hao/);
});
