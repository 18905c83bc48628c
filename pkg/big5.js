// Node reads Hong Kong's part of Big5 as private-use characters. There, and only there, a table is loaded to mend that.
let rows;
export async function prepareBig5() {
    try {
        if (rows || new TextDecoder("big5").decode(Uint8Array.of(0x9d, 0xef)) === "嘅")
            return;
    }
    catch {
        // A host with no such decoder says so when a file needs it.
        return;
    }
    const table = (await import("./wasm/big5.js")).default;
    rows = new Map(Object.entries(table).map(([lead, row]) => [Number(lead), row.split(" ")]));
}
/** The text of `bytes` as the standard has it, or nothing if they are not Big5. */
function decode(bytes) {
    const host = new TextDecoder("big5", { fatal: true });
    let [text, done] = ["", 0];
    for (let at = 0; at < bytes.length; at += bytes[at] < 0x80 ? 1 : 2) {
        const row = rows?.get(bytes[at]);
        if (!row && bytes[at] !== 0x80 && bytes[at] !== 0xff)
            continue;
        const character = row?.[bytes[at + 1] - 0x40];
        if (!character)
            return undefined;
        text += host.decode(bytes.subarray(done, at)) + character;
        done = at + 2;
    }
    return text + host.decode(bytes.subarray(done));
}
/** A decoder to use in place of the host's, if that is faulty. */
export const big5Decoder = () => rows && decode;
