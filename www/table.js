// Reads a table as a spreadsheet saves it.

/** @type {(text: string, separator: string) => string[][]} Cells may be quoted, as in RFC 4180. */
function split(text, separator) {
  const cell = new RegExp(
    ` *(?:"((?:[^"]|"")*)" *|([^${separator}\\r\\n]*))(${separator}|[\\r\\n]+|$)`,
    "gy",
  );
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(cell)) {
    // The command writes an apostrophe before whatever a spreadsheet would run.
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain).trim().replace(/^'(?=[=+@-])/, ""));
    if (end !== separator) rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

/** @type {(text: string) => string[][]} The rows, by whichever separator splits the most of them. */
export function readTable(text) {
  /** @type {(rows: string[][]) => number} */
  const support = (rows) => rows.filter((row) => row.length > 1).length;
  const readings = ["\t", ",", ";"].map((separator) => split(text, separator));
  return readings.reduce((best, other) => (support(other) > support(best) ? other : best));
}
