// What the checker and the abbreviator draw over a page.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  boxes,
  CHROMIUM,
  centre,
  count,
  eventually,
  PHONE,
  pageOf,
  passesAxe,
  press,
} from "../support/page.js";

const [LINE, POPUP, DOTS, TIP] = ["error", "popup", "abbreviation", "tip"].map(
  (name) => `.hanlattice-${name}`,
);
const WRONG = "他因该到了。我己经知道了。";
const FIELDS = {
  input: `<input id="own" aria-label="own" size="50" value="${WRONG}">`,
  textarea: `<textarea id="own" aria-label="own" rows="4" cols="40">${WRONG}</textarea>`,
  contenteditable:
    '<div id="own" role="textbox" aria-label="own" contenteditable><p>他<b>因</b>该到了。</p><p>我己经知道了。</p></div>',
};

async function attached(
  t,
  body,
  { loader = "loadCorrector", entry = "index", script, lines = 2, ...options } = {},
) {
  const page = await pageOf(t, body, options);
  await page.evaluate(
    async ([loader, entry, script]) => {
      window.before = document.documentElement.outerHTML;
      window.job = await (await import(`/pkg/${entry}.js`))[loader]({ script });
      window.overlay = job.attach(own, { onAllow: (word) => Object.assign(window, { allowed: word }) });
    },
    [loader, entry, script],
  );
  await eventually(() => count(page, `${LINE}, ${DOTS}`), lines);
  return page;
}
const text = (page) => page.evaluate(() => own.value ?? own.textContent);
const shown = (page, selector) =>
  page.evaluate((selector) => document.querySelector(selector)?.textContent ?? null, selector);
const clickLine = async (page, index = 0) => page.mouse.click(...centre((await boxes(page, LINE))[index]));
const leavesNoTrace = async (page) => {
  await page.evaluate(() => overlay.detach());
  assert.ok(await page.evaluate(() => document.documentElement.outerHTML === before));
};

for (const [name, body] of Object.entries(FIELDS)) {
  test(`${name}: a click opens the popup at the word, and a suggestion is one step of undo`, async (t) => {
    const page = await attached(t, body);
    await page.evaluate(() => own.addEventListener("input", () => Object.assign(window, { heard: true })));
    await clickLine(page, 1);
    const [[, line], [popup]] = [await boxes(page, LINE), await boxes(page, POPUP)];
    assert.ok(Math.abs(popup.top - line.bottom) < 10 && Math.abs(popup.left - line.left) < 20);
    await passesAxe(page);
    await page.getByRole("button", { name: "已", exact: true }).click();
    assert.deepEqual([await text(page), await page.evaluate("heard")], ["他因该到了。我已经知道了。", true]);
    await eventually(() => count(page, LINE), 1);
    await press(page, "{ControlOrMeta+z}");
    assert.equal(await text(page), WRONG);
  });

  test(`${name}: the keyboard ignores and allows, and detaching leaves no trace`, async (t) => {
    const page = await attached(t, body, { entry: "worker" });
    await page.focus("#own");
    await press(page, "{ControlOrMeta+Home}{F8}{F8}");
    assert.match(await shown(page, POPUP), /已.*Allow “己经”/);
    await press(page, "{Escape}{F8}{Shift+Tab}{Enter}");
    await eventually(() => page.evaluate("window.allowed"), "因该");
    await eventually(() => count(page, LINE), 1);
    await press(page, "{F8}{ArrowUp}{ArrowUp}{Enter}");
    await eventually(() => count(page, LINE), 0);
    assert.equal(await page.evaluate(() => document.activeElement === own), true);
    await leavesNoTrace(page);
  });
}

test("lines follow typing, scrolling, resizing, a transform and a script, and leave the selection", async (t) => {
  const page = await attached(t, FIELDS.textarea);
  const first = async () => Math.round((await boxes(page, LINE))[0]?.top ?? -1);
  const top = await first();
  await page.focus("#own");
  await press(page, "{ControlOrMeta+Home}{Enter}");
  await eventually(async () => (await first()) > top + 8, true);
  await page.evaluate((wrong) => {
    own.value = `${"今天天气很好。\n".repeat(30)}${wrong}`;
    own.setSelectionRange(2, 4);
    own.scrollTop = 0;
  }, WRONG);
  await eventually(() => count(page, LINE), 0);
  await page.evaluate(() => own.scrollTo(0, 1e6));
  await eventually(() => count(page, LINE), 2);
  assert.deepEqual(await page.evaluate(() => [own.selectionStart, own.selectionEnd]), [2, 4]);
  await page.evaluate((wrong) => {
    own.value = wrong;
    Object.assign(own.style, { width: "6em", height: "9em" });
    Object.assign(own.parentElement.style, { transform: "scale(2)", transformOrigin: "0 0" });
  }, WRONG);
  await eventually(async () => new Set((await boxes(page, LINE)).map(({ top }) => top)).size, 2);
  // The browser's own caret shows that a line lies on its word.
  const { left, top: y, height } = (await boxes(page, LINE))[1];
  await page.mouse.click(left + 2, y + height / 2);
  assert.equal(await page.evaluate(() => own.selectionStart), WRONG.indexOf("己"));
});

test("a long document in a worker has lines only near the screen", async (t) => {
  const page = await attached(t, FIELDS.textarea, { entry: "worker" });
  await page.evaluate((wrong) => {
    own.value = `${wrong}\n`.repeat(3000);
    overlay = job.attach(own, { onFindings: ({ length }) => Object.assign(window, { found: length }) });
  }, WRONG);
  await eventually(() => page.evaluate("window.found"), 6000);
  await page.evaluate(() => own.scrollTo(0, 20_000));
  await eventually(async () => [6, 8, 10].includes(await count(page, LINE)), true);
});

test("the popup is themed, speaks the page's language, and gives codes only for a Cangjie slip", async (t) => {
  const body = '<textarea id="own" cols="60">這個間題很重要，他因該到了。&lt;img id=injected></textarea>';
  const page = await attached(t, body, { script: "hant", lang: "zh-TW" });
  await page.evaluate(() => {
    own.style.setProperty("--hanlattice-background", "rgb(1, 2, 3)");
    job.addCorrection("重要", "<img id=injected>");
  });
  await eventually(() => count(page, LINE), 3);
  await clickLine(page, 1);
  assert.match(await shown(page, POPUP), /^自訂的更正<img id=injected>忽略/);
  assert.equal(
    await page.locator(POPUP).evaluate((popup) => getComputedStyle(popup).backgroundColor),
    "rgb(1, 2, 3)",
  );
  await clickLine(page, 2);
  assert.match(await shown(page, POPUP), /^讀音相同或相近應/);
  await page.evaluate(() => void job.attach(own, { errors: ["cangjie"] }));
  await eventually(() => count(page, LINE), 2);
  await clickLine(page, 0);
  await eventually(
    async () => /^倉頡碼相近\n間 日弓日 ANA\n問 日弓口 ANR/.test(await shown(page, POPUP)),
    true,
  );
  assert.equal(await count(page, "#injected"), 0);
});

test("it waits while an input method composes, and answers a tap", CHROMIUM, async (t) => {
  const page = await attached(t, '<textarea id="own" cols="30"></textarea>', { lines: 0, context: PHONE });
  await page.focus("#own");
  const system = await page.context().newCDPSession(page);
  await system.send("Input.imeSetComposition", { text: WRONG, selectionStart: 13, selectionEnd: 13 });
  await page.waitForTimeout(700);
  assert.equal(await count(page, LINE), 0);
  await system.send("Input.insertText", { text: WRONG });
  await eventually(() => count(page, LINE), 2);
  await page.touchscreen.tap(...centre((await boxes(page, LINE))[0]));
  await page.getByRole("button", { name: "应", exact: true }).tap();
  assert.equal(await text(page), "他应该到了。我己经知道了。");
});

test("it waits for a composition that began before its code arrived", CHROMIUM, async (t) => {
  const page = await pageOf(t, '<textarea id="own" cols="30"></textarea>');
  const held = new Promise((resolve) => page.route("**/checked-editor.js", resolve));
  await page.evaluate(async () => void (await (await import("/pkg/index.js")).loadCorrector()).attach(own));
  await page.focus("#own");
  const system = await page.context().newCDPSession(page);
  await system.send("Input.imeSetComposition", { text: WRONG, selectionStart: 13, selectionEnd: 13 });
  await (await held).continue();
  await page.waitForTimeout(1000);
  assert.equal(await count(page, LINE), 0);
  await system.send("Input.insertText", { text: WRONG });
  await eventually(() => count(page, LINE), 2);
});

const ARTICLE =
  '<article id="own"><p>他考上了<a href="#x">北</a>大。</p><pre>欧盟</pre><p>欧盟外长来访。</p></article>';

test("full forms show by hover and by keyboard, and the article is never touched", async (t) => {
  const page = await attached(t, ARTICLE, { loader: "loadAbbreviator", entry: "worker", lines: 4 });
  await page.mouse.move(...centre((await boxes(page, DOTS))[2]));
  assert.equal(await shown(page, TIP), "欧洲联盟");
  await passesAxe(page);
  await page.mouse.move(600, 500);
  assert.equal(await shown(page, TIP), null);
  await page.focus("a");
  await press(page, "{Tab}");
  assert.equal(await shown(page, TIP), "北京大学");
  await press(page, "{ArrowLeft}");
  assert.equal(await shown(page, TIP), "外交部长");
  await press(page, "{Escape}");
  assert.equal(await shown(page, TIP), null);
  await leavesNoTrace(page);
});

test("a tap shows a full form in the page's region, and new text is followed", CHROMIUM, async (t) => {
  const page = await attached(t, '<p id="own">他在中大讀書。</p>', {
    loader: "loadAbbreviator",
    lang: "zh-HK",
    lines: 1,
    context: PHONE,
  });
  await page.touchscreen.tap(...centre((await boxes(page, DOTS))[0]));
  assert.equal(await shown(page, TIP), "香港中文大學");
  await page.evaluate(() => own.append("廉署發表聲明。"));
  await eventually(() => count(page, DOTS), 2);
});

for (const entry of ["index", "worker"]) {
  test(`${entry}: underlines follow each change to their job, and go when it is disposed of`, async (t) => {
    const page = await attached(t, `${FIELDS.textarea}<p id="prose">星数招人。</p>`, { entry });
    await page.evaluate(async (entry) => {
      window.abbreviator = await (await import(`/pkg/${entry}.js`)).loadAbbreviator();
      abbreviator.attach(prose);
    }, entry);
    for (const [change, selector, lines] of [
      ['job.allow("因该")', LINE, 1],
      ['job.removeWord("因该")', LINE, 2],
      ['job.addCorrection("知道", "晓得")', LINE, 3],
      ["job.ignore(own.value, { start: 1, end: 2 })", LINE, 2],
      ['abbreviator.addPair("星数", "星河数据中心")', DOTS, 1],
      ['abbreviator.removePair("星数", "星河数据中心")', DOTS, 0],
    ]) {
      await page.evaluate(change);
      await eventually(() => count(page, selector), lines);
    }
    const afterDisposal = await page.evaluate(() => {
      for (const one of [job, abbreviator]) one.dispose();
      try {
        job.attach(own);
      } catch ({ code }) {
        return [code, document.documentElement.outerHTML === before];
      }
    });
    assert.deepEqual(afterDisposal, ["DISPOSED", true]);
  });
}

test("a page that never attaches fetches none of the code that draws", async (t) => {
  const page = await pageOf(t, "");
  const names = await page.evaluate(async () => {
    (await (await import("/pkg/index.js")).loadCorrector()).check("你好");
    return performance.getEntriesByType("resource").map(({ name }) => name);
  });
  assert.ok(names.some((name) => name.endsWith("jobs.js")));
  assert.deepEqual(
    names.filter((name) => /underlines|checked-editor|glossed-text/.test(name)),
    [],
  );
});
