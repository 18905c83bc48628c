import assert from "node:assert/strict";

import { join } from "node:path";
import { test } from "node:test";
import { files } from "../../scripts/serve.js";
import { open } from "../support/browser.js";
import { modelBytes, savedAs, serve, snapshot } from "../support/index.js";
import { boxes, CHROMIUM, centre, count, eventually, passesAxe, press } from "../support/page.js";

const site = files(join(snapshot(), "www"), "/some/path/");
const ready = (page, model) =>
  page.locator("#status", { hasText: model ? `Ready: ${model}` : /^(Ready|就緒)$/ }).waitFor();

/** Opens the checker's first finding by keyboard, once it has `found` so many. */
async function openFinding(page, found) {
  await page.locator("#check-count", { hasText: String(found) }).waitFor();
  await page.focus("#check-input");
  await press(page, "{ControlOrMeta+Home}{F8}");
  return page.locator(".hanlattice-popup").textContent();
}

async function visit(t, options, listener = site) {
  const page = await open(t, `${await serve(t, listener)}/some/path/`, options);
  await ready(page);
  return page;
}

async function answers(page, panel, input, expected) {
  await page.fill(`#${panel}-input`, input);
  await page.locator(`#${panel}-results`, { hasText: expected }).waitFor();
}

async function everyPanelAnswers(page) {
  await answers(page, "convert", "mingtianhuixiayu", "明天会下雨");
  await page.fill("#check-input", "他因该到了。");
  assert.match(await openFinding(page, 1), /应/);
  await answers(page, "suggest", "彩色电视机", "彩电");
  await answers(page, "suggest", "hidden Markov model", "HMM");
  await answers(page, "expand", "奥运会", "奥林匹克运动会");
  await answers(page, "annotate", "他考上了北大。", "他考上了北大。");
  await page.locator("#annotate-results").scrollIntoViewIfNeeded();
  await eventually(() => count(page, ".hanlattice-abbreviation"), 1);
  await page.mouse.move(...centre((await boxes(page, ".hanlattice-abbreviation"))[0]));
  await page.getByRole("tooltip", { name: "北京大学" }).waitFor();
}

const upload = (page, id, name, buffer) =>
  page.setInputFiles(id, { name, mimeType: "application/octet-stream", buffer });
const hasValue = (page, id, value) =>
  page.waitForFunction(([id, value]) => document.querySelector(id).value === value, [id, value]);

test("from a clean clone and a sub-path, the page does every job, sends nothing, and then works offline", async (t) => {
  let online = true;
  const page = await visit(t, {}, (request, response) =>
    online ? site(request, response) : response.destroy(),
  );
  await page.evaluate(() => navigator.serviceWorker.ready);
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await everyPanelAnswers(page);
  assert.deepEqual(requests, []);

  online = false;
  await page.reload();
  await ready(page);
  await everyPanelAnswers(page);
});

test("it draws the lattice, and moves to the large model, to Traditional, and to the user's files", async (t) => {
  const page = await visit(t);
  await answers(page, "convert", "beijing", "北京");
  await page.locator("#lattice", { hasText: "背景" }).waitFor();
  await answers(page, "convert", "shitangchifan", "食堂");
  await eventually(() => page.locator("#lattice .keys").allTextContents(), ["shi", "tang", "chi", "fan"]);
  await page.click("#large");
  await ready(page, "the large model");
  await upload(page, "#own", "mine.bin", modelBytes("lm-hant-cfs"));
  await ready(page, "mine.bin");
  await answers(page, "convert", "xuexiao", "學校");
  await upload(page, "#own", "glossary.csv", savedAs("bom", '序號,簡稱,全稱\r\n1,星數,"星河數據中心"\r\n'));
  await page.locator("#status", { hasText: "1" }).waitFor();
  await answers(page, "expand", "星數", "星河數據中心");
});

test("words learnt in two tabs survive a reload, and are exported", async (t) => {
  const first = await visit(t);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await ready(second);
  const learnt = [];
  for (const [page, keys] of [
    [first, "beijing2"],
    [second, "shiji2"],
  ]) {
    await page.bringToFront();
    await page.locator("#ime-field").pressSequentially(keys);
    learnt.push(await page.inputValue("#ime-field"));
  }
  await first.reload();
  await ready(first);
  // Not every browser's driver reports downloads, so the file is caught on its way to the link.
  await first.evaluate(() => {
    URL.createObjectURL = (blob) => {
      window.exported = blob;
      return "#";
    };
    HTMLAnchorElement.prototype.click = () => {};
  });
  await first.click("#export");
  const rows = (await first.evaluate(() => window.exported.text())).trim().split("\n").slice(1);
  const words = rows.map((row) => row.split("\t")[0]);
  assert.deepEqual(words.sort(), learnt.sort());
});

test("the checker opens a legacy file, and mends it by keyboard alone", async (t) => {
  const page = await visit(t);
  const wrong = "他因该到了。我己经知道了。";
  await upload(page, "#open", "letter.txt", savedAs("gb18030", wrong));
  await hasValue(page, "#check-input", wrong);
  assert.match(await openFinding(page, 2), /^They sound alike应/);
  await page.keyboard.press("Enter");
  await page.locator("#check-count", { hasText: "1" }).waitFor();
  await page.press("#accept-all", "Enter");
  await hasValue(page, "#check-input", "他应该到了。我已经知道了。");
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await page.inputValue("#check-input"), "他应该到了。我己经知道了。");
});

test("fields say that they are loading, and the section in use loads first", async (t) => {
  const models = [];
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const url = await serve(t, async (request, response) => {
    if (request.url.endsWith(".bin")) await Promise.all([models.push(request.url.split("/").at(-1)), held]);
    site(request, response);
  });
  const page = await open(t, `${url}/some/path/#check`);
  await page.locator("#ime-field-waiting", { hasText: "Still loading" }).waitFor();
  await eventually(() => models.toSorted(), ["lm-hans-small.bin", "spell-hans.bin"]);
  release();
  await ready(page);
  assert.equal(await count(page, ".waiting, [aria-busy]"), 0);
  const manual = await fetch(await page.getByRole("link", { name: "Manual" }).evaluate((link) => link.href));
  assert.match(await manual.text(), /loadConverter/);
});

test(
  "a visitor from Taiwan starts in zhuyin, and each layout's hint and chart are true",
  CHROMIUM,
  async (t) => {
    const page = await visit(t, { locale: "zh-TW" });
    assert.match(await page.textContent("#ime-label"), /空白鍵是一聲/);
    assert.equal(await page.inputValue("#layout"), "zhuyin");
    for (const layout of await page
      .locator("#layout option")
      .evaluateAll((all) => all.map(({ value }) => value))) {
      await page.selectOption("#layout", layout);
      const keys = (await page.getAttribute("#ime-field", "placeholder")).split(" ")[1];
      const chart = await page.locator("#key-chart kbd").allTextContents();
      const symbols = [...keys].map((key) => chart.find((cap) => cap.startsWith(key)));
      if (chart.length > 0)
        assert.ok(
          [..."ㄋㄧˇㄏㄠˇ"].every((symbol, at) => symbols[at].includes(symbol)),
          layout,
        );
      await page.fill("#ime-field", "");
      await press(page, `${keys} `);
      assert.equal(await page.inputValue("#ime-field"), "你好", layout);
    }
  },
);

test("words in localStorage are taken in", async (t) => {
  const page = await visit(t);
  await page.evaluate(() =>
    localStorage.setItem(
      "hanlattice.words.hans",
      "# hanlattice user dictionary, version 1\n鹿筱祺\tlu xiao qi\t1\t1\n",
    ),
  );
  await page.reload();
  await page.getByText("Learnt words: 1").waitFor();
});

test("the checker takes the script of the text, and says why a misspelling is one", async (t) => {
  const page = await visit(t);
  await page.fill("#check-input", "他迫不急待地打開禮物。");
  await page.focus("#check-input");
  await eventually(async () => {
    await press(page, "{Escape}{F8}");
    return (await page.locator(".hanlattice-popup").allTextContents()).join().includes("應寫作「迫不及待」");
  }, true);
});

test("markup typed into any field stays text", async (t) => {
  const page = await visit(t);
  const markup = '<IMG SRC="X" ID="INJECTED">';
  for (const panel of ["suggest", "expand", "check"]) await page.fill(`#${panel}-input`, `${markup}因该`);
  await answers(page, "convert", markup, "INJECTED");
  await answers(page, "annotate", `北大${markup}`, markup);
  assert.equal(await page.locator("#INJECTED").count(), 0);
});

for (const [colorScheme, width, language] of [
  ["light", 1280, "en"],
  ["dark", 360, "zh-Hant"],
  ["light", 360, "zh-Hans"],
]) {
  test(`axe finds nothing, and nothing overflows: ${colorScheme}, ${width} px, ${language}`, async (t) => {
    const page = await visit(t, { colorScheme, viewport: { width, height: 800 } });
    await page.selectOption("#language", language);
    await openFinding(page, 3);
    await passesAxe(page);
    assert.deepEqual(
      await page.evaluate(() => [
        document.documentElement.lang,
        document.documentElement.scrollWidth <= innerWidth,
      ]),
      [language, true],
    );
  });
}

test("typing starts on the tiny model, and the better one waits for the word to end", async (t) => {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const url = await serve(t, async (request, response) => {
    if (request.url.endsWith("lm-hans-small.bin")) await released;
    site(request, response);
  });
  const page = await open(t, `${url}/some/path/`);
  await page.locator("#ime-field[aria-haspopup]").focus();
  const costs = () => page.locator("#convert-results").textContent();
  await eventually(async () => (await costs()) !== "", true);
  await press(page, "woxiang");
  release();
  await ready(page);
  const before = await costs();
  await press(page, "huijia ,");
  await hasValue(page, "#ime-field", "我想回家，");
  await eventually(async () => (await costs()) !== before, true);
  await press(page, "xiexie ");
  await hasValue(page, "#ime-field", "我想回家，谢谢");
});
