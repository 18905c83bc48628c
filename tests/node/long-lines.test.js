// A line that never ends is refused: the command cannot be waiting to read it all.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { Readable } from "node:stream";
import { test } from "node:test";
import { command, folderOf } from "../support/index.js";

const folder = folderOf({ "pairs.tsv": "北京大学\t北大\n" });
const out = `--out ${join(folder, "out.bin")}`;

async function fedForever(args, opening, piece) {
  const child = spawn(command, args.split(" "));
  const bytes = Buffer.from(piece.repeat(1 << 16));
  const endless = Readable.from(
    (function* () {
      yield opening;
      for (;;) yield bytes;
    })(),
  );
  // The pipe breaks when the command gives up.
  endless.pipe(child.stdin).on("error", () => {});
  const complaints = child.stderr.toArray();
  const [status] = await once(child, "close");
  return [status, Buffer.concat(await complaints).toString()];
}

for (const args of [
  "convert",
  "correct",
  "check",
  "annotate",
  "segment",
  "correct --allow - 你好",
  `train lm - ${out}`,
  `train arpa - ${out}`,
  `train abbr - ${out}`,
  "mine pairs -",
  `mine table - --pairs ${join(folder, "pairs.tsv")}`,
  "eval convert -",
]) {
  test(`${args.replaceAll(folder, "")} refuses an endless line`, async () => {
    const [status, message] = await fedForever(args, "", "a".repeat(16));
    assert.equal(status, 2);
    assert.match(message, /<stdin>.*too (long|large).*limit of \d+ bytes/);
  });
}

test("an endless quoted cell, and an endless text to annotate, are refused too", async () => {
  const line = `${"a".repeat(99)}\n`;
  const [cell, text] = [
    await fedForever(`train abbr - ${out}`, 'a,b\nc,"d\n', line),
    await fedForever("annotate", "", line),
  ];
  assert.deepEqual([cell[0], text[0]], [2, 2]);
  assert.match(cell[1] + text[1], /<stdin>:2: a quoted cell is never closed.*too large/s);
});
