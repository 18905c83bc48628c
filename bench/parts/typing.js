// Conversion of keys as people press them: with slips, with English, and with a typist who corrects it.

import { loadConverter } from "hanlattice";
import { testRows } from "../overlaps.js";
import { publish, shown } from "../pages.js";
import { rows } from "../programs.js";

/** @typedef {import("hanlattice").Converter} Converter */

/** @type {(row: number, count: number) => number} A place among `count`, the same in every run. */
const place = (row, count) => (Math.imul(row + 1, 0x9e3779b1) >>> 8) % count;

/** @type {Record<string, (keys: string, at: number) => string>} */
const SLIPS = {
  "No slip": (keys) => keys,
  "A key doubled": (keys, at) => keys.slice(0, at + 1) + keys.slice(at),
  "A key dropped": (keys, at) => keys.slice(0, at) + keys.slice(at + 1),
  "Two keys swapped": (keys, at) => keys.slice(0, at) + keys[at + 1] + keys[at] + keys.slice(at + 2),
};

/** @type {(a: string, b: string) => number} Levenshtein's distance. */
function distance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const c of a) {
    const next = [row[0] + 1];
    for (let at = 0; at < b.length; at++)
      next.push(Math.min(row[at] + Number(c !== b[at]), row[at + 1] + 1, next[at] + 1));
    row = next;
  }
  return row[b.length];
}

/** @type {(ime: Converter, cases: string[][], typos?: boolean) => number} Characters right by edit distance, ignoring case. */
function accuracy(ime, cases, typos = true) {
  const wrong = cases.map(([keys, text, context]) =>
    distance(ime.convert(keys, { limit: 1, typos, context })[0].text.toLowerCase(), text.toLowerCase()),
  );
  return 100 - (100 * wrong.reduce((a, b) => a + b)) / cases.map(([, text]) => text).join("").length;
}

/** @type {(cases: string[][]) => [string, string[][]][]} */
const withSlips = (cases) =>
  Object.entries(SLIPS).map(([name, slip]) => [
    name,
    cases.map(([syllables, text], row) => {
      const keys = syllables.replaceAll(" ", "");
      return [slip(keys, place(row, keys.length - 1)), text];
    }),
  ]);

/** @type {(ime: Converter, cases: string[][], words: string[]) => string} The share of words that come out whole, and the accuracy. */
function withEnglish(ime, cases, words) {
  const mixed = cases.map(([syllables, text], row) => {
    const [word, at] = [words[place(row, words.length)], place(row + cases.length, text.length + 1)];
    return [
      syllables.split(" ").toSpliced(at, 0, word).join(""),
      text.slice(0, at) + word + text.slice(at),
      "",
      word,
    ];
  });
  const whole = mixed.filter(([keys, , , word]) =>
    ime
      .convert(keys, { limit: 1 })[0]
      .text.toLowerCase()
      .match(/[a-z]+/g)
      ?.includes(word.toLowerCase()),
  );
  return `${shown(accuracy(ime, mixed))} (${shown((100 * whole.length) / mixed.length)})`;
}

/**
 * Types each clause and picks the longest right candidate of the first page that has one, until it is
 * written. Gives the keys that turn pages and pick, for 100 clauses, and the share of clauses right at once.
 * @type {(ime: Converter, cases: string[][], learn: boolean) => number[]}
 */
function replay(ime, cases, learn) {
  const composition = ime.compose({ learn });
  let [keys, right] = [0, 0];
  for (const [syllables, text] of cases) {
    composition.clear();
    composition.setContext("");
    let [state, rest] = [composition.type(syllables.replaceAll(" ", "")), text];
    right += Number(state.text === text);
    while (state.input) {
      const fits = state.candidates.map(({ text, kind }) =>
        (kind === "sentence" ? rest === text : rest.startsWith(text)) ? text.length : 0,
      );
      const longest = Math.max(...fits);
      keys++;
      if (longest > 0) [state, rest] = [composition.choose(fits.indexOf(longest)), rest.slice(longest)];
      else
        state =
          state.hasNextPage && state.page < 20 ? composition.setPage(state.page + 1) : composition.clear();
    }
  }
  return [(100 * keys) / cases.length, (100 * right) / cases.length];
}

/** @type {(cases: string[][]) => string[][]} Each word of each clause, with the text before it. */
function wordByWord(cases) {
  const segmenter = new Intl.Segmenter("zh", { granularity: "word" });
  return cases.flatMap(([syllables, text]) =>
    [...segmenter.segment(text)].map(({ segment, index }) => [
      syllables
        .split(" ")
        .slice(index, index + segment.length)
        .join(""),
      segment,
      text.slice(0, index),
    ]),
  );
}

export async function typing() {
  const cases = testRows("pinyin/hans-sms.test.tsv");
  const sizes = /** @type {const} */ (["small", "large"]);
  const imes = await Promise.all(sizes.map((model) => loadConverter({ model })));
  const news = rows("parallel/ntrex-cn.tsv.xz").flatMap(
    ([, english]) => english.match(/\b[a-z]{4,}\b/g) ?? [],
  );
  const distinct = [...new Set(news)];
  /** @type {[string, string[]][]} */
  const english = [
    ["An English word, as often as in news", news],
    ["Any of those words, however rare", distinct],
    ["The same, with a capital", distinct.map((word) => word[0].toUpperCase() + word.slice(1))],
  ];
  publish("typing", [
    ["hans-sms, unspaced", "`small`", "`large`"],
    ["A word at a time, after the text so far", ...imes.map((ime) => accuracy(ime, wordByWord(cases)))],
    ...withSlips(cases).map(([name, slipped]) => [
      name,
      ...imes.map((ime) => `${shown(accuracy(ime, slipped))} (${shown(accuracy(ime, slipped, false))})`),
    ]),
    ...english.map(([name, words]) => [name, ...imes.map((ime) => withEnglish(ime, cases, words))]),
  ]);
  const others = ["everyday", "travel", "news"].flatMap((set) => testRows(`pinyin/hans-${set}.test.tsv`));
  publish("learning", [
    [
      "`small`",
      "Keys to pick, in 100 clauses",
      "Clauses right at once",
      "Other sets afterwards, characters",
      "Keys to pick in those",
    ],
    ...[false, true].map((learn) => [
      `\`learn: ${learn}\``,
      ...replay(imes[0], cases, learn),
      accuracy(imes[0], others),
      replay(imes[0], others, learn)[0],
    ]),
  ]);
}
