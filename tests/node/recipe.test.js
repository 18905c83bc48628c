// `train recipe` and `eval overlaps`, on a toy recipe whose files are all written here.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { loadAbbreviator, loadConverter, loadCorrector } from "hanlattice";
import { cli, folderOf, root, scratch, texts } from "../support/index.js";

const RECIPE = `
held_out = ["test.tsv"]

[genres.everyday]
hans = ["corpus.txt"]

[lm.hans]
readings = "readings.tsv"
words.hans = ["words.txt"]
models = {}
dev = ["dev.tsv"]
sizes = { cfs = 100_000, small = 100_000, large = 200_000 }

[spell.hans]
learners.hans = ["errors.tsv"]
natives.hans = ["errors.tsv"]
clean.hans = ["dev.tsv"]
held_out = []
confusables.hans = ["confusables.txt"]
misspellings.hans = ["misspellings.tsv"]
tables = { codes = "codes.tsv", common = ["common.tsv", "common.tsv"], shapes = "shapes.tsv", names = "names.tsv" }
genres.everyday = { clauses = 100, errors = 0.1 }

[abbr.zh]
pairs = ["pairs-zh.tsv"]
dictionary = "cedict.txt"
reviewed = ["known-zh.tsv"]
words.hans = ["words.txt"]

[abbr.en]
pairs = ["pairs-en.tsv"]
dictionary = "cedict.txt"
reviewed = ["known-en.tsv"]
texts = ["abstracts.jsonl"]
`;

const READINGS =
  `我 wo3,们 men5,他 ta1,她 ta1,你 ni3,今 jin1,明 ming2,天 tian1,在 zai4,再 zai4,北 bei3,南 nan2,京 jing1,\
大 da4,中 zhong1,学 xue2,雪 xue3,校 xiao4,看 kan4,书 shu1,树 shu4,上 shang4,课 ke4,客 ke4,吃 chi1,饭 fan4,\
见 jian4,更 geng4,一 yi1,层 ceng2,楼 lou2,东 dong1,西 xi1,海 hai3,山 shan1,医 yi1,院 yuan4,是 shi4,事 shi4`
    .split(",")
    .map((entry) => entry.split(" "));

const lines = (...rows) => `${rows.flat().join("\n")}\n`;
/** Every way to join one word from each of the lists. */
const joined = (...lists) =>
  lists.reduce((heads, list) => heads.flatMap((head) => list.split(" ").map((word) => head + word)), [""]);

const sentences = joined(
  "我 我们 他 他们 你 你们",
  "今天 明天",
  "在",
  "北京 南京 上海 学校 大学 医院",
  "看书 上课 吃饭",
);
const english = ["blood", "heart", "cell", "lung"].flatMap((first) =>
  ["rate", "count", "mass"].map((second) => [`${first} ${second}`, (first[0] + second[0]).toUpperCase()]),
);

const FILES = {
  "recipe.toml": RECIPE,
  // Without the filter of held-out sentences, 大雪 would be the commonest reading of "da xue".
  "corpus.txt": lines(sentences, "明天再见", Array(300).fill("大雪")),
  "test.tsv": lines("da xue\t大雪", "wo men shang ke\t我们上课", "geng shang yi ceng lou\t更上一層樓"),
  "dev.tsv": lines("我们明天在中学上课", "他今天看书"),
  "readings.tsv": lines(READINGS.map((entry) => entry.join("\t"))),
  "words.txt": lines(
    "我们 他们 你们 今天 明天 北京 南京 上海 大学 中学 学校 医院 看书 上课 吃饭 再见 更上一层楼".split(" "),
  ),
  "errors.tsv": lines(sentences.map((text, row) => `${row % 2 ? text : text.replace("在", "再")}\t${text}`)),
  "confusables.txt": "在 再\n",
  "misspellings.tsv": "看树\t看书\n",
  "codes.tsv": lines("大\tk\t3", "天\tmk\t3"),
  "common.tsv": lines(READINGS.map(([char]) => `${char}\t1`)),
  "shapes.tsv": "大\t天\t1\n",
  "names.tsv": "南明海\tchinese\n",
  "pairs-zh.tsv": lines(
    joined("北京 南京 东海 西山", "大学 中学 医院").map((full) => `${full}\t${full[0]}${full[2]}`),
  ),
  "known-zh.tsv": "上海医院\t海院\t5\n",
  "cedict.txt":
    "北大 北大 [Bei3 da4] /Peking University (abbr. for 北京大學|北京大学[Bei3 jing1 Da4 xue2])/\n",
  "pairs-en.tsv": lines(english.map((pair) => pair.join("\t"))),
  "known-en.tsv": "toy recipe\tTR\t5\n",
  "abstracts.jsonl": lines(
    english.map(([full, short]) =>
      JSON.stringify({ text: `We measured the ${full} (${short}).`, pairs: [[full, short]] }),
    ),
  ),
};

/** Runs the recipe on the toy files, with some `changes`. A file whose change is `null` is left out. */
function train(changes, ...flags) {
  const files = Object.entries({ ...FILES, ...changes }).filter(([, contents]) => contents !== null);
  const [data, out] = [folderOf(Object.fromEntries(files)), scratch()];
  return {
    out,
    ...cli(["train", "recipe", join(data, "recipe.toml"), "--data", data, "--out", out, ...flags]),
  };
}

const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const SOURCES = lines(
  "file\tsource\tversion\tsha256",
  `corpus.txt\tthe toy corpus\tv1\t${sha256(FILES["corpus.txt"])}`,
  "corpus.txt\tits appendix\t\t",
  `dev.tsv\tthe toy tests\tv2\t${sha256(FILES["dev.tsv"])}`,
  `pairs-en.tsv\tthe toy pairs\tv3\t${sha256(FILES["pairs-en.tsv"])}`,
  "words.txt\tour own list\t\t",
);

test("a recipe with no table of sources trains models of every kind, which load and answer", async () => {
  const { out, status, stderr } = train({});
  assert.equal(status, 0, stderr);
  assert.deepEqual(
    readdirSync(out).sort(),
    ["abbr-en", "abbr-zh", "lm-hans-cfs", "lm-hans-large", "lm-hans-small", "spell-hans"].map(
      (name) => `${name}.bin`,
    ),
  );
  assert.match(stderr, /words\.txt gives away these lines of test\.tsv: 3\n/);
  const file = (name) => join(out, `${name}.bin`);

  for (const size of ["cfs", "small", "large"]) {
    const ime = await loadConverter({ model: file(`lm-hans-${size}`) });
    assert.equal(ime.convert("tamingtianzaixuexiaokanshu")[0].text, "他明天在学校看书", size);
    assert.equal(ime.convert("daxue")[0].text, "大学", size);
  }

  const model = file("lm-hans-small");
  const checker = await loadCorrector({ model, spellingModel: file("spell-hans") });
  assert.equal(checker.correct("她明天再学校上课"), "她明天在学校上课");
  assert.equal(checker.correct("他今天看树"), "他今天看书");
  assert.equal(checker.correct("他今天在北京吃饭"), "他今天在北京吃饭");

  const chinese = await loadAbbreviator({ model, abbreviationModel: file("abbr-zh") });
  assert.equal(chinese.suggest("上海大学")[0].text, "上大");
  assert.equal(chinese.expand("海院")[0].text, "上海医院");
  const acronyms = await loadAbbreviator({ language: "en", abbreviationModel: file("abbr-en") });
  assert.equal(acronyms.suggest("pulse width")[0].text, "PW");
  assert.deepEqual(texts(acronyms.expand("TR")), ["toy recipe"]);
});

test("every missing file is named at once, with its source, before anything is trained", () => {
  const changes = { "sources.tsv": SOURCES, "corpus.txt": null, "pairs-en.tsv": null, "shapes.tsv": null };
  const { out, status, stderr } = train(changes);
  assert.equal(status, 2);
  assert.deepEqual(stderr.split("\n"), [
    "hanlattice: the recipe needs these files, which are in none of the data folders:",
    "  corpus.txt: the toy corpus (v1); its appendix",
    "  pairs-en.tsv: the toy pairs (v3)",
    "  shapes.tsv",
    "",
  ]);
  assert.deepEqual(readdirSync(out), []);
});

test("a folder that the recipe names must have the files that are recorded in it", () => {
  const { status, stderr } = train({
    "recipe.toml": `${RECIPE}mine = ["raw"]\n`,
    "raw/one.txt": "明天再见\n",
    "sources.tsv": lines("file\tsource", "raw/one.txt\there", "raw/two.txt\tthere", "rawer.txt\tnowhere"),
  });
  assert.equal(status, 2);
  assert.match(stderr, /folders:\n {2}raw\/two\.txt: there\n$/);
});

test("a file that differs is warned of, and only the wanted models' files are needed", () => {
  const dev = "他今天看书\n";
  const changes = { "sources.tsv": SOURCES, "dev.tsv": dev, "pairs-en.tsv": null };
  const { out, status, stderr } = train(changes, "--only", "lm-hans-cfs");
  assert.equal(status, 0, stderr);
  assert.deepEqual(stderr.match(/warning: .*/g), [
    `warning: dev.tsv differs from the file that sources.tsv records: its SHA-256 is ${sha256(dev)}`,
  ]);
  assert.ok(existsSync(join(out, "lm-hans-cfs.bin")));
});

test("`eval overlaps` names each row that a list gives away in either script, and the models that read the list", () => {
  const data = folderOf(FILES);
  const { stdout, stderr } = cli(["eval", "overlaps", join(data, "recipe.toml"), "--data", data]);
  assert.equal(
    stdout,
    lines(
      "file\tline\tlist\tmodels\tentries",
      "test.tsv\t3\twords.txt\tlm-hans spell-hans abbr-zh\t更上一层楼",
    ),
    stderr,
  );
});

test("given an empty data folder, the shipped recipe's first step names every file and its source", () => {
  const script = join(root, "recipe/prepare.js");
  const { status, stderr } = spawnSync(process.execPath, [script, scratch(), scratch()], {
    encoding: "utf8",
  });
  assert.notEqual(status, 0);
  assert.match(stderr, /^ {2}corpus\/drcd\.jsonl\.xz: github\.com\/DRCKnowledgeTeam\/DRCD \(b944790\w+\)$/m);
  assert.match(stderr, /^ {2}known\/words\/thuocl\.tsv\.xz: github\.com\/thunlp\/THUOCL \(a30ce79\)$/m);
});
