// Runs the commands of the docs, in order, on small files with the names that they use.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { blocks } from "../support/docs.js";
import { command, folderOf } from "../support/index.js";

for (const [name, scripts] of blocks("sh")) {
  const lines = scripts
    .flatMap((script) => script.split("\n"))
    .filter((line) => line.startsWith("hanlattice "));
  if (lines.length === 0) continue;
  test(`the commands in ${name} succeed`, () => {
    const cwd = folderOf({
      "words.txt": "鹿筱祺\n",
      "pairs.tsv": "北京大学\t北大\n环境保护\t环保\n",
      "phrase-table": "消费者 协会 ||| consumer association ||| 0.5 0.5 0.8 0.8\n",
    });
    symlinkSync(
      folderOf({ "news.txt": "消费者协会（以下简称消协）因该提醒市民。消协表示，投诉有所增加。\n" }),
      join(cwd, "documents"),
    );
    for (const line of lines) {
      const { status, stderr } = spawnSync("sh", ["-c", `"$0"${line.slice("hanlattice".length)}`, command], {
        cwd,
        encoding: "utf8",
      });
      assert.equal(status, 0, `${line}\n${stderr}`);
    }
  });
}

test("the Chinese README has the Rust example that `cargo test` runs from the English one", () => {
  const examples = Object.fromEntries(blocks("rust"));
  assert.equal(examples["README.md"].length, 1);
  assert.deepEqual(examples["README.zh.md"], examples["README.md"]);
});
