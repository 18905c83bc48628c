import assert from "node:assert/strict";
import { test } from "node:test";
import { loadConverter, loadCorrector } from "hanlattice";
import { modelBytes } from "../support/index.js";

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
