import assert from "node:assert/strict";
import { test } from "node:test";
import { files } from "../../scripts/serve.js";
import { open } from "../support/browser.js";
import { root, serve } from "../support/index.js";

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<form><input aria-label="line"></form><textarea aria-label="text" rows="8" cols="30"></textarea>`;

/** A page whose `selector` is attached, with helpers to type into it and read it. */
async function attached(t, selector, { script, context, ...options } = {}) {
  const site = files(root);
  const listener = (request, response) =>
    request.url === "/"
      ? response.writeHead(200, { "content-type": "text/html" }).end(PAGE)
      : site(request, response);
  const page = await open(t, await serve(t, listener), context);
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
  /** Types text, and presses the keys whose names are in braces. */
  const keys = async (sequence) => {
    for (const [, name, text] of sequence.matchAll(/\{(.+?)\}|([^{]+)/g)) {
      await (name ? page.keyboard.press(name) : page.keyboard.type(text));
    }
    return page.inputValue(selector);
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

test("a tap chooses a candidate, then a next word", async (t) => {
  const { page, keys } = await attached(t, "input", {
    context: { hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } },
  });
  // A touch keyboard sends text with no key events.
  for (const letter of "xiexie") await page.keyboard.insertText(letter);
  await page.getByRole("option", { name: "谢谢", exact: true }).tap();
  await page.getByRole("option", { name: "你", exact: true }).tap();
  assert.equal(await keys("1"), "谢谢你1");
});

test("it stands aside for the system's input method, and loses nothing on blur", async (t) => {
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

test("the date, emoji and next words are each a switch", async (t) => {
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
