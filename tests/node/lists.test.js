// The recipe's lists stay easy to mend: sorted, with no line twice.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { read } from "../support/docs.js";
import { root } from "../support/index.js";

for (const name of readdirSync(join(root, "recipe/lists"))) {
  test(`recipe/lists/${name} is sorted`, () => {
    const lines = read(`recipe/lists/${name}`).split("\n").slice(0, -1);
    assert.notEqual(lines.length, 0);
    const misplaced = lines.filter(
      (line, index) => index > 0 && Buffer.compare(Buffer.from(lines[index - 1]), Buffer.from(line)) >= 0,
    );
    assert.deepEqual(misplaced, [], "sort it with LC_ALL=C sort -u");
  });
}
