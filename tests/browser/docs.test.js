// Runs the JavaScript of the docs and of the demo's snippets. A comment after a statement is its value.

import assert from "node:assert/strict";
import { test } from "node:test";
import { open } from "../support/browser.js";
import { blocks, read } from "../support/docs.js";
import { serve } from "../support/index.js";
import { siteOf } from "../support/page.js";

const snippets = [...read("www/index.html").matchAll(/<pre><code>(.*?)<\/code>/gs)].map(([, code]) => code);
const CLAIM = /^(.+); \/\/ (".*"|\d+|true|false)$/gm;

for (const [name, programs] of [...blocks("js"), ["www/index.html", snippets]]) {
  test(`the code in ${name} does what it says`, async (t) => {
    const url = await serve(t, siteOf("<textarea></textarea><article></article>"));
    const page = await open(t, url);
    for (const program of programs) {
      const code = program
        .replace(/"hanlattice\/?([\w/-]*)"/g, (_, entry) => `"${url}/pkg/${entry || "index"}.js"`)
        .replace(CLAIM, "values.push($1);");
      const values = await page.evaluate(
        async (code) =>
          (await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })))).values,
        `export const values = [];\n${code}`,
      );
      assert.notEqual(values.length, 0);
      assert.deepEqual(
        values,
        [...program.matchAll(CLAIM)].map(([, , value]) => JSON.parse(value)),
      );
    }
    // `attach` fetches the code that draws, and closing the page would fail that.
    await page.evaluate(() =>
      Promise.all([import("/pkg/checked-editor.js"), import("/pkg/glossed-text.js")]),
    );
  });
}
