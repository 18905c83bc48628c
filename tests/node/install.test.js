import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { install, installTarball, run, scratch, snapshot, target } from "../support/index.js";

const PROGRAM = `
import { loadAbbreviator, loadConverter, loadCorrector } from "hanlattice";
console.log((await loadConverter()).convert("woaibeijing")[0].text);
console.log((await loadCorrector({ script: "hant" })).alternatives("這個間題很重要")[0].text);
console.log((await loadAbbreviator()).suggest("环境保护")[0].text);
`;
const EXPECTED = "我爱北京\n這個問題很重要\n环保\n";
const repository = pathToFileURL(snapshot()).href;

function runProgram(project) {
  writeFileSync(join(project, "main.mjs"), PROGRAM);
  return run(project, "node", "main.mjs");
}

test("the packed tarball installs and runs the three jobs", () => {
  assert.equal(runProgram(installTarball()), EXPECTED);
});

test("a git URL installs with npm and runs the three jobs", () => {
  const project = scratch();
  install(project, `git+${repository}`);
  assert.equal(runProgram(project), EXPECTED);
});

test("a git URL installs with cargo and runs the three jobs", () => {
  const home = scratch();
  // Sharing the target folder saves compiling the dependencies a second time, and the crate itself
  // compiles several times as fast unoptimised.
  run(
    home,
    "cargo",
    "install",
    "--debug",
    "--config=profile.dev.package.hanlattice.opt-level=0",
    "--locked",
    "--git",
    repository,
    "--root",
    home,
    "--target-dir",
    target,
    "hanlattice",
  );
  const installed = (...args) => run(home, join(home, "bin/hanlattice"), ...args);
  const output = [
    installed("convert", "woaibeijing"),
    installed("correct", "--script=hant", "--top=1", "這個間題很重要"),
    installed("abbreviate", "环境保护"),
  ];
  assert.equal(output.join(""), EXPECTED);
});
