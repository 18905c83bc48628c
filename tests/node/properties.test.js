import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { loadAbbreviator, loadConverter, loadCorrector } from "hanlattice";
import { memoryBytes } from "../../scripts/wasm-memory.js";

let seed = 1;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}
const pick = (items) => items[below(items.length)];
const PIECES = [
  ..."\ud800",
  ..."\udc00",
  ..."\0\r\n\t '-,.()（）“”，。的得们們𠮷😀\u0301\u200d\ufeffüǎㄅㄧˇＡİß135aeinvzhgAZ",
  ..."ni hao xian zhong 因该 己經 北大 环境保护 以下简称 (HMM) model http://".split(" "),
];
const anyString = () => Array.from({ length: below(16) }, () => pick(PIECES)).join("");

const [ime, checker, zh, en] = [
  await loadConverter(),
  await loadCorrector(),
  await loadAbbreviator(),
  await loadAbbreviator({ language: "en" }),
];

test("the segments of any conversion are in order, and make up its text", () => {
  for (let round = 0; round < 3000; round++) {
    const input = anyString();
    for (const { text, segments } of ime.convert(input, {
      layout: pick(["pinyin", "zhuyin", "xiaohe", "microsoft"]),
      context: anyString(),
    })) {
      const offsets = [0, ...segments.flatMap(({ start, end }) => [start, end]), input.length];
      assert.deepEqual(
        offsets,
        offsets.toSorted((a, b) => a - b),
        JSON.stringify(input),
      );
      assert.equal(segments.map((segment) => segment.text).join(""), text);
    }
    assert.ok(ime.lattice(input).words.every(({ start, end }) => start <= end && end <= input.length));
  }
});

test("the findings in any string slice it, and nothing else is changed", () => {
  for (let round = 0; round < 3000; round++) {
    const text = anyString();
    const findings = checker.check(text, { threshold: 0.1 });
    for (const { start, end, original } of findings) assert.equal(text.slice(start, end), original);
    if (findings.length === 0) assert.equal(checker.correct(text), text);
    assert.ok(checker.alternatives(text).every(({ score }) => Number.isFinite(score)));
  }
});

test("the abbreviations in any string slice it, and probabilities sum to one at most", () => {
  for (let round = 0; round < 600; round++) {
    const [text, job] = [anyString(), pick([zh, en])];
    for (const { start, end, short } of [...job.annotate(text), ...job.definitions(text)])
      assert.equal(text.slice(start, end), short);
    for (const results of [job.suggest(text, { force: true }), job.expand(text, { context: anyString() })]) {
      assert.ok(
        results.reduce((sum, { probability }) => sum + probability, 0) <= 1.0001,
        JSON.stringify(text),
      );
    }
  }
});

test("random edits of a composition agree with converting afresh", () => {
  const composition = ime.compose({ learn: false });
  const edits = [
    () => composition.type(pick(["ni", "hao", "zh", "xian", "g", "'", "a"])),
    () => composition.type(pick([..."aeinguhs"])),
    composition.backspace,
    composition.delete,
    () => composition.moveCaret(below(9) - 4),
  ];
  for (let round = 0; round < 2000; round++) {
    const { input, text } = round % 25 === 0 ? composition.clear() : pick(edits)();
    assert.equal(text, ime.convert(input, { limit: 1 })[0]?.text ?? "", input);
  }
});

test("memory is flat over 100,000 calls, and over loading and disposing", async () => {
  async function work(calls) {
    for (let call = 0; call < calls; call += 2) {
      ime.convert(pick(["nihao", "xian", "beij"]), { limit: 1 });
      checker.check(`${String.fromCharCode(0x4e00 + below(9000), 0x4e00 + below(9000))}了`);
    }
    for (let load = 0; load < 5; load++) (await loadConverter({ model: "cfs" })).dispose();
  }
  await work(60_000);
  const before = memoryBytes();
  await work(100_000);
  assert.ok(memoryBytes() - before < 1e6, `${before} bytes grew to ${memoryBytes()}`);
});

test("the wasm is at most 350 KB gzipped, and half of that for a converter", () => {
  for (const [name, most] of Object.entries({ hanlattice: 350_000, converter: 175_000 }))
    assert.ok(
      gzipSync(readFileSync(new URL(`../../pkg/wasm/${name}.wasm`, import.meta.url))).length <= most,
      name,
    );
});
