// Writes measured tables and figures into the docs, each between <!--its name--> and <!--/-->.

import { readFileSync, writeFileSync } from "node:fs";

const PAGES = ["README.md", "README.zh.md", "docs/benchmarks.md", "docs/papers.md"].map(
  (name) => new URL(`../${name}`, import.meta.url),
);

/** @typedef {string | number} Cell A number is shown with one decimal. */

/** @type {(cell: Cell) => string} */
export const shown = (cell) => (typeof cell === "number" ? cell.toFixed(1) : cell);
/** @type {(count: number) => string} */
export const whole = (count) => Math.round(count).toLocaleString("en");
/** @type {(text: string) => number} A Chinese character takes two columns. */
const width = (text) => text.length + (text.match(/[\u3000-\uffef]/g)?.length ?? 0);

/** @type {(rows: Cell[][]) => string} Markdown for a header and its rows. */
export function table(rows) {
  const [header, ...body] = rows.map((row) => row.map(shown));
  const ragged = body.find((row) => row.length !== header.length);
  if (ragged) throw new Error(`the row ${ragged.join(", ")} does not fit the columns ${header.join(", ")}`);
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...body].map((row) => width(row[column]))),
  );
  /** @type {(row: string[]) => string} */
  const line = (row) =>
    `| ${row.map((cell, column) => cell + " ".repeat(widths[column] - width(cell))).join(" | ")} |\n`;
  return `\n${[header, widths.map((length) => "-".repeat(length)), ...body].map(line).join("")}`;
}

/** @type {(name: string) => RegExp} Matches the opening mark, the contents and the closing mark of a figure or a table. */
const placeOf = (name) => new RegExp(`(<!--${name}-->)(.*?)(<!--/-->)`, "gs");

/** @type {(name: string) => string[][]} The rows of a table, as the pages now have them. */
export function published(name) {
  const [[, , text]] = PAGES.flatMap((page) => [...readFileSync(page, "utf8").matchAll(placeOf(name))]);
  return text
    .trim()
    .split("\n")
    .map((line) => line.split(/ *\| */).slice(1, -1));
}

/** @type {(name: string, value: Cell | Cell[][]) => void} Puts a figure or a table wherever the pages name it. */
export function publish(name, value) {
  const text = Array.isArray(value) ? table(value) : shown(value);
  const place = placeOf(name);
  const pages = PAGES.filter((page) => readFileSync(page, "utf8").match(place));
  if (pages.length === 0) throw new Error(`no page has a place for ${name}`);
  for (const page of pages)
    writeFileSync(
      page,
      readFileSync(page, "utf8").replace(place, (_, open, _old, close) => open + text + close),
    );
  console.log(`${name}: ${text}`);
}
