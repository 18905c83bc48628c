// Imports in src/js point one way. Imports of types count too, since they tie files together as much for a reader.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { importCycles } from "../support/cycles.js";
import { read } from "../support/docs.js";
import { root } from "../support/index.js";

/** For each folder, the others that it may import. `wasm` and `models` are generated, and "." has the entry points. */
const MAY_IMPORT = {
  base: [],
  load: ["base", "wasm", "models"],
  jobs: ["base", "wasm", "load"],
  worker: ["base", "load", "jobs"],
  keys: ["base", "jobs"],
  "ui/dom": ["base"],
  "ui/typing": ["base", "jobs", "keys", "ui/dom"],
  "ui/overlay": ["base", "jobs", "ui/dom"],
  ".": ["base", "wasm", "load", "jobs", "worker", "ui/typing", "ui/overlay"],
};

/** Each module, with those that it imports. */
const imports = new Map(
  readdirSync(join(root, "src/js"), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => name.replaceAll("\\", "/").slice(0, -".ts".length))
    .map((module) => [
      module,
      [...read(`src/js/${module}.ts`).matchAll(/\b(?:from |import |import\()"(\.[^"]+)\.js"/g)].map(
        ([, path]) => posix.join(posix.dirname(module), path),
      ),
    ]),
);

test("imports are found, whether of values, of types, dynamic or exported again", () => {
  assert.ok(imports.get("index").includes("jobs/converter"));
  assert.ok(imports.get("keys/machine").includes("jobs/composition"));
  assert.ok(imports.get("load/big5").includes("wasm/big5"));
  assert.ok(imports.get("public").includes("base/errors"));
});

test("a folder imports only those that it may", () => {
  const isAllowed = (from, to) => from === to || MAY_IMPORT[from]?.includes(to);
  const forbidden = [...imports].flatMap(([module, others]) =>
    others
      .filter((other) => !isAllowed(posix.dirname(module), posix.dirname(other)))
      .map((other) => `${module} → ${other}`),
  );
  assert.deepEqual(forbidden, []);
});

test("no modules import each other, however indirectly", () => {
  assert.deepEqual(importCycles(imports), []);
});
