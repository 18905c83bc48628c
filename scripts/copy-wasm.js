// Copies each wasm that has been built into pkg/wasm, with the glue that wasm-bindgen wrote for it.
// usage: node scripts/copy-wasm.js FOLDER

import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

/**
 * What each glue gains, to start its wasm from a module that is already compiled. Neither of wasm-bindgen's own
 * functions will do: Chrome before 115 refuses the synchronous one on a page, and the other brings code for
 * fetching, which adds to the download and makes Node load its HTTP client.
 */
const ADDITIONS = {
  js: `export async function instantiate(module) {
  __wbg_finalize_init(await WebAssembly.instantiate(module, __wbg_get_imports()), module);
}`,
  "d.ts": "export function instantiate(module: WebAssembly.Module): Promise<void>;",
};

const [folder] = process.argv.slice(2);
mkdirSync("pkg/wasm", { recursive: true });
for (const name of readdirSync(folder).flatMap((file) => file.match(/^(.+)-glue\.js$/)?.[1] ?? [])) {
  copyFileSync(`${folder}/${name}.wasm`, `pkg/wasm/${name}.wasm`);
  for (const [extension, addition] of Object.entries(ADDITIONS)) {
    const glue = `${name}-glue.${extension}`;
    writeFileSync(`pkg/wasm/${glue}`, `${readFileSync(`${folder}/${glue}`, "utf8")}\n${addition}\n`);
  }
}
