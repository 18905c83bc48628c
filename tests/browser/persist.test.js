import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/index.js";
import { eventually, pageOf, press } from "../support/page.js";

const load = (page, entry = "index") =>
  page.evaluate(async (entry) => {
    window.errors = [];
    const { loadConverter } = await import(`/pkg/${entry}.js`);
    window.ime = await loadConverter({ persist: true, onPersistError: (error) => errors.push(error.name) });
  }, entry);
const words = async (page) =>
  (await page.evaluate(() => ime.exportDictionary()))
    .split("\n")
    .slice(1, -1)
    .map((row) => row.split("\t")[0])
    .sort();

async function another(page, entry) {
  const other = await page.context().newPage();
  await other.goto(page.url());
  await load(other, entry);
  return other;
}

test("a choice outlives a reload, and so does forgetting it", async (t) => {
  const page = await pageOf(t, "<input>");
  await load(page);
  await page.evaluate(() => void ime.attach(document.querySelector("input")));
  await page.focus("input");
  await press(page, "beijing2");
  const chosen = await page.inputValue("input");
  await page.reload();
  await load(page);
  assert.equal(await page.evaluate(() => ime.convert("beijing")[0].text), chosen);
  await page.evaluate((word) => ime.forgetWord(word), chosen);
  await page.reload();
  await load(page);
  assert.deepEqual(await words(page), []);
});

test("two tabs that learn at once, one in a worker, lose nothing and follow each other", async (t) => {
  const first = await pageOf(t, "");
  await load(first);
  const second = await another(first, "worker");
  const [own, other] = ["鹿", "麋"].map((head) => [..."甲乙丙丁戊己庚辛"].map((tail) => head + tail));
  const add = (page, list) =>
    page.evaluate((list) => Promise.all(list.map((word) => ime.addWord(word))), list);
  await Promise.all([add(first, own), add(second, other)]);
  for (const page of [first, second]) await eventually(() => words(page), [...own, ...other].sort());
  await second.evaluate((word) => ime.forgetWord(word), own[0]);
  const left = [...own.slice(1), ...other].sort();
  await eventually(() => words(first), left);
  assert.deepEqual(await words(await another(first)), left);
});

test("a full store is reported, keeps what it has, and takes the rest once it can", async (t) => {
  const page = await pageOf(t, "");
  await load(page);
  await page.evaluate(() => {
    ime.addWord("鹿甲");
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
    ime.addWord("鹿乙");
  });
  await eventually(() => page.evaluate(() => errors[0]), "QuotaExceededError");
  assert.deepEqual(await words(page), ["鹿乙", "鹿甲"]);
  const other = await another(page);
  assert.deepEqual(await words(other), ["鹿甲"]);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = put;
    ime.addWord("鹿丙");
  });
  await eventually(() => words(other), ["鹿丙", "鹿乙", "鹿甲"]);
});

test("rows stored in the documented format are read, and a later version's are left alone", async (t) => {
  const page = await pageOf(t, "");
  await load(page);
  const rows = readFileSync(join(root, "tests/fixtures/dictionary-v3.txt"), "utf8").split("\n").slice(1, -1);
  const stored = (added) =>
    page.evaluate(async (added) => {
      const result = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const store = (await result(indexedDB.open("hanlattice-words")))
        .transaction("rows", "readwrite")
        .objectStore("rows");
      for (const [version, row] of added) store.put(row, ["zh-Hans", version, row]);
      return result(store.getAll());
    }, added);
  await stored([...rows.map((row) => [3, row]), [4, "later"]]);
  const other = await another(page);
  assert.deepEqual(await words(other), rows.map((row) => row.split("\t")[0]).sort());
  await other.evaluate(() => ime.importDictionary("", { replace: true }));
  await eventually(() => stored([]), ["later"]);
});
