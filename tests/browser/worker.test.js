import assert from "node:assert/strict";
import { test } from "node:test";
import { open } from "../support/browser.js";
import { serve } from "../support/index.js";
import { siteOf } from "../support/page.js";

async function start(t) {
  const site = siteOf("<p>");
  const url = await serve(t, (request, response) => {
    if (request.url !== "/never.bin") site(request, response);
  });
  const page = await open(t, url);
  await page.evaluate(async () => {
    window.entry = await import("/pkg/worker.js");
    window.ime = await entry.loadConverter();
  });
  return page;
}

for (const [what, die] of Object.entries({
  "is ended": () => setTimeout(() => self.close()),
  throws: () => setTimeout(() => self.reportError(new Error("boom"))),
})) {
  test(`when the worker ${what}, its calls fail and the next loader starts another`, async (t) => {
    const page = await start(t);
    await page.evaluate(() => {
      window.pending = entry.loadCorrector({ model: "/never.bin" }).catch((error) => error.code);
    });
    await page.workers()[0].evaluate(die);
    const outcomes = await page.evaluate(async () => [
      await pending,
      await ime.convert("nihao").catch((error) => error.code),
      (await (await entry.loadConverter()).convert("nihao"))[0].text,
    ]);
    assert.deepEqual(outcomes, ["WASM_FAILED", "WASM_FAILED", "你好"]);
  });
}

test("a worker that is only busy is waited for, and an idle one holds no lock", async (t) => {
  const page = await start(t);
  await page.workers()[0].evaluate(() => {
    const post = self.postMessage;
    self.postMessage = (reply) => {
      for (const end = Date.now() + 6000; Date.now() < end; );
      post(reply);
    };
  });
  assert.equal(await page.evaluate(async () => (await ime.convert("nihao"))[0].text), "你好");
  await page.evaluate(async () => {
    while ((await navigator.locks.query()).held.length > 0) await new Promise((done) => setTimeout(done, 50));
  });
});
