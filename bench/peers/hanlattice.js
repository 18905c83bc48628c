// Runs drive.js in Node, as a peer is run.
// usage: node hanlattice.js SCRIPT MODEL [--keys | --check]

import { readFileSync } from "node:fs";
import { memoryBytes } from "../../scripts/wasm-memory.js";
import { drive } from "./drive.js";

const [script, model, mode] = /** @type {["hans" | "hant", string, string?]} */ (process.argv.slice(2));
const lines = readFileSync(0, "utf8").trimEnd().split("\n");
const { outputs, ...figures } = await drive("hanlattice", { script, model, mode, lines });
console.log(`${outputs.join("\n")}\n${JSON.stringify({ ...figures, memory: memoryBytes() })}`);
