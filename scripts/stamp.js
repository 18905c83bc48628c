// Prints a hash of everything that pkg/ is built from.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

const native = /^src\/(bin|cli|eval|files|mine|train)\//;
/** @type {(folder: string) => string[]} */
const within = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
    (name) => `${folder}/${name.replaceAll("\\", "/")}`,
  );
const inputs = [
  ...within("src").filter((path) => /\.(rs|ts|json)$/.test(path) && !native.test(path)),
  ...within("pkg/models").filter((path) => path.endsWith(".bin")),
  "Cargo.toml",
  "Cargo.lock",
  "scripts/describe-files.js",
];
const hash = createHash("sha256");
for (const path of inputs.sort()) hash.update(`${path}\0`).update(readFileSync(path));
console.log(hash.digest("hex"));
