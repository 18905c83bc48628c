import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { loadAbbreviator, loadConverter } from "hanlattice";
import { cli, folderOf, savedAs } from "../support/index.js";

const DOCUMENTS = [
  "市场监督管理局（以下简称市监局）今天发布通知。",
  "消费者协会提醒市民注意安全。消协表示，投诉有所增加。",
  "记者从消费者协会了解到，问题已经解决。消协将继续关注。",
  "消费者协会昨天召开会议。消协负责人介绍了情况。",
];
const TEXT = `${DOCUMENTS.join("\n")}\n`;

function succeed(args, input) {
  const { status, stdout, stderr } = cli(args, input);
  assert.equal(status, 0, stderr);
  return stdout;
}
const mined = succeed(["mine", "pairs", "-"], TEXT);

test("mining finds pairs by co-occurrence and by definition", () => {
  assert.match(mined, /^消费者协会\t消协\t/m);
  assert.match(mined, /^市场监督管理局\t市监局\t/m);
});

test("mining distrusts a short form that drops the last word, and a definition that shortens nothing", () => {
  const text = [
    "疾病控制中心今天发布通知。疾控工作很忙，疾控中心提醒市民。",
    "记者来到疾病控制中心。疾控人员说，疾控中心全天开放。",
    "疾病控制中心昨天开会。疾控专家在疾控中心介绍了情况。",
    "我们使用 PHP（以下简称 PHP）开发。",
  ].join("\n");
  const rows = succeed(["mine", "pairs", "-"], text).trim().split("\n").slice(1);
  assert.deepEqual(
    rows.map((row) => row.split("\t", 2).join("=")),
    ["疾病控制中心=疾控中心"],
  );
});

test("files as people save them are mined like clean ones", () => {
  const files = {
    "a.txt": savedAs("gb18030", TEXT.replaceAll("\n", "\r\n")),
    "b.txt": savedAs("utf-16le", TEXT),
    "c.jsonl.gz": gzipSync(`${JSON.stringify({ text: TEXT })}\n`),
  };
  const folder = folderOf(files);
  for (const name of Object.keys(files))
    assert.equal(succeed(["mine", "pairs", join(folder, name)]), mined, name);
});

test("a mined glossary goes into a model that the package loads", async () => {
  const folder = folderOf({
    "own.csv": savedAs("bom", "full;short\r\n\r\n星河数据中心;星数\r\n"),
    "mined.tsv": mined,
  });
  const model = join(folderOf({}), "abbr.bin");
  succeed(["train", "glossary", folder, "--out", model]);
  const abbreviator = await loadAbbreviator({ abbreviationModel: readFileSync(model) });
  assert.deepEqual(
    ["星数", "北大"].map((short) => abbreviator.expand(short)[0].text),
    ["星河数据中心", "北京大学"],
  );
});

test("a phrase table gains the abbreviation's entries, scaled", () => {
  const folder = folderOf({
    "table.gz": gzipSync("消费者 协会 ||| consumer association ||| 0.5 0.5 0.8 0.8\n"),
    "pairs.tsv": "消费者协会\t消协\t0.5\n",
  });
  succeed([
    "mine",
    "table",
    join(folder, "table.gz"),
    "--pairs",
    join(folder, "pairs.tsv"),
    "--out",
    join(folder, "new.gz"),
  ]);
  assert.match(
    gunzipSync(readFileSync(join(folder, "new.gz"))).toString(),
    /^消协 \|\|\| consumer association \|\|\| 0.25 0.25 0.4 0.4/m,
  );
});

test("a model adapted to a little text and a word list converts them, and all else as before", async () => {
  const folder = folderOf({
    "words.txt": "鹿筱祺\n",
    "notes.txt": [..."一二三四五六七八"]
      .map((n) => `第${n}批绮纹釉已经烧好。我们用绮纹釉做了${n}个碗。\n`)
      .join(""),
  });
  const model = join(folder, "lm.bin");
  succeed([
    "train",
    "lm",
    join(folder, "notes.txt"),
    "--words",
    join(folder, "words.txt"),
    "--adapt",
    "small",
    "--out",
    model,
  ]);
  const [before, after] = [await loadConverter(), await loadConverter({ model: readFileSync(model) })];
  for (const [keys, text] of [
    ["luxiaoqi", "鹿筱祺"],
    ["womenyongqiwenyou", "我们用绮纹釉"],
  ]) {
    assert.notEqual(before.convert(keys)[0].text, text);
    assert.equal(after.convert(keys)[0].text, text);
  }
  assert.equal(after.convert("woxiangquyinhangquqian")[0].text, "我想去银行取钱");
});

test("a bad row is named by file and line, and no model is left behind", () => {
  const folder = folderOf({ "pairs.tsv": "消费者协会\t消协\n环境保护\t\n" });
  const { status, stderr } = cli(["train", "glossary", folder, "--out", join(folder, "abbr.bin")]);
  assert.notEqual(status, 0);
  assert.match(stderr, /pairs\.tsv:2/);
  assert.deepEqual(readdirSync(folder), ["pairs.tsv"]);
});

test("what is mined, and a glossary, come back as they were written", async () => {
  const text = "余光中文學館（以下簡稱余文館）今天開幕。余文館位於臺北，臺灣的讀者都來了。\n";
  const glossary = succeed(["mine", "pairs", "--threshold", "0", "-"], text);
  assert.match(glossary, /^余光中文學館\t余文館\t/m);

  const folder = folderOf({ "mined.tsv": glossary, "own.csv": "星河（臺北）分館,星北\n" });
  const model = join(folderOf({}), "abbr.bin");
  succeed(["train", "glossary", folder, "--out", model]);
  const abbreviator = await loadAbbreviator({ abbreviationModel: readFileSync(model) });
  assert.deepEqual(
    ["余文館", "星北", "余文馆"].map((short) => abbreviator.expand(short)[0].text),
    ["余光中文學館", "星河（臺北）分館", "余光中文学馆"],
  );
});

test("Lin and Yu's plain estimate converts the strings that its text repeats", async () => {
  const folder = folderOf({ "notes.txt": "绮纹釉烧好了。我们用绮纹釉。绮纹釉很贵。\n" });
  const model = join(folder, "lm.bin");
  succeed(["train", "lm", join(folder, "notes.txt"), "--kind", "cfs", "--paper", "--out", model]);
  const ime = await loadConverter({ model: readFileSync(model) });
  assert.deepEqual(ime.convert("qiwenyou")[0].segments, [{ text: "绮纹釉", start: 0, end: 8 }]);
  assert.match(cli(["train", "lm", folder, "--paper", "--out", model]).stderr, /--paper needs --kind cfs/);
});
