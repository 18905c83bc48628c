// A page of one's own under the strict CSP, with helpers to type into it and to look at it.

import assert from "node:assert/strict";
import axe from "axe-core";
import { files } from "../../scripts/serve.js";
import { open } from "./browser.js";
import { root, serve } from "./index.js";

/** For a test that needs Chromium's simulation of a phone or of an input method. */
export const CHROMIUM = { skip: process.env.HANLATTICE_BROWSER === "firefox" };
export const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } };
const CSP = "default-src 'none'; connect-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Answers requests with `html` at the root, and elsewhere with the repository's files. */
export function siteOf(html, headers = {}) {
  const others = files(root);
  return (request, response) =>
    request.url === "/"
      ? response.writeHead(200, { "content-type": "text/html", ...headers }).end(html)
      : others(request, response);
}

export async function pageOf(t, body, { lang = "en", context } = {}) {
  const html = `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width"><main><h1>Test</h1>${body}</main>`;
  return open(t, await serve(t, siteOf(html, { "content-security-policy": CSP })), context);
}

/** Types text, and presses the keys whose names are in braces. */
export async function press(page, sequence) {
  for (const [, name, text] of sequence.matchAll(/\{(.+?)\}|([^{]+)/g))
    await (name ? page.keyboard.press(name) : page.keyboard.type(text));
}

/** Waits until `read` gives `expected`, and fails with what it gives if that takes too long. */
export async function eventually(read, expected) {
  for (const started = Date.now(); Date.now() - started < 10_000; ) {
    if (JSON.stringify(await read()) === JSON.stringify(expected)) return;
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  assert.deepEqual(await read(), expected);
}

/** The box on the screen of each element that `selector` finds. */
export const boxes = (page, selector) =>
  page.evaluate(
    (selector) => [...document.querySelectorAll(selector)].map((one) => one.getBoundingClientRect().toJSON()),
    selector,
  );
export const count = async (page, selector) => (await boxes(page, selector)).length;
export const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

export async function passesAxe(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

/** An Android keyboard: no key is named, and each word is composed. */
export async function androidKeyboard(page) {
  const session = await page.context().newCDPSession(page);
  const key = (type) =>
    session.send("Input.dispatchKeyEvent", { type, windowsVirtualKeyCode: 229, key: "Unidentified" });
  const pressing = async (method, parameters) => {
    await key("rawKeyDown");
    await session.send(method, parameters);
    await key("keyUp");
  };
  const show = (text) =>
    pressing("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  return {
    show,
    commit: (text) => pressing("Input.insertText", { text }),
    async compose(word) {
      for (let length = 1; length <= word.length; length++) await show(word.slice(0, length));
    },
  };
}
