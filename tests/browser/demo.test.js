import { join } from "node:path";
import { test } from "node:test";
import { files } from "../../scripts/serve.js";
import { open } from "../support/browser.js";
import { serve, snapshot } from "../support/index.js";

test("the page does all three jobs from a clean clone", async (t) => {
  const page = await open(t, await serve(t, files(join(snapshot(), "www"))));
  await page.getByText("Ready").waitFor();
  for (const [panel, input, expected] of [
    ["convert", "jintiantianqihenhao", "今天天气很好"],
    ["check", "這個間題很重要", "這個問題很重要"],
    ["suggest", "环境保护", "环保"],
    ["expand", "高校", "高等"],
  ]) {
    await page.fill(`#${panel}-input`, input);
    await page.locator(`#${panel}-results li`, { hasText: expected }).first().waitFor();
  }
});
