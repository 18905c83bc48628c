// A line converted at once, and the lattice behind it.

import { byId, make } from "../dom.js";
import { t } from "../i18n.js";
import { jobs } from "../jobs.js";
import { panel } from "./panel.js";

/** @typedef {import("../pkg/index.js").WordLattice} WordLattice */

const EXAMPLES = {
  hans: ["tazaishitangchifan", "woxiangyongAIxiewenzhang", "zhrmghg", "mai4 dong1 xi5", "zhnogguoren"],
  hant: ["tazaishitangchifan", "ㄊㄞㄨㄢㄉㄚㄒㄩㄝ", "ㄕㄨㄟˇㄐㄧㄠˇ", "jintiantianqihenhao"],
};
/** Rows for the words that lost. */
const ROWS = 4;

/** @type {(words: WordLattice["path"]) => WordLattice["path"][]} As many of `words` as fit side by side in the rows, likeliest first. */
function inRows(words) {
  /** @type {WordLattice["path"][]} */
  const rows = Array.from({ length: ROWS }, () => []);
  for (const word of words.sort((a, b) => a.cost / (a.end - a.start) - b.cost / (b.end - b.start)))
    rows.find((taken) => taken.every(({ start, end }) => end <= word.start || word.end <= start))?.push(word);
  return rows;
}

/** @type {(input: string, ours: WordLattice, cfs?: WordLattice) => HTMLElement[]} */
function lattice(input, ours, cfs) {
  const chosen = [...ours.path, ...(cfs?.path ?? [])];
  /** @type {(a: WordLattice["path"][0], b: WordLattice["path"][0]) => boolean} */
  const same = (a, b) => a.start === b.start && a.end === b.end && a.text === b.text;
  const others = ours.words.filter(
    (word) => word.cost < 9 + 3 * word.text.length && !ours.path.some((best) => same(best, word)),
  );
  const rows = inRows(others);
  const cuts = [...new Set([...chosen, ...rows.flat()].flatMap(({ start, end }) => [start, end]))].sort(
    (a, b) => a - b,
  );
  /** @type {(element: HTMLElement, row: number, span?: { start: number, end: number }) => HTMLElement} */
  const place = (element, row, span) => {
    element.style.gridArea = span
      ? `${row} / ${cuts.indexOf(span.start) + 2} / auto / ${cuts.indexOf(span.end) + 2}`
      : `${row} / 1`;
    return element;
  };
  /** @type {(word: WordLattice["path"][0], kind: string, row: number) => HTMLElement} */
  const chip = (word, kind, row) =>
    place(
      make("div", { className: `word ${kind}` }, word.text, make("small", {}, word.cost.toFixed(1))),
      row,
      word,
    );
  /** @type {(text: string, row: number) => HTMLElement} */
  const name = (text, row) => place(make("div", { className: "name" }, text), row);
  /** @type {(lattice: WordLattice) => string} */
  const total = ({ path }) => path.reduce((sum, word) => sum + word.cost, 0).toFixed(1);

  const cells = cuts
    .slice(1)
    .map((end, at) =>
      place(make("div", { className: "keys" }, input.slice(cuts[at], end)), 1, { start: cuts[at], end }),
    );
  cells.push(name(`${t("inContext")} ${total(ours)}`, 2), ...ours.path.map((word) => chip(word, "best", 2)));
  if (cfs) {
    const written = ours.path.map((word) => word.text).join("");
    cells.push(
      name(`${t("alone")} ${total(cfs)}`, 3),
      ...cfs.path.map((word) => chip(word, written.includes(word.text) ? "other" : "other differs", 3)),
    );
  }
  cells.push(...rows.flatMap((words, row) => words.map((word) => chip(word, "", 4 + row))));
  return ours.path.length > 0 ? [...cells, name(t("others"), 4)] : [];
}

panel("convert", EXAMPLES, [jobs.ime, jobs.cfs], async (input) => {
  const cfs = await jobs.cfs.job?.lattice(input);
  return () => {
    const ime = jobs.ime.job;
    if (!ime) return;
    byId("convert-results").replaceChildren(...ime.convert(input).map(({ text }) => make("li", {}, text)));
    byId("lattice").replaceChildren(...lattice(input, ime.lattice(input), cfs));
  };
});
