// Other programs' dictionaries and people's own tables, however they were saved.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { TextDecoder as StandardDecoder } from "@exodus/bytes/encoding.js";
import { loadConverter, loadCorrector } from "hanlattice";
import { cli, folderOf, root, savedAs, texts } from "../support/index.js";

const [ime, checker] = [await loadConverter(), await loadCorrector()];
const best = (input) => ime.convert(input)[0].text;
const imported = (file) => ime.importDictionary(file, { replace: true });
const fileOf = (contents, name = "list.csv") => join(folderOf({ [name]: contents }), name);

/** 乐 and 行 are given their rarer readings, so a dropped reading shows. */
const EXPORTS = {
  Rime: "---\nname: a\n...\n乐行岚\tyue heng lan\t3\n",
  "Rime's columns": "---\nname: a\ncolumns: [code, stem, text] # mine\n...\nyue heng lan\tyh\t乐行岚\n",
  "Rime's snapshot":
    "#@/db_type\tuserdb\nyue heng lan \t乐行岚\tc=2 d=1.5 t=9\nni hao \t拟耗\tc=-1 d=0 t=3\n",
  libime: "乐行岚 yue'heng'lan -1.25\n",
  McBopomofo: "乐行岚 ㄩㄝˋ-ㄏㄥˊ-ㄌㄢˊ\n",
  libchewing: "乐行岚 7 ㄩㄝˋ ㄏㄥˊ ㄌㄢˊ\n",
  Google: "乐行岚\t12\tyue heng lan\n",
  Sogou: "'yue'heng'lan 乐行岚\n",
  QQ: "yue'heng'lan 乐行岚 4, yue'heng'l\n",
  "quoted cells": '"乐行岚","yue heng lan","1,200"\n',
  "full-width separators": "乐行岚，yue heng lan；8\n",
  "a full-width space": "乐行岚　yuè héng lán\n",
  "a title and a header": "我的词库;;;\n序号;词频;拼音;词语\n1;9;yuehenglan;乐行岚\n",
  "an English header": "word count pinyin\n乐行岚 1,200 yue heng lan\n",
  "our own export": "# hanlattice user dictionary, version 1\n乐行岚\tyue heng lan\t0\t0\n",
  "the same from a spreadsheet": '"# hanlattice user dictionary, version 1",,,\n乐行岚,yue heng lan,0,0\n',
};

for (const [name, text] of Object.entries(EXPORTS)) {
  test(`a dictionary is read with its reading: ${name}`, () => {
    const files = [text, text.replaceAll("\n", "\r")];
    for (const encoding of ["bom", "utf-16le", "gb18030"])
      files.push(savedAs(encoding, text.replaceAll("\n", "\r\n")));
    for (const file of files) {
      assert.deepEqual(imported(file), { words: 1, skipped: [] });
      assert.match(ime.exportDictionary(), /\n乐行岚\tyue4? heng2? lan2?\t0\t0\n$/);
    }
  });
}

test("short codes are typed as they are, and rows that are not understood are named", () => {
  imported("星河数据中心\txhsj\t2\nme@example.org\tyx\n");
  assert.deepEqual(["xhsj", "yx"].map(best), ["星河数据中心", "me@example.org"]);
  assert.deepEqual(imported("鹿筱祺、晶岚\n云计算 5 a\n晶岚 朋友\n").skipped, [
    "line 2: what follows its weight is not a syllable for each character",
    "line 3: its reading is neither pinyin nor zhuyin",
  ]);
  assert.throws(
    () => imported("---\nname: a\nimport_tables:\n  - dicts/base # most\n...\n"),
    /line 3.*dicts\/base\.dict\.yaml/,
  );
});

const TITLED = "it is taken for a title; if it is a word, give it a reading";
const LISTS = {
  readings: "鹿筱祺\tlu xiao qi\n乐行岚\tyue heng lan\n",
  weights: "鹿筱祺,30\n晶岚,2\n",
  words: "鹿筱祺\n晶岚\n",
};

test("a title with no header under it is reported, and the list reads as it does without", () => {
  const named = ["我的词库", "2024年員工名單（匯出）", "产品术语表,,", '"项目词表"', "Glossary"];
  for (const [list, titles] of [
    [LISTS.readings, [...named, "同事", "同事\n三月导出", "我的词库 2024", "常用人名 第二版"]],
    [LISTS.weights, [...named, "同事"]],
    [LISTS.words, named],
    [EXPORTS.Sogou, named],
  ]) {
    const { words } = imported(list);
    const clean = ime.exportDictionary();
    for (const title of titles) {
      const skipped = title.split("\n").map((_, at) => `line ${at + 1}: ${TITLED}`);
      assert.deepEqual(imported(savedAs("gb18030", `${title}\r\n\r\n${list}`)), { words, skipped }, title);
      assert.equal(ime.exportDictionary(), clean);
    }
  }
});

test("a first word is not taken for a title", () => {
  for (const list of [
    "我的词库\n",
    `黑名单\n${LISTS.words}`,
    `员工名单,9\n${LISTS.weights}`,
    `员工名单\tyuan gong ming dan\n${LISTS.words}`,
    `菁澜\n${EXPORTS.Sogou}`,
    `菁澜\n${LISTS.readings}晶岚\n`,
    `菁澜、晶岚\n${LISTS.readings}`,
    `菁澜\n晶岚\n景岚\n${LISTS.readings}`,
  ])
    assert.deepEqual(imported(list), { words: list.match(/[\n、]/g).length, skipped: [] }, list);
  for (const heading of ["词语\t拼音\n", "---\nname: a\n...\n"])
    assert.deepEqual(imported(`${heading}员工名单\n${LISTS.readings}`), { words: 3, skipped: [] });
});

test("training passes over a title, and says so", () => {
  const train = (list) => {
    const [base, out] = [join(root, "tests/fixtures/lm-v2.bin"), fileOf("", "model.bin")];
    const { stderr } = cli(["train", "lm", "--adapt", base, "--words", fileOf(list), "-o", out]);
    return { stderr, model: readFileSync(out) };
  };
  const [titled, clean] = [train(`我的词库\n${LISTS.readings}`), train(LISTS.readings)];
  assert.ok(titled.stderr.includes(`list.csv:1: ${TITLED}`), titled.stderr);
  assert.ok(clean.model.length > 0 && titled.model.equals(clean.model));
});

test("weights rank homophones, and outlive an export", () => {
  for (const [list, order] of [
    ["晶岚\tjing lan\t9\n菁澜\tjing lan\t80\n", ["菁澜", "晶岚"]],
    ["晶岚 jing'lan 0\n菁澜 jing'lan -1\n", ["晶岚", "菁澜"]],
    ["背景\tbei jing\t50\n北京\tbei jing\t1\n", ["背景", "北京"]],
  ]) {
    imported(list);
    imported(ime.exportDictionary());
    const found = texts(ime.convert(list.includes("bei") ? "beijing" : "jinglan"));
    assert.deepEqual(
      found.filter((text) => order.includes(text)),
      order,
    );
  }
  imported("是\tshi\t90000\n鉽\tshi\t0\n");
  assert.ok(!texts(ime.convert("shi")).includes("鉽"));
  const stored = readFileSync(join(root, "tests/fixtures/dictionary-v3.txt"), "utf8");
  imported(stored);
  assert.deepEqual([ime.exportDictionary(), best("woshijinglan")], [stored, "我是菁澜"]);
});

test("a general dictionary, weighted or not, leaves sentences as they were", () => {
  const inputs = [
    "tadeshoujimeidianle",
    "womenmingtianzaishuo",
    "zhejianshiqingbunan",
    "qingbashudaigeiwo",
    "xiawuyiqiquchifan",
  ];
  imported("");
  const before = inputs.map(best);
  // Every word that their keys could stand for, among many more, with weights that mean nothing.
  const rows = inputs.flatMap((input) =>
    ime
      .lattice(input)
      .words.filter(({ text }) => /^\p{Script=Han}+$/u.test(text))
      .map(({ text }) => text),
  );
  const rare = Array.from({ length: 3000 }, (_, index) => String.fromCodePoint(0x4e00 + index));
  for (const weight of [() => "", (index) => `\t\t${1 + (index % 50)}`]) {
    assert.ok(
      imported([...rare, ...rows].map((word, index) => word + weight(index)).join("\n")).words > 2000,
    );
    assert.deepEqual(inputs.map(best), before);
  }
});

test("training takes an input method's list, with its readings", async () => {
  const [out, words] = [
    fileOf("", "model.bin"),
    fileOf(savedAs("gb18030", `${EXPORTS.Sogou}云计算 5 n\n晶岚 朋友\n`)),
  ];
  const { status, stderr } = cli([
    "train",
    "lm",
    "--adapt",
    join(root, "tests/fixtures/lm-v2.bin"),
    "--words",
    words,
    "-o",
    out,
  ]);
  assert.equal(status, 0, stderr);
  assert.match(stderr, /list\.csv:3: "朋友" is neither/);
  assert.equal(cli(["convert", "--model", out, "yuehenglan"]).stdout, "乐行岚\n");
});

test("a header decides the columns, and titles and numbers are passed over", () => {
  for (const table of [
    "正确,错误\n登录,灯录\n",
    "错别字表,,\n序号,改为,原文\n1,登录,灯录\n",
    "Note\tRight\tWrong\n常见\t登录\t灯录\n",
    "1;灯录;登录\n2;甲乙;丙丁\n",
    "灯录，登录\n",
    "正确 错误\n登录 灯录\n",
  ])
    assert.equal(cli(["correct", "--corrections", fileOf(table), "登录灯录"]).stdout, "登录登录\n", table);
  for (const table of [
    "简称,全称\n岚研,晶岚研究院\n",
    "编号\t单位\t简称\t备注\n1\t晶岚研究院\t岚研\t新设\n",
    "单位一览\n晶岚研究院,岚研\n",
    "abbreviation,full form\n岚研,晶岚研究院\n",
  ])
    assert.equal(
      cli(["expand", "--pairs", fileOf(savedAs("gb18030", table)), "岚研"]).stdout,
      "晶岚研究院\n",
      table,
    );
});

test("a list of words may be on one line, or empty", () => {
  const text = "他因该到了。我己经知道了。";
  for (const list of ["因该、己经\n", "因该,己经", "词语,备注\n因该,知道\n己经,\n", "因该 己经"])
    assert.equal(cli(["correct", "--allow", fileOf(list), text]).stdout, `${text}\n`, list);
  for (const flag of ["--allow", "--corrections"])
    assert.equal(cli(["correct", flag, fileOf(""), text]).stdout, "他应该到了。我已经知道了。\n");
});

const NAMES = {
  gb18030: [
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林罗高郑梁谢宋唐许邓韩冯曹彭曾肖田董潘袁蔡蒋余杜叶程魏苏吕丁任卢姚",
    "伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英华玉萍红玲芬燕彬鹏浩宇轩涵怡欣婷雪琳晨鑫博凯悦璐瑶睿昊",
  ],
  big5: [
    "陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高潘簡朱鍾游彭詹胡施沈余盧梁趙顏柯翁魏孫戴",
    "家豪志明俊傑建宏淑芬美玲雅婷怡君惠冠宇承恩宗翰柏彥廷佳穎詩涵欣宜庭瑋筱琪哲維銘嘉慧文秀娟麗華品妤威霖",
  ],
};

for (const [encoding, [surnames, given]] of Object.entries(NAMES)) {
  test(`lists of three names in ${encoding} are read rightly, and never wrongly`, () => {
    let seed = 1;
    const pick = (text) => {
      seed = (seed * 48271) % 2147483647;
      return text[seed % text.length];
    };
    const name = () => pick(surnames) + pick(given) + pick([pick(given), ""]);
    const lists = Array.from({ length: 2000 }, () => `${name()}\n${name()}\n${name()}\n`);
    const files = savedAs(encoding, lists.join("\t")).toString("latin1").split("\t");
    let refused = 0;
    for (const [index, file] of files.entries()) {
      try {
        assert.equal(checker.decode(Buffer.from(file, "latin1")), lists[index]);
      } catch (error) {
        if (error.code !== "INVALID_ARGUMENT") throw error;
        refused++;
      }
    }
    assert.ok(refused <= 10, `${refused} refused`);
  });
}

test("GBK that looks like UTF-8 is GBK, and a Western file is neither it nor Big5", () => {
  for (const text of ["谢谢小", "时时时"]) assert.equal(checker.decode(savedAs("gb18030", text)), text);
  for (const text of ["привет", "да", "5 μm", "café"]) assert.equal(checker.decode(Buffer.from(text)), text);
  for (const text of ["résumés naïves\n", "Müller, Jürgen\n", "l’école “ici”s"])
    assert.throws(() => checker.decode(savedAs("windows-1252", text)), /settles which encoding/);
});

test("all of Big5, with Hong Kong's characters, decodes as the standard says", () => {
  const attempt = (decode) => {
    try {
      return decode();
    } catch {
      return "invalid";
    }
  };
  const standard = new StandardDecoder("big5", { fatal: true });
  for (let code = 0x8040; code <= 0xffff; code++) {
    const bytes = Uint8Array.of(0xa4, 0x40, code >> 8, code & 0xff, 0x61);
    assert.equal(
      attempt(() => checker.decode(bytes, "big5")),
      attempt(() => standard.decode(bytes)),
      code.toString(16),
    );
  }
  const text = "佢哋喺深水埗等緊我嘅朋友。\n";
  assert.equal(checker.decode(savedAs("big5-hkscs", text)), text);
});
