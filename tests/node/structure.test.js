// What the compiler does not check: that imports point one way, that folders stay small, and that no
// two types share a name.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { importCycles } from "../support/cycles.js";
import { read } from "../support/docs.js";
import { root } from "../support/index.js";

/** From the bottom up. A layer may import only those before it. */
const LAYERS = [
  ..."error limits text store hanzi lists lm lattice learn convert correct abbr wasm".split(" "),
  ..."files parallel train mine eval recipe cli fuzz".split(" ").map((name) => `tools::${name}`),
];

/** Each Rust module's path, with its code but for comments and tests. */
const modules = new Map(
  readdirSync(join(root, "src"), { recursive: true })
    .filter((name) => name.endsWith(".rs") && !/^bin|tests\.rs$|toy\.rs$/.test(name))
    .map((name) => [
      `crate/${name}`.replace(/(\/mod|\/lib)?\.rs$/, "").replaceAll("/", "::"),
      read(`src/${name}`)
        .replace(/^\s*\/\/.*$/gm, "")
        .replace(/^mod tests \{.*/ms, ""),
    ]),
);

/** The paths in a `use` tree, such as `a::{b, c::{d, e as f}}`, each with the name that it binds. */
function flatten(tree) {
  const group = tree.match(/([\w:]+)::\{([^{}]*)\}/);
  if (group) {
    const items = group[2].split(",").filter((item) => item.trim());
    return flatten(tree.replace(group[0], items.map((item) => `${group[1]}::${item.trim()}`).join(",")));
  }
  return tree.split(",").map((item) => {
    const [path, alias] = item
      .trim()
      .replace(/::self$/, "")
      .split(" as ");
    return { path: path.split("::"), name: alias ?? path.split("::").at(-1) };
  });
}

const uses = (module) =>
  [...modules.get(module).matchAll(/^\s*(pub\S* )?use ([^;]+);/gm)].flatMap(([, shared, tree]) =>
    flatten(tree).map((item) => ({ ...item, shared })),
  );

/** The module of ours that defines what `path` names within `module`, following re-exports. */
function resolve(module, [first, ...rest]) {
  if (first === undefined) return module;
  if (first === "crate") return resolve("crate", rest);
  if (first === "super") return resolve(module.replace(/::\w+$/, ""), rest);
  const imported = uses(module).find(({ name, path }) => name === first && path[0] !== first);
  if (modules.has(`${module}::${first}`) && (rest.length > 0 || !imported))
    return resolve(`${module}::${first}`, rest);
  return imported ? resolve(module, [...imported.path, ...rest]) : module;
}

const imports = new Map(
  [...modules].map(([module, code]) => {
    const inline = code.replace(/^\s*(pub\S* )?use [^;]+;/gm, "").match(/\b[a-z]\w*(::\w+)+/g) ?? [];
    const paths = [
      ...uses(module).flatMap(({ path, shared }) => (shared ? [] : [path])),
      ...inline.map((path) => path.split("::")),
    ];
    return [module, new Set(paths.map((path) => resolve(module, path)).filter((other) => other !== module))];
  }),
);

test("imports are found through groups and re-exports", () => {
  assert.ok(imports.get("crate::correct::propose::screen").has("crate::lattice::bounds"));
  assert.ok(imports.get("crate::tools::recipe::abbreviations").has("crate::hanzi::script"));
});

test("a layer imports only those below it", () => {
  const layer = (module) => LAYERS.findIndex((name) => `${module}::`.startsWith(`crate::${name}::`));
  const upward = [...imports].flatMap(([module, others]) =>
    [...others].filter((other) => layer(other) > layer(module)).map((other) => `${module} → ${other}`),
  );
  assert.deepEqual(upward, []);
});

test("no modules import each other, however indirectly", () => {
  assert.deepEqual(importCycles(imports), []);
});

test("no two types share a name, but for the bindings that wrap one", () => {
  const names = [...modules]
    .filter(([module]) => !module.startsWith("crate::wasm"))
    .flatMap(([, code]) => [...code.matchAll(/^(?:pub\S* | {4})?(?:struct|enum|trait) (\w+)/gm)])
    .map(([, name]) => name);
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) !== index),
    [],
  );
});

test("modules import each other by their own paths, not through lib.rs", () => {
  const throughRoot = [...modules].filter(([, code]) => /\bcrate::([A-Z]|\{)/.test(code));
  assert.deepEqual(
    throughRoot.map(([module]) => module),
    [],
  );
});

test("lib.rs has the one gate that keeps the tools out of the runtime", () => {
  const gated = [...modules].filter(([, code]) => /#\[cfg\((?!all\(test).*feature = "train"/.test(code));
  assert.deepEqual(
    gated.map(([module]) => module),
    ["crate"],
  );
});

test("no source folder holds more than 20 files", () => {
  const counts = new Map();
  for (const entry of readdirSync(join(root, "src"), { recursive: true, withFileTypes: true }))
    if (entry.isFile()) counts.set(entry.parentPath, (counts.get(entry.parentPath) ?? 0) + 1);
  assert.deepEqual(
    [...counts].filter(([, count]) => count > 20),
    [],
  );
});
