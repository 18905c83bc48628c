// Writes the list by which the encoding of a file is told, from the tables that prepare.js has made.
// usage: node recipe/frequent-characters.js DATA TABLES > src/text/frequent-characters.txt

import { frequencies, mcbopomofo, out, read, rows, toTraditional } from "./sources.js";

/** The most nats that a character of each line costs. src/text/encoding.rs has their means. */
const TIERS = [7.5, 9.5, 12];

/** @type {(words: Iterable<[string, number]>) => [string, number][]} Each character's share of some counted words. */
function shares(words) {
  const counts = new Map();
  for (const [word, count] of words)
    for (const char of word.match(/[\u4e00-\u9fff]/g) ?? [])
      counts.set(char, (counts.get(char) ?? 0) + count);
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return [...counts].map(([char, count]) => [char, count / total]);
}

const names = rows(read(out, "names.tsv"), "\t").filter(([, kind]) => kind === "chinese");
const sources = [
  shares(frequencies("zh")),
  shares(mcbopomofo.map(([word, , score]) => [word, 10 ** Number(score)])),
  shares(names.map(([name]) => [name, 1])),
  shares(names.map(([name]) => [toTraditional(name), 1])),
];
// A file is in one script, and of names or of other words, so a character counts where it is commonest.
const best = new Map(sources.flat().sort((a, b) => a[1] - b[1]));
const lines = TIERS.map(() => /** @type {string[]} */ ([]));
for (const [char, share] of best) lines[TIERS.findIndex((most) => -Math.log(share) <= most)]?.push(char);
for (const line of lines) console.log(line.sort().join(""));
