import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after } from "node:test";
// Later releases of Playwright send commands that Firefox ESR does not have.
import { firefox } from "playwright-bidi";
import { chromium } from "playwright-core";

export function onPath(...names) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  return candidates.find(existsSync);
}

const launchers = {
  chromium: () =>
    chromium.launch({
      executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome"),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    }),
  // This channel drives a stock Firefox through WebDriver BiDi.
  firefox: () => firefox.launch({ channel: "moz-firefox", executablePath: onPath("firefox-esr", "firefox") }),
};
export const browser = await launchers[process.env.HANLATTICE_BROWSER ?? "chromium"]();
after(() => browser.close());

/** Opens `url` in a fresh profile. The test `t` fails if a page throws. */
export async function open(t, url, options = {}) {
  const context = await browser.newContext({ locale: "en-GB", ...options });
  const errors = [];
  context.on("weberror", (error) => {
    // Firefox asks for an icon of its own accord, and reports that a strict policy refused it.
    if (!error.error().message.includes("/favicon.ico")) errors.push(error.error().message);
  });
  context.setDefaultTimeout(60_000);
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  const page = await context.newPage();
  if (url) await page.goto(url);
  return page;
}
