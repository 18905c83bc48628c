// Cuts converter.wasm from hanlattice.wasm by dropping the other jobs' exports and all that only they call.
// Its data and its table of functions stay as they are, which src/js/engine.ts relies on.

import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const [WHOLE, GRAPH] = ["pkg/wasm/hanlattice.wasm", "pkg/wasm/graph.json"];
const OTHER_JOBS = /corrector|abbreviat|spelling|english/;

const kept = WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(WHOLE)))
  .map(({ name }) => name)
  .filter((name) => !OTHER_JOBS.test(name));
writeFileSync(GRAPH, JSON.stringify(kept.map((name) => ({ name, export: name, root: true }))));
const features = ["bulk-memory", "multivalue", "nontrapping-float-to-int", "reference-types", "sign-ext"];
execFileSync(
  "npx",
  [
    "wasm-metadce",
    WHOLE,
    "--graph-file",
    GRAPH,
    "-o",
    "pkg/wasm/converter.wasm",
    ...features.map((name) => `--enable-${name}`),
  ],
  { maxBuffer: 1 << 26 },
);
rmSync(GRAPH);

// The bindings start one module for good, so these let the engine start each itself.
appendFileSync(
  "pkg/wasm/bindings.js",
  "export { __wbg_get_imports as imports, __wbg_finalize_init as use };\n",
);
appendFileSync(
  "pkg/wasm/bindings.d.ts",
  `export function imports(): WebAssembly.Imports;
export function use(instance: WebAssembly.Instance, module: WebAssembly.Module): object;\n`,
);
