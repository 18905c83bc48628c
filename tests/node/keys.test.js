// The key machine, with no DOM. tests/browser/attach.test.js covers how a real field is joined to it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { loadConverter } from "hanlattice";
import { TextField } from "../support/keys.js";

const [hans, hant] = [await loadConverter(), await loadConverter({ script: "hant" })];

for (const [what, layout, keys, expected] of [
  ["Space chooses", "pinyin", "nihao ", "你好"],
  ["keys stay out of the field", "pinyin", "nihao", ""],
  ["a mark commits, and becomes Chinese", "pinyin", "nihao,", "你好，"],
  ["a mark after a digit stays as it is", "pinyin", "3.14,12:30", "3.14,12:30"],
  ["Enter writes the letters", "pinyin", "hello{Enter}", "hello"],
  ["Escape drops the keys", "pinyin", "abc{Escape}hao ", "好"],
  ["Space and digits are text after a commit", "pinyin", "xiexie 1 ", "谢谢1 "],
  ["a digit with no candidate does nothing", "pinyin", "nihao9 ", "你好"],
  [
    "the caret moves among the keys",
    "pinyin",
    "beijingx{Backspace}{Home}xwozai{Home}{Delete}{End} ",
    "我在北京",
  ],
  ["an apostrophe joins the keys", "pinyin", "xi'an ", "西安"],
  ["an address keeps its marks and digits", "pinyin", "li@mail2.example.org ", "li@mail2.example.org"],
  ["finished text writes out the keys first", "pinyin", "ni好", "ni好"],
  ["a semicolon is a key", "microsoft", "bzj; ", "北京"],
  ["a semicolon is a mark", "xiaohe", "nihc;", "你好；"],
  ["digits are symbols and tones", "zhuyin", "su3cl3{Enter}", "你好"],
  ["Space is a tone, and then chooses", "zhuyin", "rup wu0  ", "今天"],
  ["a tone alone is a digit", "zhuyin", "3", "3"],
  ["Tab writes the sentence", "zhuyin", "su3cl3{Tab}", "你好"],
  ["Control and a comma write the sentence and a mark", "zhuyin", "su3cl3{control+,}", "你好，"],
  ["a tone's key also begins a syllable", "hsu", "s kwf{Enter}", "思考"],
  ["the tones are 1 to 4", "eten", "s kz3{Enter}", "思考"],
]) {
  test(`in ${layout}, ${what}`, () => {
    const ime = ["zhuyin", "hsu", "eten"].includes(layout) ? hant : hans;
    assert.equal(new TextField(ime, { layout }).press(keys), expected);
  });
}

test("pages turn, and the highlight moves across them", () => {
  const field = new TextField(hans, { pageSize: 3 });
  const place = (keys) => {
    field.press(keys);
    return [field.view.state.page, field.view.highlighted];
  };
  assert.deepEqual(place("shi-"), [0, 0]);
  assert.deepEqual(place("={PageDown}{PageUp}"), [1, 0]);
  assert.deepEqual(place("{ArrowUp}"), [0, 2]);
  assert.deepEqual(place("{ArrowDown}{ArrowDown}"), [1, 1]);
  const highlighted = field.candidates[1];
  assert.equal(field.press("{Enter}"), highlighted);
});

test("a part is chosen, and Backspace undoes that", () => {
  const field = new TextField(hans);
  field.press("beijinghenda");
  field.press(String(field.candidates.indexOf("背景") + 1));
  assert.deepEqual([field.text, field.preedit], ["", "背景hen da"]);
  field.press("{Backspace}");
  assert.equal(field.preedit, "bei jing hen da");
});

test("next words and zhuyin's candidates are chosen by digits only after ↓", () => {
  for (const [field, keys] of [
    [new TextField(hans), "xiexie "],
    [new TextField(hant, { layout: "zhuyin" }), "g4"],
  ]) {
    const before = field.press(keys);
    assert.equal(field.view.digitsChoose, false);
    field.press("{ArrowDown}");
    assert.deepEqual([field.view.digitsChoose, field.view.highlighted], [true, 0]);
    const [first] = field.candidates;
    assert.equal(field.press("1"), before + first);
  }
});

test("the page gets the keys that are no commands, and those that leave the keys write them out", () => {
  const field = new TextField(hans);
  assert.equal(field.press("{Enter}{Escape}{Backspace}ab{ArrowLeft}{Enter}cd{Tab}ef{meta+z}"), "abcdef");
  assert.equal(field.press("ni{F5}{handledBySystem+Enter}{control+altGraph+q} "), "abcdef你");
  assert.deepEqual(
    field.passed,
    "Enter Escape Backspace Tab meta+z F5 handledBySystem+Enter control+altGraph+q".split(" "),
  );
});

test("Shift switches to English only when it is pressed alone", () => {
  const field = new TextField(hans);
  assert.equal(field.press("ni{Shift}ok, {Shift}hao "), "niok, 好");
  field.machine.keyDown({ name: "Shift" });
  field.press("P");
  field.machine.keyUp({ name: "Shift" });
  field.press("{control+Shift}");
  assert.deepEqual([field.modeChanges, field.preedit], [[true, false], "P"]);
});

test("a locked or full field is left to refuse the keys itself", () => {
  for (const property of [{ locked: true }, { maxLength: 0 }])
    assert.equal(Object.assign(new TextField(hans), property).machine.insertText("n"), false);
});

test("Shift and Delete forget a learnt word", async () => {
  const ime = await loadConverter();
  ime.addWord("鹿筱祺", "lu xiao qi");
  const field = new TextField(ime);
  field.press("luxiaoqi");
  assert.equal(field.candidates[0], "鹿筱祺");
  field.press("{shift+Delete}");
  assert.equal(ime.forgetWord("鹿筱祺"), false);
});

test("more keys than a composition holds are committed, and none is lost", () => {
  const field = new TextField(hans);
  field.machine.insertText("nihao".repeat(181));
  assert.equal(field.press("nihao "), "你好".repeat(182));
});

test("the letters that a composing keyboard puts in the field are replaced by the choice", () => {
  const field = new TextField(hans);
  const keyboard = field.machine.composingKeyboard;
  keyboard.startWord();
  for (const word of ["ni", "nihaox", "nihao"]) {
    field.text = word;
    keyboard.updateWord(word);
  }
  assert.equal(field.preedit, "ni hao");
  field.text = "nihao,";
  keyboard.endWord("nihao,");
  assert.equal(field.text, "你好，");

  keyboard.startWord();
  keyboard.updateWord("ni");
  keyboard.updateWord("ni h");
  assert.deepEqual(field.candidates, [], "it stands aside for a keyboard that is an input method itself");
});
