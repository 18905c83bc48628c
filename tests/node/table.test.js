import assert from "node:assert/strict";
import { test } from "node:test";
import { readTable } from "../../www/table.js";

test("the demo reads quoted cells, with any separator and line ends", () => {
  const rows = [
    ["Food, Drug; and Cosmetic Act", "FDCA"],
    ['the "Big\nFive"', "B5"],
    ["星河数据中心", "=星数"],
  ];
  for (const separator of [",", ";", "\t"]) {
    for (const end of ["\n", "\r\n", "\r"]) {
      const lines = [
        '"Food, Drug; and Cosmetic Act"|FDCA',
        "",
        '"the ""Big\nFive"""| "B5"',
        "星河数据中心|'=星数",
      ];
      assert.deepEqual(readTable(lines.join(end).replaceAll("|", separator) + end), rows);
    }
  }
  assert.deepEqual(readTable('5" disk,D5'), [['5" disk', "D5"]]);
});
