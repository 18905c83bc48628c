// The tarball, installed in a new project and used as a site would use it.

import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as vite from "vite";
import webpack from "webpack";
import { files } from "../../scripts/serve.js";
import { open } from "../support/browser.js";
import { blocks } from "../support/docs.js";
import { installTarball, root, run, serve } from "../support/index.js";

const project = installTarball();
run(project, "npm", "pkg", "set", "type=module");
const PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="./main.js"></script>';
const show = (text) => `document.documentElement.dataset.result = ${text};`;
const both = (plain = "hanlattice", worker = "hanlattice/worker") => `
import { loadConverter } from "${plain}";
import { loadCorrector } from "${worker}";
Promise.all([loadConverter(), loadCorrector()]).then(async ([ime, checker]) => {
  ${show('ime.convert("nihao")[0].text + await checker.correct("他因该到了")')}
}).catch((error) => { ${show("error.message")} });`;
const UNBUNDLED = both(...["index", "worker"].map((name) => `../node_modules/hanlattice/pkg/${name}.js`));

function site(name, main) {
  const folder = join(project, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "index.html"), PAGE);
  writeFileSync(join(folder, "main.js"), main);
  return folder;
}
const result = (page) => page.locator("html[data-result]").getAttribute("data-result");

async function works(t, url) {
  const page = await open(t, url);
  assert.equal(await result(page), "你好他应该到了");
  assert.equal(page.workers().length, 1);
}

const bundlers = {
  async vite(folder) {
    await vite.build({ root: folder, configFile: false, logLevel: "error" });
    return join(folder, "dist");
  },
  async webpack(folder) {
    const path = join(folder, "dist");
    const stats = await new Promise((resolve, reject) =>
      webpack(
        { mode: "production", context: folder, entry: "./main.js", output: { path } },
        (error, stats) => (error ? reject(error) : resolve(stats)),
      ),
    );
    assert.deepEqual(stats.toJson().errors, []);
    writeFileSync(join(path, "index.html"), PAGE.replace(' type="module"', ""));
    return path;
  },
};
const modelsIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".bin"));
const scriptsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join(folder, name), "utf8"));
/** What only the code of any `attach` says, that which draws, and that of the input method. */
const FIELD_CODE = ["contenteditable", "--hanlattice-", "listbox"];
const fieldCodeIn = (...scripts) =>
  FIELD_CODE.filter((word) => scripts.some((script) => script.includes(word)));

for (const [name, bundle] of Object.entries(bundlers)) {
  test(`a ${name} build works`, async (t) => {
    const built = await bundle(site(name, both()));
    await works(t, await serve(t, files(built)));
    // Vite copies every asset that it meets, even in code that it then drops.
    if (name === "webpack") assert.equal(modelsIn(built).length, 10);
  });

  test(`a ${name} build of the README's first example has one model, and types`, async (t) => {
    const [[, [example]]] = blocks("js");
    const field = 'document.documentElement.append(document.createElement("textarea"));';
    const built = await bundle(site(`${name}-readme`, `${field}\n${example}\n${show('"attached"')}`));
    const page = await open(t, await serve(t, files(built)));
    await result(page);
    await page.locator("textarea").pressSequentially("nihao ");
    assert.deepEqual([await page.inputValue("textarea"), modelsIn(built).length], ["你好", 1]);
  });

  test(`a ${name} build of the lean entry point has only the model that it imports`, async (t) => {
    const main = `import { loadConverter } from "hanlattice/lean"; import model from "hanlattice/models/lm-hant-small";
      loadConverter({ model }).then((ime) => { ${show('ime.convert("xuexiao")[0].text')} });`;
    const built = await bundle(site(`${name}-lean`, main));
    assert.equal(await result(await open(t, await serve(t, files(built)))), "學校");
    assert.equal(modelsIn(built).length, 1);
    assert.deepEqual(fieldCodeIn(...scriptsIn(built)), FIELD_CODE);
  });

  const jobs = (entry, loaders, answers) => `import { ${loaders} } from "hanlattice/${entry}";
    import model from "hanlattice/models/lm-hans-small";
    import spellingModel from "hanlattice/models/spell-hans";
    import abbreviationModel from "hanlattice/models/abbr-zh";
    Promise.all([${loaders}].map((load) => load({ model, spellingModel, abbreviationModel })))
      .then(([checker, abbr, ime]) => { ${show(`checker.correct("他因该到了") + abbr.expand("央行")[0].text + ${answers}`)} });`;

  test(`a ${name} build of the headless entry point does all three jobs, and has no code for fields`, async (t) => {
    const main = jobs(
      "headless",
      "loadCorrector, loadAbbreviator, loadConverter",
      'ime.convert("nihao")[0].text',
    );
    const built = await bundle(site(`${name}-headless`, main));
    assert.equal(await result(await open(t, await serve(t, files(built)))), "他应该到了中央银行你好");
    assert.deepEqual(fieldCodeIn(...scriptsIn(built)), []);
  });

  test(`a ${name} build that could draw underlines fetches no drawing code until it does`, async (t) => {
    const built = await bundle(
      site(`${name}-unattached`, jobs("lean", "loadCorrector, loadAbbreviator", '""')),
    );
    const fetched = [];
    const url = await serve(t, (request, response) => {
      if (request.url.endsWith(".js")) fetched.push(readFileSync(join(built, request.url), "utf8"));
      files(built)(request, response);
    });
    assert.equal(await result(await open(t, url)), "他应该到了中央银行");
    assert.deepEqual(fieldCodeIn(...fetched), ["contenteditable"]);
    assert.ok(!fieldCodeIn(...scriptsIn(built)).includes("listbox"));
  });
}

test("Vite's dev server works, in the page and in server-side rendering", async (t) => {
  writeFileSync(join(project, "index.html"), PAGE);
  writeFileSync(join(project, "main.js"), both());
  writeFileSync(
    join(project, "render.js"),
    'export { loadConverter } from "hanlattice"; import "hanlattice/worker"; import "hanlattice/lean"; import "hanlattice/headless";',
  );
  const server = await vite.createServer({
    root: project,
    configFile: false,
    logLevel: "error",
    optimizeDeps: { entries: "index.html" },
    server: { host: "127.0.0.1", port: 0 },
  });
  t.after(() => server.close());
  await works(t, (await server.listen()).resolvedUrls.local[0]);
  const { loadConverter } = await server.ssrLoadModule("/render.js");
  assert.equal((await loadConverter()).convert("nihao")[0].text, "你好");
});

site("plain", UNBUNDLED);

test("a plain module script works under a strict CSP, and downloads each file once", async (t) => {
  const downloads = [];
  const url = await serve(t, (request, response) => {
    if (request.url.endsWith(".bin")) downloads.push(request.url);
    response.setHeader(
      "content-security-policy",
      "default-src 'none'; connect-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
    );
    files(project)(request, response);
  });
  const page = await open(t, `${url}/plain/`);
  assert.equal(await result(page), "你好他应该到了");
  assert.equal(page.workers().length, 1);
  assert.ok(downloads.splice(0).length >= 2);
  await page.reload();
  assert.equal(await result(page), "你好他应该到了");
  assert.deepEqual(downloads, []);
});

test("a page that converts fetches a handful of files, and the other jobs' code only for them", async (t) => {
  const requests = [];
  const url = await serve(t, (request, response) => {
    if (request.url.includes("/pkg/")) requests.push(request.url.split("/").at(-1));
    files(project)(request, response);
  });
  site("empty", "");
  const page = await open(t, `${url}/empty/`);
  await page.evaluate(async () => {
    window.loaders = await import("/node_modules/hanlattice/pkg/index.js");
    window.ime = await loaders.loadConverter({ cache: false });
    ime.addWord("鹿筱祺");
    window.composition = ime.compose();
    composition.type("luxiao");
  });
  assert.deepEqual(requests.filter((name) => name.endsWith(".js")).sort(), [
    "catalogues.js",
    "common.js",
    "fields.js",
    "index.js",
    "input-method.js",
    "jobs.js",
  ]);
  assert.deepEqual(
    requests
      .splice(0)
      .filter((name) => !name.endsWith(".js"))
      .sort(),
    ["converter.wasm", "lm-hans-small.bin"],
  );
  const answers = await page.evaluate(async () => {
    const checker = await loaders.loadCorrector({ cache: false });
    return [checker.correct("他因该到了"), composition.type("qi").text, ime.lattice("nihao").path[0].text];
  });
  assert.deepEqual(answers, ["他应该到了", "鹿筱祺", "你好"]);
  assert.deepEqual(requests.sort(), ["hanlattice.wasm", "spell-hans.bin"]);
});

for (const [what, sabotage] of Object.entries({
  "the store is full":
    "Cache.prototype.put = () => Promise.reject(new DOMException('', 'QuotaExceededError'))",
  "the store is forbidden":
    "Object.defineProperty(window, 'caches', { get() { throw new DOMException('', 'SecurityError') } })",
  "the store is damaged": "Cache.prototype.match = async () => new Response('hanlattice')",
  "workers are forbidden":
    "window.Worker = class { constructor() { throw new DOMException('', 'SecurityError') } }",
})) {
  test(`it carries on when ${what}`, async (t) => {
    const page = await open(t);
    await page.addInitScript(sabotage);
    await page.goto(`${await serve(t, files(project))}/plain/`);
    assert.equal(await result(page), "你好他应该到了");
  });
}

test("publint and attw pass", () => {
  const tarball = join(
    project,
    readdirSync(project).find((name) => name.endsWith(".tgz")),
  );
  assert.match(run(root, "npx", "publint", "run", tarball, "--strict"), /All good/);
  assert.match(
    run(root, "npx", "attw", tarball, "--profile", "esm-only", "--no-definitely-typed"),
    /hanlattice\/worker/,
  );
});
