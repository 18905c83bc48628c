import assert from "node:assert/strict";
import { test } from "node:test";
import {
  androidKeyboard,
  boxes,
  CHROMIUM,
  count,
  eventually,
  PHONE,
  pageOf,
  passesAxe,
  press,
} from "../support/page.js";

const BODY = `<form><input aria-label="line"></form><textarea aria-label="text" rows="8" cols="30"></textarea>
<div contenteditable aria-label="rich"></div><button>Send</button>`;

/** A page whose `selector` is attached, with helpers to type into it and read it. */
async function attached(t, selector, { script, context, ...options } = {}) {
  const page = await pageOf(t, BODY, { context });
  await page.evaluate(
    async ([selector, script, options]) => {
      window.ime = await (await import("/pkg/index.js")).loadConverter({ script });
      window.attachment = ime.attach(document.querySelector(selector), options);
      document.forms[0].onsubmit = () => {
        window.submitted = true;
        return false;
      };
    },
    [selector, script, options],
  );
  await page.focus(selector);
  const keys = async (sequence) => {
    await press(page, sequence);
    return page.locator(selector).evaluate((field) => field.value ?? field.textContent);
  };
  const candidates = () =>
    page.getByRole("option").evaluateAll((all) => all.map((option) => option.lastChild.data));
  return { page, keys, candidates };
}

test("space, digits, paging, Enter, Escape and punctuation", async (t) => {
  const { page, keys, candidates } = await attached(t, "input");
  assert.equal(await keys("nihao"), "");
  assert.equal(await keys(" ,"), "你好，");
  await keys("shi");
  const first = await candidates();
  await keys("=");
  const second = await candidates();
  assert.equal(new Set([...first, ...second]).size, 10);
  assert.equal(await keys("{PageDown}-2"), `你好，${second[1]}`);
  await page.fill("input", "");
  assert.equal(await keys("hello{Enter}abc{Escape}3.5xiexie!"), "hello3.5谢谢！");
  assert.equal(await page.evaluate(() => window.submitted), undefined);
  await keys("{Enter}");
  assert.equal(await page.evaluate(() => window.submitted), true);
});

test("editing keys, choosing a part, and Shift for English", async (t) => {
  const { page, keys, candidates } = await attached(t, "textarea");
  await keys("beijinghenda");
  await keys(String((await candidates()).indexOf("背景") + 1));
  assert.equal(await page.textContent(".hanlattice-preedit"), "背景hen da");
  await keys("{Backspace}{Home}wozai{End}{Backspace}{Backspace}{Backspace}{Backspace}{Backspace}");
  assert.equal(await keys(" {Shift}ok, {Shift}hao "), "我在北京ok, 好");
});

test("undo takes back one commit at a time", async (t) => {
  const { keys } = await attached(t, "textarea");
  assert.equal(await keys("nihao pengyou "), "你好朋友");
  assert.equal(await keys("{ControlOrMeta+z}"), "你好");
  assert.equal(await keys("{ControlOrMeta+Shift+z}"), "你好朋友");
});

test("the window follows the caret, has roles, and goes when detached", async (t) => {
  const { page, keys } = await attached(t, "textarea");
  await keys("ni");
  const before = await page.getByRole("listbox").boundingBox();
  const active = await page.getAttribute("textarea", "aria-activedescendant");
  assert.equal(await page.getAttribute(`#${active}`, "aria-selected"), "true");
  await keys("{Escape}{Enter}{Enter}12345678ni");
  const after = await page.getByRole("listbox").boundingBox();
  assert.ok(after.y > before.y + 20 && after.x > before.x + 30, JSON.stringify([before, after]));
  await page.evaluate(() => attachment.detach());
  assert.equal(await keys("hao"), "\n\n12345678nihao");
  assert.equal(await page.locator("[role=listbox], [aria-autocomplete]").count(), 0);
});

test("a tap chooses a candidate, then a next word", CHROMIUM, async (t) => {
  const { page, keys } = await attached(t, "input", { context: PHONE });
  // A touch keyboard sends text with no key events.
  for (const letter of "xiexie") await page.keyboard.insertText(letter);
  await page.getByRole("option", { name: "谢谢", exact: true }).tap();
  await page.getByRole("option", { name: "你", exact: true }).tap();
  assert.equal(await keys("1"), "谢谢你1");
});

test("it stands aside for the system's input method, and loses nothing on blur", CHROMIUM, async (t) => {
  const { page, keys, candidates } = await attached(t, "input");
  const system = await page.context().newCDPSession(page);
  await system.send("Input.imeSetComposition", { text: "ni", selectionStart: 2, selectionEnd: 2 });
  assert.deepEqual(await candidates(), []);
  await system.send("Input.insertText", { text: "妮" });
  assert.equal(await keys("hao{Tab}"), "妮hao");
});

test("the zhuyin keyboard", async (t) => {
  const { page, keys, candidates } = await attached(t, "input", { script: "hant", layout: "zhuyin" });
  await keys("rup wu0 ");
  assert.equal(await page.textContent(".hanlattice-preedit"), "ㄐㄧㄣˉ ㄊㄧㄢˉ");
  assert.equal(await keys("{Enter}<g4{ArrowDown}"), "今天，");
  const [, second] = await candidates();
  assert.equal(await keys("2"), `今天，${second}`);
});

test("Taiwan's keyboards: any order, a second tone, brackets, Hsu and ETen", async (t) => {
  const { page, keys } = await attached(t, "input", { script: "hant", layout: "zhuyin" });
  await keys("[us43");
  assert.equal(await page.textContent(".hanlattice-preedit"), "ㄋㄧˇ");
  assert.equal(await keys("lc3]"), "「你好」");
  for (const [layout, typed] of [
    ["hsu", "s kwf"],
    ["eten", "s kz3"],
  ]) {
    await page.fill("input", "");
    await page.evaluate((layout) => ime.attach(document.querySelector("input"), { layout }), layout);
    await keys(typed);
    assert.equal(await keys("{Enter}"), "思考", layout);
  }
});

test("English, a capital and an address are typed among pinyin", async (t) => {
  const { keys } = await attached(t, "input");
  assert.equal(await keys("Pythonhenhaoyong,"), "Python很好用，");
  assert.equal(await keys("li@mail2.example.org ,"), "Python很好用，li@mail2.example.org，");
  assert.match(await keys("kanhttps://example.cn/a-1 "), /，看https:\/\/example\.cn\/a-1$/);
});

test("the arrow keys reach one word of a sentence, and the rest stays", async (t) => {
  const { page, keys, candidates } = await attached(t, "textarea");
  await keys(`tazaibeijinggongzuo${"{ArrowLeft}".repeat(9)}`);
  assert.equal(await keys(String((await candidates()).indexOf("背景") + 1)), "");
  assert.equal(await page.textContent(".hanlattice-preedit"), "他在背景工作");
  assert.equal(await keys(" "), "他在背景工作");
});

test("the date, emoji and next words are each a switch", CHROMIUM, async (t) => {
  for (const on of [true, false]) {
    const { page, keys, candidates } = await attached(t, "input", {
      ...(on ? {} : { dates: false, emoji: false, predict: false }),
      context: { timezoneId: "Asia/Taipei" },
    });
    await page.clock.setFixedTime(new Date("2024-12-31T17:00:00Z"));
    const offers = async (typed, text) => {
      await keys(typed);
      return (await candidates()).includes(text);
    };
    assert.equal(await offers("rq", "2025年1月1日"), on);
    assert.equal(await offers("{Escape}haha", "😂"), on);
    assert.equal(await offers("{Escape}shengri ", "快乐"), on);
  }
});

const RICH = "[contenteditable]";

test("a contenteditable takes words, passes axe, and keeps its keys when the focus goes", async (t) => {
  const { page, keys } = await attached(t, RICH);
  assert.equal(await keys("nihao ,shijie"), "你好，");
  await passesAxe(page);
  assert.equal(await keys(" "), "你好，世界");
  await keys("abc");
  await page.click("main > button");
  assert.equal(await keys(""), "你好，世界abc");
  await page.click(RICH);
  await keys("{End}xyz");
  await page.evaluate(() => document.querySelector("input").focus());
  assert.equal(await keys(""), "你好，世界abcxyz");
  assert.equal(await page.inputValue("input"), "");
});

for (const selector of ["textarea", RICH]) {
  test(`an Android keyboard's composing gives candidates in ${selector}`, CHROMIUM, async (t) => {
    const { page, keys, candidates } = await attached(t, selector, { context: PHONE });
    const keyboard = await androidKeyboard(page);
    await keyboard.compose("nihaox");
    await keyboard.show("nihao");
    assert.equal((await candidates())[0], "你好");
    await keyboard.commit("nihao");
    await keyboard.commit(" ");
    assert.equal(await keys(""), "你好");
    await keyboard.compose("pengyou");
    await keyboard.commit("pengyou,");
    assert.equal(await keys(""), "你好朋友，");
    await keyboard.compose("beijinghenda");
    await page.getByRole("option", { name: "背景", exact: true }).tap();
    await page.getByRole("option").first().tap();
    assert.equal(await keys(""), "你好朋友，背景很大");
    await keyboard.compose("ok");
    await page.tap("main > button");
    assert.equal(await keys(""), "你好朋友，背景很大ok");
  });
}

test(
  "on a phone it stands aside for a Chinese keyboard, and keeps above the on-screen one",
  CHROMIUM,
  async (t) => {
    const { page, keys, candidates } = await attached(t, "textarea", { context: PHONE });
    const keyboard = await androidKeyboard(page);
    await keyboard.compose("ni hao");
    assert.deepEqual(await candidates(), []);
    await keyboard.commit("妮好");
    await keyboard.compose("ma");
    await keyboard.commit("嘛");
    assert.deepEqual([await keys(""), await candidates()], ["妮好嘛", []]);
    await keyboard.compose("shi");
    const [{ top }] = await boxes(page, ".hanlattice-window");
    await page.evaluate((height) => {
      Object.defineProperty(visualViewport, "height", { value: height });
      visualViewport.dispatchEvent(new Event("resize"));
    }, top + 10);
    assert.ok((await boxes(page, ".hanlattice-window"))[0].bottom <= top + 10);
  },
);

test("readonly, disabled and maxlength are respected", async (t) => {
  const { page, keys } = await attached(t, "input");
  const set = (properties) =>
    page.locator("input").evaluate((field, properties) => Object.assign(field, properties), properties);
  await set({ readOnly: true });
  assert.deepEqual([await keys("nihao ,"), await count(page, "[role=option]")], ["", 0]);
  await set({ readOnly: false, maxLength: 3 });
  assert.equal(await keys("nihaopengyou ,hao "), "你好朋");
  await set({ value: "" });
  await keys("abcdef");
  await page.evaluate(() => document.querySelector("textarea").focus());
  assert.equal(await keys(""), "abc");
  await set({ value: "" });
  await page.focus("input");
  await keys("ni");
  await set({ disabled: true });
  await page.evaluate(() => attachment.detach());
  assert.equal(await keys(""), "");
});

test("the keys show at the caret, under a transform too", async (t) => {
  for (const selector of ["textarea", RICH]) {
    const { page, keys } = await attached(t, selector);
    await keys("12345678ni");
    const offset = async () => {
      const [[field], [keys], [list]] = await Promise.all(
        [selector, ".hanlattice-preedit", "[role=listbox]"].map((one) => boxes(page, one)),
      );
      assert.ok(
        keys.top >= field.top - 1 && keys.bottom <= field.bottom + 1 && Math.abs(list.top - keys.bottom) < 15,
      );
      return keys.left - field.left;
    };
    const plain = await offset();
    await page.evaluate(() =>
      Object.assign(document.querySelector("main").style, {
        transform: "translate(30px, 20px) scale(1.5)",
        transformOrigin: "0 0",
      }),
    );
    await keys("h");
    assert.ok(plain > 40 && Math.abs((await offset()) - 1.5 * plain) < 2);
  }
});

test("an unsuitable element is named", async (t) => {
  const { page } = await attached(t, "input");
  const messages = await page.evaluate(() =>
    [
      Object.assign(document.createElement("input"), { type: "password", id: "pin" }),
      document.querySelector("h1"),
      "#field",
      null,
    ].map((element) => {
      try {
        return ime.attach(element);
      } catch ({ code, message }) {
        return `${code} ${message.split(", not ")[1]}`;
      }
    }),
  );
  assert.deepEqual(
    messages,
    ['<input type="password" id="pin">', "<h1>", 'the string "#field"', "null"].map(
      (name) => `INVALID_ARGUMENT ${name}`,
    ),
  );
});

test("in zhuyin, Tab, Ctrl+comma and leaving the field write the sentence", async (t) => {
  const { page, keys } = await attached(t, "input", { script: "hant", layout: "zhuyin" });
  assert.equal(await keys("su3cl3{Control+,}"), "你好，");
  assert.equal(await keys("rup wu0 {Tab}"), "你好，今天");
  await page.focus("input");
  await keys("{End}vu,4vu,4");
  await page.click("main > button");
  await eventually(() => keys(""), "你好，今天謝謝");
});
