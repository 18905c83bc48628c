// Prints a hash of pkg/ and of everything that it is built from, which changes if either is edited.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

const native = /^src\/(bin|tools)\b/;
/** @type {(folder: string) => string[]} */
const within = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
    (name) => `${folder}/${name.replaceAll("\\", "/")}`,
  );
const inputs = [
  ...within("src").filter((path) => /\.(rs|ts|json|txt)$/.test(path) && !native.test(path)),
  ...within("pkg").filter((path) => /\.\w+$/.test(path)),
  "Cargo.toml",
  "Cargo.lock",
  "scripts/big5-table.js",
  "scripts/bundle.js",
  "scripts/copy-wasm.js",
  "scripts/describe-files.js",
];
const hash = createHash("sha256");
for (const path of inputs.sort()) hash.update(`${path}\0`).update(readFileSync(path));
console.log(hash.digest("hex"));
