// Accuracy of the checker, and its plot of precision against recall.

import { readFileSync, writeFileSync } from "node:fs";
import { testLines, testRows } from "../overlaps.js";
import { publish, shown, whole } from "../pages.js";
import { command, evaluate } from "../programs.js";

const MODELS = ["small", "large", "cfs"];
const SETS = ["sms-slips", "sighan15-simp", "sighan15-trad", "cscd-ns"];
const COLOURS = ["#7b3fa0", "#1a56b0", "#0b7a5a", "#b3261e"];
const THRESHOLDS = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const DEFAULT = 0.5;

/** @type {(set: string, model: string, ...flags: string[]) => Record<string, number>} */
const sentences = (set, model, ...flags) =>
  evaluate(
    ["correct", "-m", model, "-s", set.endsWith("trad") ? "hant" : "hans", ...flags, "-"],
    testLines(`spell/${set}.test.tsv`),
  );

function plot() {
  /** @type {(recall: number) => string} */
  const x = (recall) => (60 + 4.4 * recall).toFixed(1);
  /** @type {(precision: number) => string} */
  const y = (precision) => (300 - 4 * (precision - 30)).toFixed(1);
  const grid = [30, 40, 50, 60, 70, 80, 90, 100].map(
    (at) =>
      `<path d="M60 ${y(at)}h440" stroke="#ddd"/><text x="52" y="${y(at - 1)}" text-anchor="end">${at}</text>`,
  );
  const ticks = [0, 20, 40, 60, 80, 100].map(
    (at) => `<text x="${x(at)}" y="318" text-anchor="middle">${at}</text>`,
  );
  const curves = SETS.map((set, index) => {
    const points = THRESHOLDS.map((threshold) => sentences(set, "large", "-t", String(threshold)));
    const { recall, precision } = points[THRESHOLDS.indexOf(DEFAULT)];
    const line = points.map((point) => `${x(point.recall)},${y(point.precision)}`).join(" ");
    return `<g fill="${COLOURS[index]}"><polyline points="${line}" fill="none" stroke="${COLOURS[index]}" stroke-width="2"/>
<circle cx="${x(recall)}" cy="${y(precision)}" r="4"/><text x="400" y="${235 + 18 * index}">${set}</text></g>`;
  });
  writeFileSync(
    new URL("../../docs/precision-recall.svg", import.meta.url),
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 520 350" width="520" font-family="sans-serif" font-size="12" fill="#333">
<title>Precision against recall of the spelling checker, at thresholds from ${THRESHOLDS[0]} to ${THRESHOLDS.at(-1)}</title>
<rect width="520" height="350" fill="#fff"/>
${[...grid, ...ticks, ...curves].join("\n")}
<text x="280" y="340" text-anchor="middle">Recall, % of sentences</text>
<text transform="translate(20 160) rotate(-90)" text-anchor="middle">Precision, %</text>
</svg>
`,
  );
}

/** How often a finding of each confidence agrees with the labels. */
function calibration() {
  const bounds = [0.1, 0.3, 0.5, 0.7, 0.9, 1];
  /** @type {(set: string) => string[]} */
  const shares = (set) => {
    const cases = testRows(`spell/${set}.test.tsv`);
    const flags = ["-s", set.endsWith("trad") ? "hant" : "hans", "-t", String(bounds[0]), "--json"];
    const judged = command(
      ["correct", ...flags],
      cases.map(([typed]) => typed),
    ).flatMap((line, row) => {
      /** @type {import("hanlattice").Finding[]} Their offsets count bytes. */
      const findings = JSON.parse(line);
      const meant = Buffer.from(cases[row][1]);
      return findings.map(({ start, end, suggestions: [{ text, confidence }] }) => ({
        confidence,
        right: meant.toString("utf8", start, end) === text,
      }));
    });
    return bounds.slice(1).map((most, index) => {
      const within = judged.filter(({ confidence }) => confidence > bounds[index] && confidence <= most);
      return `${whole((100 * within.filter(({ right }) => right).length) / within.length)} of ${within.length}`;
    });
  };
  const ranges = bounds.slice(1).map((most, index) => `${100 * bounds[index]} to ${100 * most}`);
  publish("calibration", [["Confidence, %", ...ranges], ...SETS.map((set) => [set, ...shares(set)])]);
}

export function spelling() {
  const results = SETS.map((set) => MODELS.map((model) => sentences(set, model)));
  const cangjie = testLines("spell/cangjie-sinica.test.tsv");
  /** @type {(script: string, lines: string[]) => string[]} */
  const alarms = (script, lines) =>
    MODELS.map((model) =>
      evaluate(["alarms", "-m", model, "-s", script, "-"], lines).per_thousand.toFixed(2),
    );
  const alternatives = MODELS.map((model) =>
    evaluate(["alternatives", "-m", model, "-s", "hant", "--errors", "cangjie", "-"], cangjie),
  );
  publish("spelling", [
    ["Set", ...MODELS.map((model) => `\`${model}\``)],
    ...SETS.map((set, index) => [
      set,
      ...results[index].map((found) => `${shown(found.f1)} (${shown(found.false_positive_rate)})`),
    ]),
    [
      "`eval alarms`, in 1,000 characters: WMT news",
      ...alarms(
        "hans",
        testRows("parallel/wmt-testsets.test.tsv.xz").map(([text]) => text),
      ),
    ],
    [
      "The same: cangjie-sinica's correct column",
      ...alarms(
        "hant",
        testRows("spell/cangjie-sinica.test.tsv").map(([, text]) => text),
      ),
    ],
    [
      "The same: `bench/messages.txt`, model-written",
      ...alarms("hans", readFileSync(new URL("../messages.txt", import.meta.url), "utf8").split("\n")),
    ],
    [
      "`eval alternatives --errors cangjie`: top 1, top 5",
      ...alternatives.map(({ top1, top5 }) => `${shown(top1)}, ${shown(top5)}`),
    ],
    ["The same: the error's location", ...alternatives.map(({ location }) => location)],
  ]);
  publish("sighan-f1", results[SETS.indexOf("sighan15-simp")][0].f1);
  plot();
  calibration();
}
