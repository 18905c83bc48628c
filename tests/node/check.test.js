import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli, command, folderOf, savedAs } from "../support/index.js";

const WRONG = "你好。\r\n😀他因该到了。\r\n";
const RIGHT = WRONG.replace("因该", "应该");

test("findings are named by file, line and column, and set the exit code", () => {
  const folder = folderOf({ "a.txt": WRONG, "b.txt": RIGHT });
  const { status, stdout } = cli(["check", folder]);
  assert.equal(status, 1);
  assert.match(stdout, /^\S+a\.txt:2:3: 因 → 应 \(\w+, \d+%\)\n$/);
  assert.equal(cli(["check", join(folder, "b.txt")]).status, 0);
  const missing = cli(["check", join(folder, "c.txt")]);
  assert.deepEqual([missing.status, missing.stderr.includes("c.txt")], [2, true]);
});

test("findings come as JSON or as a diff", () => {
  const { line, column, suggestions } = JSON.parse(cli(["check", "--json"], WRONG).stdout);
  assert.deepEqual([line, column, suggestions[0].text], [2, 3, "应"]);
  assert.match(cli(["check", "--diff"], WRONG).stdout, /^-😀他因该到了。\r\n\+😀他应该到了。/m);
});

for (const encoding of ["utf-8", "bom", "utf-16le", "gb18030"]) {
  test(`fixing a ${encoding} file keeps its encoding and line ends`, () => {
    const folder = folderOf({ "a.txt": savedAs(encoding, WRONG) });
    assert.equal(cli(["check", "--fix", folder]).status, 0);
    assert.deepEqual(readFileSync(join(folder, "a.txt")), savedAs(encoding, RIGHT));
    assert.deepEqual(readdirSync(folder), ["a.txt"]);
  });
}

test("the user's lists are obeyed", () => {
  const folder = folderOf({ allow: "因该\n", "own.csv": "你好,您好\n" });
  const { stdout } = cli(
    ["check", "--allow", join(folder, "allow"), "--corrections", join(folder, "own.csv")],
    WRONG,
  );
  assert.match(stdout, /^.*:1:1: 你好 → 您好 \(user, 100%\)\n$/);
});

test("each line is checked in its own script, unless one is named", () => {
  const mixed = "他因该到学校了。\n他因該到學校了。\n";
  assert.equal(cli(["correct"], mixed).stdout, "他应该到学校了。\n他應該到學校了。\n");
  assert.match(cli(["check"], mixed).stdout, /:1:2: 因 → 应.*\n.*:2:2: 因 → 應.*\n$/);
  const { stdout, stderr } = cli(["check", "--script", "hans"], "他因該到學校了。\n");
  assert.deepEqual([stdout, stderr.includes("--script hant")], ["", true]);
});

test("a closed pipe ends the command quietly", async () => {
  const child = spawn(command, ["inspect", "--arpa", "lm-hans-cfs"]);
  const complaints = child.stderr.toArray();
  child.stdout.once("data", () => child.stdout.destroy());
  assert.deepEqual([(await once(child, "close"))[0], await complaints], [0, []]);
});

test("completions name the commands", () => {
  assert.match(cli(["completions", "bash"]).stdout, /abbreviate/);
});
