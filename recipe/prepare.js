// Exports the packaged resources that recipe/models.toml needs, as plain tables.
// usage: node recipe/prepare.js DATA OUT

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readings } from "./readings.js";
import { lookAlikes } from "./shapes.js";
import {
  cedict,
  dataFile,
  downloads,
  frequencies,
  isHan,
  known,
  length,
  list,
  out,
  read,
  rows,
  run,
  unihan,
  write,
} from "./sources.js";
import { misspeltIdioms, unrepeatable } from "./spelling.js";
import { englishWords, symbols, terms } from "./supplement.js";

/** @type {(name: string, table: (string | number)[][]) => void} */
const writeWords = (name, table) =>
  write(
    name,
    table.filter(([word]) => isHan(String(word))),
  );

for (const script of /** @type {const} */ (["hans", "hant"])) {
  const { table, foreign } = readings(script);
  writeWords(`readings-${script}.tsv`, table);
  writeWords(
    `foreign-${script}.tsv`,
    foreign.map((char) => [char]),
  );
  write(`terms-${script}.tsv`, terms(script));
  write(`symbols-${script}.tsv`, symbols(script));
}
write("english-words.tsv", englishWords());
writeWords(
  "words-aosp.tsv",
  known("aosp-pinyin.tsv.xz").map((row) => row.slice(0, 2)),
);
// THUOCL's fields count documents on different scales, so only the order of size is kept.
writeWords(
  "words-thuocl.tsv",
  known("thuocl.tsv.xz").map(([word, count]) => [word, Math.sqrt(Number(count) || 1)]),
);
writeWords("words-names.tsv", [
  ...["apps.tsv", "brands.tsv", "buzzwords.tsv"].flatMap(known).map(([word]) => [word, 1]),
  // Provinces, cities and counties, each level a fifth as common as the last.
  ...known("cn-places.tsv.xz")
    .filter((row) => row[3] !== "3")
    .map((row) => [row[0], 5 ** (2 - Number(row[3]))]),
]);
writeWords(
  "words-jieba.tsv",
  rows(read(downloads, "jieba/dict.txt"), " ").map((row) => row.slice(0, 2)),
);
writeWords(
  "words-mcbopomofo.tsv",
  rows(read(dataFile("lexicon/mcbopomofo/phrase.occ")), /\s/)
    .filter(([word]) => length(word) > 1)
    .map(([word, count]) => [word, Number(count) + 0.5]),
);

writeWords(
  "words-wordfreq.tsv",
  [...frequencies("zh")].map(([word, frequency]) => [word, Math.ceil(1e9 * frequency)]),
);

const standard = [...unihan("OtherMappings", "kTGH").keys()];
const big5 = [...unihan("OtherMappings", "kBigFive")];
writeWords(
  "words-hans.tsv",
  [...new Set([...cedict.map((entry) => entry[1]), ...standard])].map((word) => [word, 1]),
);
writeWords(
  "words-hant.tsv",
  [...new Set([...cedict.map((entry) => entry[0]), ...big5.map(([char]) => char)])].map((word) => [word, 1]),
);

// Unihan's Cangjie codes are nearly those of version 3.
const common = new Set(big5.filter(([, code]) => code < "C940").map(([char]) => char));
const query =
  "select chchar, code, version from chars join codes using (char_index) where zh and code not like 'x%'";
writeWords("cangjie.tsv", [
  ...[...unihan("DictionaryLikeData", "kCangjie")].map(([char, code]) => [char, code.toLowerCase(), 3]),
  ...rows(run("sqlite3", "-tabs", "/usr/share/libcangjie/cangjie.db", query), "\t"),
]);
writeWords(
  "common-hant.tsv",
  [...common].map((char) => [char, 1]),
);
writeWords(
  "common-hans.tsv",
  [...unihan("OtherMappings", "kGB0").keys()].map((char) => [char, 1]),
);

const hongKong = [...unihan("DictionaryLikeData", "kHKGlyph").keys()];
const inDictionary = new Set(cedict.flatMap(([hant]) => [...hant]));
const cantonese = [...unihan("IRGSources", "kIRG_HSource").keys()].filter((char) => inDictionary.has(char));
const rare = [...new Set([...big5.map(([char]) => char), ...hongKong, ...cantonese])];
writeWords(
  "rare-hans.tsv",
  rare.map((char) => [char, "rare"]),
);
writeWords(
  "rare-hant.tsv",
  rare.map((char) => [char, hongKong.includes(char) ? "regional" : "rare"]),
);
writeWords("misspelt-idioms.tsv", misspeltIdioms());
writeWords("unrepeatable.tsv", unrepeatable());

/** Describes the common characters of both scripts. Unihan's series are of Traditional forms. */
function shapes() {
  const [cangjie, corners, series] = ["kCangjie", "kFourCornerCode", "kPhonetic"].map((field) =>
    unihan("DictionaryLikeData", field),
  );
  const [strokes, radicals] = ["kTotalStrokes", "kRSUnicode"].map((field) => unihan("IRGSources", field));
  const traditional = unihan("Variants", "kTraditionalVariant");
  const describe = (/** @type {string} */ char) => {
    const older = String.fromCodePoint(Number(`0x${traditional.get(char)?.split(" ")[0].slice(2) ?? 20}`));
    return {
      cangjie: cangjie.get(char) ?? char,
      corners: corners.get(char)?.slice(0, 4) ?? "",
      series: (series.get(char) ?? series.get(older))?.match(/\d+/g) ?? [],
      radical: radicals.get(char)?.split(".")[0] ?? char,
      strokes: Number.parseInt(strokes.get(char) ?? "0", 10),
    };
  };
  return new Map(
    [...common, ...unihan("OtherMappings", "kGB0").keys()].map((char) => [char, describe(char)]),
  );
}
writeWords("shapes.tsv", lookAlikes(shapes()));

// jieba tags many ordinary words as names too; those that CC-CEDICT has in lower case are not.
const ordinary = new Set(cedict.filter((entry) => /^[a-z]/.test(entry[2])).map((entry) => entry[1]));
const surnames = new Set(
  cedict.filter((entry) => /^surname /.test([entry[3]].flat()[0])).map((entry) => entry[1]),
);
writeWords(
  "names.tsv",
  rows(read(downloads, "jieba/dict.txt"), " ").flatMap(([word, , tag]) => {
    if (
      tag === "nr" &&
      length(word) === 3 &&
      surnames.has(word[0]) &&
      !ordinary.has(word) &&
      !ordinary.has(word.slice(0, 2))
    )
      return [[word, "chinese"]];
    return tag === "nrt" && length(word) > 2 && !ordinary.has(word) ? [[word, "transliterated"]] : [];
  }),
);

// Provinces, cities and counties; the places that jieba finds often and CC-CEDICT capitalises; and the
// words that stand where a place would.
const proper = new Set(cedict.filter((entry) => /^[A-Z]/.test(entry[2])).map((entry) => entry[1]));
writeWords("places.tsv", [
  ...known("cn-places.tsv.xz")
    .filter((row) => row[3] !== "3")
    .map(([name]) => [name]),
  ...rows(read(downloads, "jieba/dict.txt"), " ")
    .filter(
      ([word, count, tag]) => tag === "ns" && Number(count) >= 60 && proper.has(word) && !ordinary.has(word),
    )
    .map(([word]) => [word]),
  ...list("scopes.txt"),
]);
writeWords(
  "titles.tsv",
  ["wiktionary-titles.tsv.xz", "thuocl.tsv.xz"].flatMap(known).map(([word]) => [word, 1]),
);

/** Writes open-gram, which sunpinyin ships in a format of its own, as ARPA. */
function openGram() {
  const [folder] = readdirSync("/usr/lib")
    .map((name) => `/usr/lib/${name}/sunpinyin/data`)
    .filter(existsSync);
  const dictionary = readFileSync(join(folder, "pydict_sc.bin"));
  const codes = [];
  for (let at = dictionary.readUInt32LE(8); at < dictionary.length; at += 4)
    codes.push(dictionary.readUInt32LE(at));
  const words = codes
    .map((code) => String.fromCodePoint(code))
    .join("")
    .split("\0");
  words[0] = "<unk>";
  writeFileSync(join(downloads, "words"), words.map((word, id) => (word ? `${word} ${id}\n` : "")).join(""));
  const dump = run("tslminfo", "-v", "-p", "-l", "words", join(folder, "lm_sc.t3g"));
  const orders = dump
    .split(/^\\\d-gram\\\d+\n/m)
    .slice(2)
    .map((section, index) =>
      rows(section, / +/).map((row) => {
        const [probability, backoff] = row
          .slice(index + 1, -1)
          .map((value) => Math.log10(Number(value) || 1e-12).toFixed(5));
        return [probability, row.slice(0, index + 1).join(" "), backoff ?? 0].join("\t");
      }),
    );
  const counts = orders.map((lines, index) => `ngram ${index + 1}=${lines.length}\n`).join("");
  const sections = orders.map((lines, index) => `\n\\${index + 1}-grams:\n${lines.join("\n")}\n`).join("");
  writeFileSync(join(out, "open-gram.arpa"), `\\data\\\n${counts}${sections}\n\\end\\\n`);
}
openGram();

// Entries in CC-CEDICT's own published format.
writeFileSync(
  join(out, "cedict.txt"),
  cedict
    .map(([hant, hans, reading, senses]) => `${hant} ${hans} [${reading}] /${[senses].flat().join("/")}/\n`)
    .join(""),
);
