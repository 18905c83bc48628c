// Stored models give the answers that the release which wrote them gave. Fixtures are never rewritten.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { loadAbbreviator, loadConverter, loadCorrector } from "hanlattice";
import { cli, folderOf, root } from "../support/index.js";

const fixture = (name) => join(root, "tests/fixtures", name);
const calls = readFileSync(fixture("answers-v1.jsonl"), "utf8").trim().split("\n").map(JSON.parse);
const model = readFileSync(fixture("lm-trigram-v1.bin"));
const abbreviator = (path) => loadAbbreviator({ model, abbreviationModel: readFileSync(path) });

function answersAsRecorded(name, job) {
  const own = calls.filter((call) => call.job === name);
  assert.notEqual(own.length, 0);
  for (const { method, input, options, answer } of own) {
    const found = job[method](input, options);
    // A later release may add fields.
    const keys = [...JSON.stringify(answer).matchAll(/"(\w+)":/g)].map(([, key]) => key);
    assert.equal(JSON.stringify(found, keys), JSON.stringify(answer, keys), input);
  }
}

test("models of version 1 answer as they did, to the last digit", async () => {
  answersAsRecorded("converter", await loadConverter({ model }));
  const spellingModel = readFileSync(fixture("spell-reranked-v1.bin"));
  answersAsRecorded("corrector", await loadCorrector({ model, spellingModel }));
  answersAsRecorded("chinese", await abbreviator(fixture("abbr-zh-reranked-v1.bin")));
  answersAsRecorded("english", await abbreviator(fixture("abbr-en-reranked-v1.bin")));
});

test("a model of version 1 that is added to becomes the current version, and answers as it did", async () => {
  const folder = folderOf({ "own.tsv": "石墨烯研究院\t墨研院\n" });
  for (const [language, name] of [
    ["zh", "chinese"],
    ["en", "english"],
  ]) {
    const [old, added] = [fixture(`abbr-${language}-reranked-v1.bin`), join(folder, `${language}.bin`)];
    assert.equal(
      cli(["train", "glossary", join(folder, "own.tsv"), "--adapt", old, "--out", added]).status,
      0,
    );
    answersAsRecorded(name, await abbreviator(added));
    const [before, after] = [old, added].map((path) => cli(["inspect", path]).stdout);
    assert.match(before, /format version 1\n/);
    assert.match(after, /format version 3\n/);
    assert.deepEqual(after.match(/reranker of .*/g), before.match(/reranker of .*/g));
  }
});

test("inspect names each reranker's features", () => {
  const { stdout } = cli(["inspect", "spell-hans", "abbr-zh", "abbr-en"]);
  assert.match(stdout, /reranker of edits.*context\.change\.cost/);
  assert.match(stdout, /reranker of full forms: \d+ trees of depth \d+, over .*short\.shape\.gaps/);
  assert.match(stdout, /reranker of definitions.*bracket\.square/);
});
