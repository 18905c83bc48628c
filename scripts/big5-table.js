// Writes the rows of Big5 in which Node's decoder differs from the standard's: Hong Kong's characters, and some symbols.

import { writeFileSync } from "node:fs";
import { TextDecoder } from "@exodus/bytes/encoding.js";

/** @type {(first: number, last: number) => number[]} */
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const leads = [...range(0x81, 0xa0), 0xa3, ...range(0xc6, 0xc8), ...range(0xf9, 0xfe)];
/** @type {(lead: number) => string} The characters for each second byte from 0x40, with a space after each. */
const row = (lead) =>
  range(0x40, 0xfe)
    .map((trail) => new TextDecoder("big5").decode(Uint8Array.of(lead, trail)))
    .map((text) => (text.includes("\ufffd") ? "" : text))
    .join(" ")
    .trimEnd();
const table = JSON.stringify(Object.fromEntries(leads.map((lead) => [lead, row(lead)])));
writeFileSync("pkg/wasm/big5.js", `export default ${table};\n`);
writeFileSync("pkg/wasm/big5.d.ts", "declare const rows: Record<number, string>;\nexport default rows;\n");
