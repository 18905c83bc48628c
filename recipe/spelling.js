// Knowledge of words for the spelling models.

import { cedict, dataFile, downloads, known, length, list, read, rows } from "./sources.js";

/** jieba's tags for words that are not reduplicated: the first for words of one character, the second for two. */
const TAGS = [/^(r|c|p|u.*|d|y)$/, /^(n|ns|nt|nz|r|c|p|t|f|s|u.*)$/];
/**
 * The least count in jieba's dictionary of a word whose doubling is looked for. It leaves some 5,000
 * words. A lower count would catch the doubling of rarer words, and make the model larger.
 */
const COMMON = 400;

/** @type {() => string[][]} Function words, and nouns that are not also verbs. Any other word may be reduplicated. */
export function unrepeatable() {
  const isVerb = (/** @type {string} */ sense) => sense.startsWith("to ");
  const verbs = new Set(cedict.filter((entry) => [entry[3]].flat().some(isVerb)).map((entry) => entry[1]));
  const tagged = rows(read(downloads, "jieba/dict.txt"), " ").filter(
    ([word, count, tag]) =>
      Number(count) >= COMMON &&
      TAGS[length(word) - 1]?.test(tag) &&
      !(tag.startsWith("n") && verbs.has(word)),
  );
  const words = new Set(tagged.map(([word]) => word));
  for (const [word, verdict] of list("reduplication.tsv"))
    verdict === "no" ? words.add(word) : words.delete(word);
  return [...words].map((word) => [word, "1"]);
}

/** @type {() => string[][]} Miswritten idioms, but for any that a dictionary has as it stands. */
export function misspeltIdioms() {
  const words = new Set([...cedict.map((entry) => entry[1]), ...known("idioms.tsv").map(([word]) => word)]);
  return rows(read(dataFile("known/typos/idioms.tsv")), "\t").filter(
    ([wrong, right]) => !words.has(wrong) && length(wrong) === length(right),
  );
}
