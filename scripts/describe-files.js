// Writes, beside each binary file of pkg/, a module that gives its URL, size and digest.
// Bundlers follow the URL; the loaders use the rest for progress and for the cache.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "node:path";

/** @type {(folder: string, name: string, module: string) => void} */
function describe(folder, name, module) {
  const contents = readFileSync(`${folder}/${name}`);
  const digest = createHash("sha256").update(contents).digest("hex").slice(0, 16);
  const fields = `name: "${name}",
  get url() {
    return new URL("./${name}", import.meta.url).href;
  },
  bytes: ${contents.length},
  digest: "${digest}",`;
  writeFileSync(`${folder}/${module}.js`, `export default {\n  ${fields}\n};\n`);
  const type =
    "{ readonly name: string; readonly url: string; readonly bytes: number; readonly digest: string }";
  writeFileSync(`${folder}/${module}.d.ts`, `declare const file: ${type};\nexport default file;\n`);
}

for (const folder of ["pkg/models", "pkg/wasm"])
  for (const name of readdirSync(folder))
    if (/\.(bin|wasm)$/.test(name)) describe(folder, name, parse(name).name);
