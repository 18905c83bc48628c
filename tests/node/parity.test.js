import assert from "node:assert/strict";
import { test } from "node:test";
import { loadAbbreviator, loadConverter, loadCorrector } from "hanlattice";
import { cli } from "../support/index.js";

/** The native command's JSON for each line, with its byte offsets made UTF-16. */
function native(args, lines) {
  const { stdout, stderr } = cli([...args, "--json"], lines.join("\n"));
  assert.equal(stderr, "");
  const parse = (json, index) => {
    const units = (bytes) => Buffer.from(lines[index]).subarray(0, bytes).toString().length;
    return JSON.parse(json, (key, value) =>
      /^(start|end)$/.test(key) ? units(value) : key === "kept" ? value.map(units) : value,
    );
  };
  return stdout.trimEnd().split("\n").map(parse);
}

const TYPED = [
  "jintiantianqihenhao",
  "wo xiang qu kan dian ying",
  "😀ni3hao3, AI!",
  "ㄊㄞˊㄅㄟˇ",
  "zgrm",
  "zhnogguo",
];
const WRITTEN = ["𠮷野家的因该不错。", "這個間題很重要", "我己經知道了，他们以经走了。", "Hello 123"];
const PHRASES = ["环境保护", "中国科学技术大学", "國立台灣大學", "𠮷野家餐饮集团"];

for (const script of ["hans", "hant"]) {
  test(`wasm and native convert and correct alike in ${script}`, async () => {
    const [ime, checker] = await Promise.all([loadConverter({ script }), loadCorrector({ script })]);
    assert.deepEqual(
      TYPED.map((line) => ime.convert(line, { limit: 8 })),
      native(["convert", "-s", script, "-n8"], TYPED),
    );
    assert.deepEqual(
      WRITTEN.map((line) => checker.check(line)),
      native(["correct", "-s", script], WRITTEN),
    );
    assert.deepEqual(
      WRITTEN.map((line) => checker.alternatives(line)),
      native(["correct", "-s", script, "-n5"], WRITTEN),
    );
  });
}

test("wasm and native abbreviate and expand alike", async () => {
  const abbr = await loadAbbreviator();
  assert.deepEqual(
    PHRASES.map((line) => abbr.suggest(line)),
    native(["abbreviate", "-n5"], PHRASES),
  );
  const shorts = ["环保", "北大", "央行", "科協"];
  assert.deepEqual(
    shorts.map((line) => abbr.expand(line)),
    native(["expand", "-n5"], shorts),
  );
});
