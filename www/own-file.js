// Takes a file of the user's: a model from `hanlattice train`, or a glossary from `hanlattice mine`.

import { t } from "./i18n.js";
import { jobs } from "./jobs.js";
import { loadAbbreviator, loadConverter } from "./pkg/worker.js";
import { readTable } from "./table.js";

/** What the columns of full forms and of abbreviations are called. */
const HEADINGS = [
  /^(全[称稱名]|(full|long)([ _]?(form|name))?)$/i,
  /^([简簡][称稱]|[缩縮]([写寫]|略[语語])|short([ _]?(form|name))?|abbr\w*)$/i,
];

/** @type {[short: string, full: string][]} */
const pairs = [];

/** @type {(added: typeof pairs) => Promise<unknown>} */
const addPairs = (added) =>
  Promise.all(
    added.map(([short, full]) =>
      jobs[/\p{Script=Han}/u.test(full) ? "chinese" : "english"].job?.addPair(short, full),
    ),
  );
jobs.chinese.addEventListener("change", () => addPairs(pairs));

/** @type {(file: File) => Promise<number>} */
async function addGlossary(file) {
  const text = (await jobs.checker.job?.decode(await file.arrayBuffer())) ?? "";
  const rows = readTable(text);
  // A header says which column is which, and without one the longer of the first two is the full form.
  const header = rows
    .slice(0, 3)
    .find((row) => HEADINGS.every((name) => row.some((cell) => name.test(cell))));
  const columns = HEADINGS.map((name, index) => header?.findIndex((cell) => name.test(cell)) ?? index);
  const added = rows
    .slice(header ? rows.indexOf(header) + 1 : 0)
    .map((row) =>
      columns.map((column) => row[column] ?? "").sort((a, b) => (header ? 0 : b.length - a.length)),
    )
    .filter(([full, short]) => short && short.length < full.length && full.length <= 200)
    .map(([full, short]) => /** @type {[string, string]} */ ([short, full]));
  if (added.length === 0) throw new Error(t("noPairs"));
  await addPairs(added);
  for (const pair of added) pairs.push(pair);
  return added.length;
}

/**
 * What the file changes about the choice of models, or how many pairs it added.
 * @type {(file: File) => Promise<Partial<import("./jobs.js").Choice> | number>}
 */
export async function openOwnFile(file) {
  /** @type {[() => Promise<{ dispose(): unknown }>, Partial<import("./jobs.js").Choice>][]} */
  const attempts = [
    [() => loadConverter({ model: file, script: "hans" }), { model: file, script: "hans" }],
    [() => loadConverter({ model: file, script: "hant" }), { model: file, script: "hant" }],
    [() => loadAbbreviator({ abbreviationModel: file, language: "zh" }), { abbreviations: file }],
  ];
  let mismatch;
  for (const [attempt, choice] of attempts) {
    try {
      (await attempt()).dispose();
      return choice;
    } catch (error) {
      const { code } = /** @type {import("./pkg/index.js").HanlatticeError} */ (error);
      if (code === "MODEL_FOREIGN") return addGlossary(file);
      if (code !== "MODEL_MISMATCH") throw error;
      mismatch = error;
    }
  }
  throw mismatch;
}
