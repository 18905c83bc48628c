// The recipes of docs/fields.md, bundled and typed into.

import assert from "node:assert/strict";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as vite from "vite";
import { files } from "../../scripts/serve.js";
import { open } from "../support/browser.js";
import { blocks } from "../support/docs.js";
import { root, scratch, serve } from "../support/index.js";
import { androidKeyboard, CHROMIUM, count, eventually, PHONE, press } from "../support/page.js";

const FIELD = 'document.querySelector("textarea")';
/** For each recipe in turn, how to read the text that the framework itself holds. */
const READERS = {
  React: `${FIELD}[Object.keys(${FIELD}).find((key) => key.startsWith("__reactProps"))].value`,
  Vue: "host._vnode.component.setupState.text",
  ProseMirror: "editor.state.doc.textContent",
  Quill: "editor.getText().trim()",
  CodeMirror: "editor.state.doc.toString()",
};
const recipes = Object.fromEntries(blocks("jsx"))["docs/fields.md"];
const [folder, names] = [scratch(), Object.keys(READERS)];
assert.equal(recipes.length, names.length);
mkdirSync(join(folder, "src"));
symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
symlinkSync(join(root, "pkg"), join(folder, "pkg"));
for (const [index, name] of names.entries())
  writeFileSync(join(folder, `src/${name}.js`), `${recipes[index]}\nwindow.text = () => ${READERS[name]};`);
writeFileSync(
  join(folder, "index.html"),
  '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><style>[contenteditable]{white-space:pre-wrap}</style><div id="host"></div>',
);
await vite.build({
  root: folder,
  configFile: false,
  logLevel: "error",
  resolve: { alias: { vue: "vue/dist/vue.esm-browser.prod.js" } },
  build: {
    minify: false,
    rollupOptions: {
      input: names.map((name) => join(folder, `src/${name}.js`)),
      output: { entryFileNames: "[name].js" },
    },
  },
});

async function started(t, name, context) {
  const page = await open(t, await serve(t, files(folder)), context);
  await page.evaluate(async (name) => {
    const { loadConverter, loadCorrector } = await import("/pkg/index.js");
    [window.ime, window.checker] = await Promise.all([loadConverter(), loadCorrector()]);
    await import(`/dist/${name}.js`);
  }, name);
  await page.click("[aria-autocomplete]");
  return [page, (expected) => eventually(() => page.evaluate("text()"), expected)];
}

for (const name of names) {
  test(`${name} takes Chinese and a correction, and undoes each`, async (t) => {
    const [page, holds] = await started(t, name);
    // Editors join edits that come close together into one step.
    const pause = () => page.waitForTimeout(name === "Quill" ? 1100 : 600);
    await press(page, "nihaox{Backspace} ,ok{Enter}");
    await holds("你好，ok");
    await pause();
    await press(page, "pengyou ");
    await holds("你好，ok朋友");
    await press(page, "{ControlOrMeta+z}");
    await holds("你好，ok");
    await press(page, "{ControlOrMeta+a}ta ");
    await holds("他");
    await page.evaluate(() => document.execCommand("insertText", false, "因该到了。"));
    await eventually(() => count(page, ".hanlattice-error"), 1);
    await pause();
    await press(page, "{F8}{Enter}");
    await holds("他应该到了。");
    await press(page, "{ControlOrMeta+z}");
    await holds("他因该到了。");
  });
}

for (const name of names) {
  test(`${name} takes Chinese from an Android keyboard`, CHROMIUM, async (t) => {
    const [page, holds] = await started(t, name, PHONE);
    const keyboard = await androidKeyboard(page);
    await keyboard.compose("nihao");
    await keyboard.commit("nihao");
    await keyboard.commit(" ");
    await holds("你好");
    await keyboard.compose("pengyou");
    await page.getByRole("option", { name: "朋友", exact: true }).tap();
    await holds("你好朋友");
  });
}
