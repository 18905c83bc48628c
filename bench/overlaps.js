// Test sets, without the rows that the models' word lists give away. src/tools/recipe/overlaps.rs has the rule.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { publish, whole } from "./pages.js";
import { command, data, lines, rows, tables } from "./programs.js";

/** @type {Record<string, RegExp>} The models that answer the sets in each folder. Only their lists count. */
const MODELS = { pinyin: /lm-/, spell: /lm-|spell-/, parallel: /lm-|spell-/, segmented: /lm-|abbr-/ };

/** @type {string[][] | undefined} The rows of `eval overlaps`, which is run once. */
let report;

/** @type {(name: string) => Set<number>} The numbers of the lines of a test set that are given away. */
function givenAway(name) {
  const recipe = fileURLToPath(new URL("../recipe", import.meta.url));
  const folders = [data, tables, recipe].flatMap((folder) => ["--data", folder]);
  report ??= command(["eval", "overlaps", join(recipe, "models.toml"), ...folders])
    .slice(1)
    .map((line) => line.split("\t"));
  const answering = MODELS[name.split("/")[0]];
  const found = report.filter(([file, , , models]) => file === name && answering.test(models));
  return new Set(found.map(([, line]) => Number(line)));
}

/** @type {(name: string) => string[]} The lines of a test set that every engine is scored on. */
export function testLines(name) {
  const dropped = givenAway(name);
  return lines(name).filter((line, index) => line && !dropped.has(index + 1));
}

/** @type {(name: string) => string[][]} The same, as cells. */
export const testRows = (name) => testLines(name).map((line) => line.split("\t"));

export function overlaps() {
  const sets = [
    ..."hans-sms hans-everyday hans-travel hans-news hant-sinica"
      .split(" ")
      .map((set) => `pinyin/${set}.test.tsv`),
    ..."sms-slips sighan15-simp sighan15-trad cscd-ns cangjie-sinica"
      .split(" ")
      .map((set) => `spell/${set}.test.tsv`),
    "parallel/wmt-testsets.test.tsv.xz",
    "segmented/sighan2005-pku-test.txt.xz",
  ];
  publish("overlaps", [
    ["Set", "Rows", "Left out"],
    ...sets.map((set) => [set.split(/[/.]/)[1], whole(rows(set).length), whole(givenAway(set).size)]),
  ]);
}
