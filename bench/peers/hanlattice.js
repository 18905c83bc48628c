// The package behind the peers' interface; see driver.h. Nothing is warmed up.
// usage: node hanlattice.js SCRIPT MODEL [--keys | --top1 | --check]

import { readFileSync } from "node:fs";

const [script, model, mode] = /** @type {["hans" | "hant", string, string?]} */ (process.argv.slice(2));
const lines = readFileSync(0, "utf8").trimEnd().split("\n");

const started = performance.now();
const { loadConverter, loadCorrector } = await import("hanlattice");

/** @returns {Promise<(line: string) => string>} */
async function load() {
  if (mode === "--check") {
    const checker = await loadCorrector({ script, model });
    return (line) => checker.correct(line);
  }
  const ime = await loadConverter({ script, model });
  if (mode !== "--keys") return (line) => ime.convert(line, mode ? { limit: 1 } : {})[0].text;
  const composition = ime.compose();
  return (line) => {
    let state = composition.clear();
    for (const key of line) state = composition.type(key);
    return state.text;
  };
}

const convert = await load();
const loading = performance.now() - started;
const inputs = mode === "--check" ? lines : lines.map((line) => line.replaceAll(" ", "'"));
const before = performance.now();
const outputs = inputs.map(convert);
const converting = performance.now() - before;
// The wasm's memory only grows, so its size at the end is its peak.
const { memory } = await (await import("../../pkg/wasm/bindings.js")).default({ module_or_path: "" });
console.log(
  `${outputs.join("\n")}\n${JSON.stringify({ loading, converting, memory: memory.buffer.byteLength })}`,
);
