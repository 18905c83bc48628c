// The abbreviator as a reader meets it, with its dictionary: familiar abbreviations, running text and definitions.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAbbreviator } from "hanlattice";
import { judge, shareRight } from "../labels.js";
import { publish, whole } from "../pages.js";
import { data, rows } from "../programs.js";

/** @typedef {import("hanlattice").Abbreviator} Abbreviator */

/** The corpus files that are edited text, where definitions are found. */
const DEFINING = /laws|press|voa|wikipedia|cmrc|drcd|lctt|d2l/;
const BANDS = [0, 0.2, 0.4, 0.6, 0.8, 0.95, 1];

/** @type {(abbreviator: Abbreviator, language: string) => number} */
function familiar(abbreviator, language) {
  const shorts = readFileSync(new URL(`../familiar-${language}.txt`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return shareRight(
    "expansions",
    shorts.map((short) => `${short}\t${abbreviator.expand(short)[0]?.text ?? "(none)"}`),
  );
}

/** @type {(abbreviator: Abbreviator) => string[]} Each finding in WMT's news, with the number of its line. */
export const newsFindings = (abbreviator) =>
  rows("parallel/wmt-testsets.test.tsv.xz").flatMap(([text], line) =>
    abbreviator.annotate(text).map(({ short, full }) => `${short}\t${full}\t${line + 1}`),
  );

/** @type {(abbreviator: Abbreviator) => string[]} The different pairs that the corpus defines, each with the character before it. */
function defined(abbreviator) {
  const found = new Set();
  for (const name of readdirSync(join(data, "corpus")).filter((name) => DEFINING.test(name)))
    for (const [line] of rows(`corpus/${name}`))
      for (const sentence of JSON.parse(line).text.split(/[。！？\n]/))
        if (/[简簡下][称稱]|[（(][A-Z]{2,6}[）)]/.test(sentence))
          for (const { short, full } of abbreviator.definitions(sentence))
            found.add(`${short}\t${full}\t${sentence[sentence.indexOf(full) - 1]?.trim() || "^"}`);
  return [...found];
}

/** @typedef {{ question: string, text: string, probability: number, source: string, right: boolean }} First */

/** @type {(questions: string[][], ask: (question: string) => Omit<First, "question" | "right">[]) => First[]} */
const firstResults = (questions, ask) =>
  questions.flatMap(([question, answer]) =>
    ask(question)
      .slice(0, 1)
      .map((first) => ({ ...first, question, right: first.text === answer })),
  );

/** @type {(firsts: First[]) => First[]} The same, where one that differs from the set's answer is judged by its label. */
function labelled(firsts) {
  const others = firsts.filter(({ right }) => !right);
  const labels = judge(
    "expansions",
    others.map(({ question, text }) => `${question}\t${text}`),
  );
  return [
    ...firsts.filter(({ right }) => right),
    ...others.map((first, index) => ({ ...first, right: labels[index] })),
  ];
}

/** @type {(firsts: First[]) => string[]} */
function reliability(firsts) {
  return BANDS.slice(1).map((top, band) => {
    const within = firsts.filter(({ probability }) => probability > BANDS[band] && probability <= top);
    return within.length
      ? `${whole((100 * within.filter(({ right }) => right).length) / within.length)} of ${within.length}`
      : "";
  });
}

/** @type {(questions: string[], ask: (question: string) => unknown) => number} Milliseconds a call. */
function time(questions, ask) {
  const started = performance.now();
  for (const question of questions) ask(question);
  return (performance.now() - started) / questions.length;
}

export async function reading() {
  const [chinese, english] = await Promise.all([loadAbbreviator(), loadAbbreviator({ language: "en" })]);
  const pairs = rows("abbr-zh/zhang-sun.test.tsv").filter(([, short]) => short);
  const suggesting = time(
    pairs.map(([full]) => full),
    chinese.suggest,
  );
  const expanding = time(
    pairs.map(([, short]) => short),
    chinese.expand,
  );
  publish("abbreviation-times", `${expanding.toFixed(2)} ms, and \`suggest\` ${suggesting.toFixed(2)} ms`);
  const expanded = firstResults(
    pairs.map(([full, short]) => [short, full]),
    chinese.expand,
  );
  const lookedUp = expanded.filter(({ source }) => source === "dictionary");
  publish("abbreviation-calibration", [
    [
      "Probability, %",
      ...BANDS.slice(1).map((top, band) => `${whole(100 * BANDS[band])} to ${whole(100 * top)}`),
    ],
    ["`suggest`", ...reliability(firstResults(pairs, chinese.suggest))],
    ["`expand`, predicted", ...reliability(expanded.filter(({ source }) => source === "model"))],
    ["`expand`, looked up", ...reliability(lookedUp)],
    ["The same, model-labelled", ...reliability(labelled(lookedUp))],
  ]);
  const [findings, definitions] = [newsFindings(chinese), defined(chinese)];
  publish("reading", [
    ["Method", "Sample", "Right, % of 200 model-labelled"],
    ["`expand`, first result", "Familiar Chinese abbreviations", familiar(chinese, "zh")],
    ["", "Familiar English abbreviations", familiar(english, "en")],
    [
      "`annotate`",
      `Its ${whole(findings.length)} findings in WMT's news`,
      shareRight("annotations", findings),
    ],
    [
      "`definitions`",
      `Its ${whole(definitions.length)} different findings in the corpus`,
      shareRight("definitions", definitions),
    ],
  ]);
}
