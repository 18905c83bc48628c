// Node's decoder reads Hong Kong's part of Big5 as private-use characters. On a host with that fault, and only
// there, a table is loaded to mend it. scripts/big5-table.js writes the table.

/** A character of Big5 is a lead byte and a trail byte, or else one byte of ASCII. */
const FIRST_TRAIL = 0x40;
const isAscii = (byte: number): boolean => byte < 0x80;
/** The standard refuses these two bytes, and Node does not. */
const isNeverLead = (byte: number): boolean => byte === 0x80 || byte === 0xff;

/** For each lead byte that the host misreads, the right character for each trail byte. */
let corrections: Map<number, string[]> | undefined;

export async function prepareBig5(): Promise<void> {
  try {
    if (corrections || new TextDecoder("big5").decode(Uint8Array.of(0x9d, 0xef)) === "嘅") return;
  } catch {
    // This host has no Big5 at all, which is reported if a file needs it.
    return;
  }
  const table = (await import("../wasm/big5.js")).default;
  corrections = new Map(Object.entries(table).map(([lead, row]) => [Number(lead), row.split(" ")]));
}

/** The text of `bytes` as the standard has it. If they are not Big5, it gives nothing or throws. */
function decode(bytes: Uint8Array): string | undefined {
  const host = new TextDecoder("big5", { fatal: true });
  let text = "";
  let decodedTo = 0;
  for (let at = 0; at < bytes.length; at += isAscii(bytes[at]) ? 1 : 2) {
    if (isNeverLead(bytes[at])) return undefined;
    const row = corrections?.get(bytes[at]);
    if (!row) continue;
    const character = row[bytes[at + 1] - FIRST_TRAIL];
    if (!character) return undefined;
    text += host.decode(bytes.subarray(decodedTo, at)) + character;
    decodedTo = at + 2;
  }
  return text + host.decode(bytes.subarray(decodedTo));
}

/** A decoder to use in place of the host's, if that is faulty. */
export const big5Decoder = () => corrections && decode;
