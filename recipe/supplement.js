// What an input method offers besides Chinese words: terms with Latin letters, and symbols.

import { frequencies, known, list, toTraditional } from "./sources.js";

/** How many of English's commonest words are terms too. More would enlarge the model, and be taken for pinyin more often. */
const COMMON_WORDS = 2000;
/** The weight of each beside the terms of lists/english.tsv. A higher one would displace those, which people type more. */
const COMMON_WEIGHT = 0.5;
/** The fewest letters in such a word. Shorter ones would be taken for the initials of Chinese words. */
const MIN_LETTERS = 4;
/** How many English words the letter trigram learns from. Rarer ones are often names and misspellings. */
const SPELT_WORDS = 40_000;
/** A keyword of more emoji than this, such as 脸, is too vague to offer any one of them. */
const MAX_EMOJI_OF_KEYWORD = 3;
/** The ranks by frequency of the words that CLDR may give an emoji. Commoner words are mostly particles, and rarer ones are seldom typed. */
const RANKS = [200, 30_000];
/** The most symbols offered after one word. More would push words off the first page of candidates. */
const OFFERED = 2;

const english = [...frequencies("en").keys()].filter((word) => /^[a-z]{2,}$/.test(word));
const chinese = frequencies("zh");

/** @type {() => string[][]} */
export const englishWords = () => english.slice(0, SPELT_WORDS).map((word) => [word]);

/** @type {(script: string) => (string | number)[][]} Rows of a term, its weight, and the syllables of any Chinese in it. */
export function terms(script) {
  const spell = script === "hans" ? String : toTraditional;
  const common = english.slice(0, COMMON_WORDS).filter((word) => word.length >= MIN_LETTERS);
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
    ...[...keyed].flatMap(([word, all]) =>
      word.length > 1 && all.length <= MAX_EMOJI_OF_KEYWORD ? [[word, all[0]]] : [],
    ),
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
