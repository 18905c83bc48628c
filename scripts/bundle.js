// Joins the modules that tsc has written to pkg/ into a few files, so that a page without a bundler makes
// a handful of requests. The modules of pkg/models stay as well, for "hanlattice/lean".

import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { rolldown } from "rolldown";

const ENTRIES = ["index", "lean", "headless", "worker", "worker-host"];
/**
 * The shared files, by their modules. Each also takes what those import, unless an earlier one has it. A bundler
 * leaves out a whole file more surely than a part of one, so they are cut where a page's needs differ.
 */
const GROUPS = {
  // What the main thread needs even when the jobs run in a worker.
  common: [
    "base/arguments",
    "jobs/converter-internals",
    "jobs/job-options",
    "load/choose-model",
    "load/download",
    "load/load-options",
    "wasm/converter",
    "wasm/hanlattice",
    "worker/liveness",
  ],
  fields: ["ui/overlay/attach", "ui/dom/editable"],
  jobs: ["jobs/converter", "jobs/corrector", "jobs/abbreviator"],
  "input-method": ["ui/typing/input-method"],
  "worker-service": ["worker/service"],
};

/** @type {import("rolldown").Plugin} A file's URL is relative to its module, which is about to move up a folder. */
const moveUrls = {
  name: "move-urls",
  transform(code, path) {
    const folder = basename(dirname(path));
    return ["models", "wasm"].includes(folder) ? code.replace('new URL("./', `new URL("./${folder}/`) : null;
  },
};

const bundle = await rolldown({
  input: Object.fromEntries(ENTRIES.map((name) => [name, `pkg/${name}.js`])),
  plugins: [moveUrls],
  preserveEntrySignatures: "strict",
});
const { output } = await bundle.generate({
  chunkFileNames: "[name].js",
  codeSplitting: {
    groups: Object.entries(GROUPS).map(([name, modules]) => ({
      name,
      test: (path) => modules.some((module) => path === resolve(`pkg/${module}.js`)),
    })),
  },
  comments: { jsdoc: false },
  minifyInternalExports: false,
});
for (const name of readdirSync("pkg", { recursive: true, encoding: "utf8" }))
  if (/\.js$/.test(name) && !name.startsWith("models")) rmSync(`pkg/${name}`);
for (const file of output) if (file.type === "chunk") writeFileSync(`pkg/${file.fileName}`, file.code);
