import assert from "node:assert/strict";

import { join } from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import { files } from "../../scripts/serve.js";
import { open } from "../support/browser.js";
import { modelBytes, savedAs, serve, snapshot } from "../support/index.js";

const site = files(join(snapshot(), "www"), "/some/path/");
const ready = (page, model = "small") => page.getByText(`Ready: ${model}`).waitFor();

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
  await answers(page, "check", "他因该到了。", "因 → 应");
  await answers(page, "suggest", "彩色电视机", "彩电");
  await answers(page, "suggest", "hidden Markov model", "HMM");
  await answers(page, "expand", "奥运会", "奥林匹克运动会");
  await answers(page, "annotate", "他考上了北大。", "北京大学");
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
  await page.click("#large");
  await ready(page, "large");
  await upload(page, "#own", "mine.bin", modelBytes("lm-hant-cfs"));
  await ready(page, "mine.bin");
  await answers(page, "convert", "xuexiao", "學校");
  await upload(page, "#own", "glossary.csv", savedAs("bom", "星河數據中心,星數\r\n"));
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
  await page.locator("#check-results li:first-child:nth-last-child(2)").waitFor();
  await page.keyboard.press("Control+Home");
  await page.keyboard.press("F8");
  await page.locator("#finding table", { hasText: "WK" }).waitFor();
  await page.keyboard.press("Enter");
  await page.locator("#check-results li:only-child").waitFor();
  await page.press("#accept-all", "Enter");
  await hasValue(page, "#check-input", "他应该到了。我已经知道了。");
  await page.press("#undo", "Enter");
  assert.equal(await page.inputValue("#check-input"), "他应该到了。我己经知道了。");
});

test("the checker takes the script of the text, and says why a misspelling is one", async (t) => {
  const page = await visit(t);
  await page.fill("#check-input", "他迫不急待地打開禮物。");
  await page.locator("#check-results button", { hasText: "急 → 及" }).click();
  await page.locator("#finding caption", { hasText: "應寫作「迫不及待」" }).waitFor();
});

test("markup typed into any field stays text", async (t) => {
  const page = await visit(t);
  const markup = '<IMG SRC="X" ID="INJECTED">';
  for (const panel of ["suggest", "expand", "check"]) await page.fill(`#${panel}-input`, `${markup}因该`);
  await answers(page, "convert", markup, "INJECTED");
  await answers(page, "annotate", `北大${markup}`, markup);
  await page.locator("#check-marks", { hasText: markup }).waitFor();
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
    await page.locator("#check-results button").first().click();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run()");
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
    assert.deepEqual(
      await page.evaluate(() => [
        document.documentElement.lang,
        document.documentElement.scrollWidth <= innerWidth,
      ]),
      [language, true],
    );
  });
}
