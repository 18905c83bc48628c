// How each script's words are read, and which characters belong to the other script.

import {
  cedict,
  downloads,
  frequencies,
  known,
  length,
  list,
  mcbopomofo,
  read,
  toTraditional,
  unihan,
} from "./sources.js";

/** @typedef {[word: string, reading: string, weight: number]} Row A word's weights are relative to each other. */

/** A character's reading is rare below this weight. A higher limit would make real second readings hard to type. */
const RARE = 0.15;
/**
 * The most frequent that a character is taken to be, by itself, in a rare reading. With a higher value, a
 * common character would come before the usual characters of a sound that it seldom has.
 */
const RARE_FREQUENCY = 1e-6;

/** @type {(reading: string) => string} Pinyin without its tones, and with v for ü. */
const toneless = (reading) =>
  reading
    .toLowerCase()
    .normalize("NFD")
    .replace(/u(\u0308|:)/g, "v")
    .replace(/[^a-z ]/g, "")
    .replace(/(?<=[ln])ue/g, "ve");

/**
 * The mainland readings of the dictionaries.
 * @param {0 | 1} column the script's column in CC-CEDICT
 * @returns {Row[]}
 */
function mainlandReadings(column) {
  /** @type {Row[]} */
  const table = [];
  const counted = unihan("Readings", "kHanyuPinlu");
  for (const [char, value] of counted) {
    const counts = [...value.matchAll(/(\S+)\((\d+)\)/g)];
    const most = Math.max(...counts.map((match) => Number(match[2])));
    for (const [, reading, count] of counts) table.push([char, reading, Number(count) / most]);
  }
  for (const [code, value] of Object.entries(JSON.parse(read(downloads, "pypinyin/pinyin_dict.json")))) {
    const char = String.fromCodePoint(Number(code));
    table.push([char, value.split(",")[0], counted.has(char) ? 0.3 : 1]);
  }
  for (const [char, value] of unihan("Readings", "kTGHZ2013")) {
    for (const entry of value.split(" ")) table.push([char, entry.split(":")[1], 0.05]);
  }
  const spelling = new Map(cedict.map((entry) => [entry[1], entry[column]]));
  for (const [word, value] of Object.entries(JSON.parse(read(downloads, "pypinyin/phrases_dict.json")))) {
    const reading = value.map((/** @type {string[]} */ choices) => choices[0]).join(" ");
    table.push([spelling.get(word) ?? word, reading, 1]);
  }
  for (const entry of cedict) table.push([entry[column], entry[2], length(entry[0]) > 1 ? 1 : 0.02]);
  // Pinyin with tone marks leaves the neutral tone unmarked.
  const toned = (/** @type {string} */ reading) => reading.replace(/(?<=^| )[a-zü]+(?= |$)/g, "$&5");
  return table.map(([word, reading, weight]) => [word, toned(reading), weight]);
}

/**
 * Dictionaries count a reading in every word that has it, but an input method needs to know how a
 * character is read alone: 说 is shui in 说服, and hardly ever by itself. AOSP's dictionary counts that.
 * It also reads many words that the others lack, though without tones.
 * @type {(table: Row[], spell: (word: string) => string) => Row[]}
 */
function withAosp(table, spell) {
  const aosp = known("aosp-pinyin.tsv.xz").map(
    ([word, count, reading]) => /** @type {Row} */ ([spell(word), toneless(reading), Number(count) + 1]),
  );
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const [word, reading, count] of aosp)
    for (const key of [word, `${word} ${reading}`]) counts.set(key, Math.max(count, counts.get(key) ?? 0));
  const weighed = table.map(([word, reading, weight]) => {
    const count = length(word) === 1 && counts.get(`${word} ${toneless(reading)}`);
    return /** @type {Row} */ ([
      word,
      reading,
      count ? count / (counts.get(word) ?? count) : weight < RARE ? rarer(word, weight) : weight,
    ]);
  });
  const listed = new Set(table.map(([word]) => word));
  const tones = new Map(
    table
      .filter(([word]) => length(word) === 1)
      .sort((a, b) => a[2] - b[2])
      .map(([char, reading]) => [char + toneless(reading), reading]),
  );
  const added = aosp
    .filter(([word]) => !listed.has(word))
    .map(([word, reading, count]) => {
      const syllables = reading
        .split(" ")
        .map((syllable, index) => tones.get([...word][index] + syllable) ?? syllable);
      return /** @type {Row} */ ([word, syllables.join(" "), count / (counts.get(word) ?? count)]);
    });
  return [...weighed, ...added];
}

const frequency = frequencies("zh");
const simplified = new Map(cedict.map(([hant, hans]) => [hant, hans]));

/** @type {(word: string, weight: number) => number} The commoner a character, the less its rare readings may weigh. */
const rarer = (word, weight) =>
  length(word) > 1
    ? weight
    : Math.min(weight, RARE_FREQUENCY / (frequency.get(simplified.get(word) ?? word) ?? 0));

/** @type {(mainland: Row[]) => Row[]} Taiwan's readings first. Mainland ones stay typable, since Hong Kong and learners use them. */
function withTaiwan(mainland) {
  /** @type {Map<string, number>} */
  const best = new Map();
  for (const [word, , score] of mcbopomofo) best.set(word, Math.max(best.get(word) ?? -99, Number(score)));
  const taiwan = mcbopomofo.map(([word, reading, score]) => {
    const weight = Math.max(10 ** (Number(score) - (best.get(word) ?? 0)), 0.002);
    return /** @type {Row} */ ([word, reading, weight < RARE ? rarer(word, weight) : weight]);
  });
  return [
    ...taiwan,
    ...mainland.map(
      ([word, reading, weight]) => /** @type {Row} */ ([word, reading, weight * (best.has(word) ? 0.4 : 1)]),
    ),
  ];
}

/**
 * What only the other script writes: whole characters such as 這, and readings such as 著 zhe, which
 * Simplified writes 着 though it has 著 zhu.
 * @type {(column: 0 | 1) => { chars: Set<string>, readings: Set<string> }}
 */
function otherScript(column) {
  /** @type {(side: number) => Set<string>} */
  const written = (side) =>
    new Set(
      cedict.flatMap((entry) =>
        [...String(entry[side])].flatMap((char, index) => [
          char,
          char + toneless(entry[2]).split(" ")[index],
        ]),
      ),
    );
  const [own, other] = [written(column), written(1 - column)];
  const big5 = [...unihan("OtherMappings", "kBigFive")].filter(([, code]) => code < "C940");
  const standard = new Set(
    column === 1 ? unihan("OtherMappings", "kTGH").keys() : big5.map(([char]) => char),
  );
  const variants = unihan("Variants", column === 1 ? "kSimplifiedVariant" : "kTraditionalVariant");
  const foreign = [...other, ...variants.keys()].filter((key) => !own.has(key) && !standard.has(key));
  const readings = new Set(foreign.filter((key) => length(key) > 1));
  // CC-CEDICT has a few rare words with 万 or 体 in Traditional, which does not make those its characters.
  const converted = [...variants.keys()].filter(
    (char) => column === 0 && !standard.has(char) && other.has(char) && !taiwanChars.has(char),
  );
  return { chars: new Set([...foreign.filter((key) => length(key) === 1), ...converted]), readings };
}

const taiwanChars = new Set(mcbopomofo.flatMap(([word]) => (length(word) > 1 ? [...word] : [])));

/** @type {(script: "hans" | "hant") => { table: Row[], foreign: string[] }} */
export function readings(script) {
  const [column, spell] =
    script === "hans" ? /** @type {const} */ ([1, String]) : /** @type {const} */ ([0, toTraditional]);
  const other = otherScript(column);
  const isOwn = (/** @type {Row} */ [word, reading]) =>
    other.chars.has(word) || !other.readings.has(word + toneless(reading));
  const all = withAosp(mainlandReadings(column), spell);
  // A character that would be left with no reading keeps them all.
  const readable = new Set(all.filter(isOwn).map(([word]) => word));
  const mainland = [
    ...all.filter((row) => isOwn(row) || !readable.has(row[0])),
    ...list("readings.tsv").map(
      ([word, reading, weight]) => /** @type {Row} */ ([spell(word), reading, Number(weight)]),
    ),
  ];
  return { table: script === "hans" ? mainland : withTaiwan(mainland), foreign: [...other.chars].sort() };
}
