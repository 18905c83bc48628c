// Li and Yarowsky's aim: what mined pairs add to a phrase table that lacks abbreviations.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadAbbreviator } from "hanlattice";
import { publish, shown, whole } from "../pages.js";
import { command, peers, rows, tables } from "../programs.js";
import { newsFindings } from "./reading.js";

/** @type {(without: Set<string>) => string} CC-CEDICT as a Moses table, an entry for each sense. */
function phraseTable(without) {
  const entries = readFileSync(join(tables, "cedict.txt"), "utf8").matchAll(/^\S+ (\S+) \[.*?\] \/(.*)\/$/gm);
  const lines = [...entries].flatMap(([, word, senses]) =>
    (without.has(word) ? [] : senses.replace(/\(.*?\)/g, "").split(/[/;,]/))
      .map((sense) =>
        sense
          .trim()
          .replace(/^(to|the) /, "")
          .toLowerCase(),
      )
      .filter((sense) => /^[a-z][a-z '-]+$/.test(sense))
      .map((sense) => `${word} ||| ${sense} ||| 1 1 1 1\n`),
  );
  return [...new Set(lines)].sort().join("");
}

/** @type {(pairs: string[]) => Promise<void>} `pairs` are rows of a full form and its abbreviation. */
export async function translation(pairs) {
  const found = newsFindings(await loadAbbreviator()).map((finding) => finding.split("\t"));
  const [shorts, table, glossary] = [
    new Set(found.map(([short]) => short)),
    join(peers, "table"),
    join(peers, "pairs.tsv"),
  ];
  writeFileSync(table, phraseTable(shorts));
  writeFileSync(glossary, `${pairs.join("\n")}\n`);
  /** @type {Map<string, string[]>} */
  const gained = new Map();
  for (const line of command(["mine", "table", table, "--pairs", glossary])) {
    const [source, english] = line.split(" ||| ");
    const short = source.replaceAll(" ", "");
    if (shorts.has(short)) gained.set(short, [...(gained.get(short) ?? []), english]);
  }
  const news = rows("parallel/wmt-testsets.test.tsv.xz");
  const covered = found.filter(([short]) => gained.has(short));
  const agreed = covered.filter(([short, , line]) =>
    gained.get(short)?.some((english) => news[Number(line) - 1][1].toLowerCase().includes(english)),
  );
  publish("translation", [
    [
      "Abbreviations",
      "With a new entry",
      "Their share of all occurrences, %",
      "The reference has an entry's words, %",
    ],
    [
      whole(shorts.size),
      whole(gained.size),
      shown((100 * covered.length) / found.length),
      (100 * agreed.length) / covered.length,
    ],
  ]);
}
