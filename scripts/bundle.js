// Joins the modules that tsc has written to pkg/ into a few files, so that a page without a bundler makes
// a handful of requests. The modules of pkg/models stay as well, for "hanlattice/lean".

import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { rolldown } from "rolldown";

const ENTRIES = ["index", "lean", "worker", "worker-host"];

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
  // A file that entry points share would take the name of any one module in it.
  chunkFileNames: ({ moduleIds, name }) =>
    moduleIds.some((id) => basename(id) === "load.js") ? "jobs.js" : `${name}.js`,
  // What the main thread needs even when the jobs run in a worker.
  codeSplitting: {
    groups: [
      {
        name: "common",
        test: /[\\/](overlay|worker-liveness|editable|floating|mirror|catalogue|download|load-options|wasm[\\/](converter|hanlattice))\.js$/,
      },
    ],
  },
  comments: { jsdoc: false },
  minifyInternalExports: false,
});
for (const name of readdirSync("pkg", { recursive: true, encoding: "utf8" }))
  if (/\.js$/.test(name) && !name.startsWith("models")) rmSync(`pkg/${name}`);
for (const file of output) if (file.type === "chunk") writeFileSync(`pkg/${file.fileName}`, file.code);
