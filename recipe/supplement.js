// What an input method offers besides Chinese words: terms with Latin letters, and symbols.

import { frequencies, known, list, toTraditional } from "./sources.js";

/** How many of English's commonest words are terms too, the weight of each, and their least length. Chosen: shorter ones would be taken for initials. */
const COMMON_WORDS = 2000;
const COMMON_WEIGHT = 0.5;
const SHORTEST = 4;
/** How many English words show how English is spelt. Chosen. */
const SPELT_WORDS = 40_000;
/** A keyword of more emoji than this, such as 脸, names none of them. Chosen. */
const VAGUE = 3;
/** The ranks by frequency of the words that CLDR may give an emoji. Chosen: no particles, and nothing obscure. */
const RANKS = [200, 30_000];
/** The most symbols offered after one word. Chosen. */
const OFFERED = 2;

const english = [...frequencies("en").keys()].filter((word) => /^[a-z]{2,}$/.test(word));
const chinese = frequencies("zh");

/** @type {() => string[][]} */
export const englishWords = () => english.slice(0, SPELT_WORDS).map((word) => [word]);

/** @type {(script: string) => (string | number)[][]} Rows of a term, its weight, and the syllables of any Chinese in it. */
export function terms(script) {
  const spell = script === "hans" ? String : toTraditional;
  const common = english.slice(0, COMMON_WORDS).filter((word) => word.length >= SHORTEST);
  return [
    ...list("english.tsv"),
    ...list("mixed-words.tsv").map(([word, ...rest]) => [spell(word), ...rest]),
    ...common.map((word) => [word, COMMON_WEIGHT]),
  ];
}

/** @type {(script: string) => string[][]} Rows of a word and one symbol: our own first, then by CLDR's names and the keywords in them. */
export function symbols(script) {
  const spell = script === "hans" ? String : toTraditional;
  // Joined sequences and the newest emoji are boxes in many fonts.
  const emoji = known(`emoji-${script}.tsv`).filter(
    ([symbol]) => /^\p{Emoji_Presentation}$/u.test(symbol) && symbol < "\u{1FA70}",
  );
  /** @type {Map<string, string[]>} */
  const keyed = new Map();
  for (const [symbol, name, keywords] of emoji)
    for (const word of keywords.split("|").filter((keyword) => name.includes(keyword)))
      keyed.set(word, [...(keyed.get(word) ?? []), symbol]);
  const words = new Set([...chinese.keys()].slice(...RANKS).map((word) => spell(word)));
  const named = [
    ...emoji.map(([symbol, name]) => [name, symbol]),
    ...[...keyed].flatMap(([word, all]) => (word.length > 1 && all.length <= VAGUE ? [[word, all[0]]] : [])),
  ];
  const own = list("symbols.tsv").flatMap(([word, all]) =>
    all.split(" ").map((symbol) => [spell(word), symbol]),
  );
  /** @type {Map<string, Set<string>>} */
  const offered = new Map();
  for (const [word, symbol] of [
    ...own,
    ...named.filter(([word]) => words.has(word) && /^\p{Script=Han}+$/u.test(word)),
  ])
    offered.set(word, (offered.get(word) ?? new Set()).add(symbol));
  return [...offered].flatMap(([word, all]) => [...all].slice(0, OFFERED).map((symbol) => [word, symbol]));
}
