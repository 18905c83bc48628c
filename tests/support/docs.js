import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./index.js";

export const read = (name) => readFileSync(join(root, name), "utf8");

/** Each page of the docs, with its blocks of code in `language`. */
export function blocks(language) {
  const pages = [
    "README.md",
    "README.zh.md",
    ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ];
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms");
  return pages
    .filter((name) => name.endsWith(".md"))
    .map((name) => [name, [...read(name).matchAll(fenced)].map(([, code]) => code)])
    .filter(([, code]) => code.length > 0);
}
