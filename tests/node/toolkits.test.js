// The files that we exchange with Moses and KenLM.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { cli, folderOf, root } from "../support/index.js";

/** Adds 清大, at a probability of a half, to a table of these rows. */
function extended(...rows) {
  const folder = folderOf({
    table: `${rows.join("\n")}\n`,
    "pairs.csv": "概率,简称,全称\n0.5,清大,清华大学\n",
  });
  const result = cli(["mine", "table", join(folder, "table"), "--pairs", join(folder, "pairs.csv")]);
  return { ...result, added: result.stdout.split("\n").filter((row) => row && !rows.includes(row)) };
}

test("logarithms are added to, so that an abbreviation's entry is the less likely", () => {
  const { added, stderr } = extended("清华 大学 ||| tsinghua ||| -1 0 -2 1");
  assert.deepEqual(added, ["清大 ||| tsinghua ||| -1.6931472 -0.6931472 -2.6931472 1"]);
  assert.match(stderr, /natural logarithms/);
});

test("an abbreviation is split as the table splits it", () => {
  const full = "清 华 大 学 ||| tsinghua ||| 0.5 0.5 ||| 0-0";
  assert.deepEqual(extended(full).added, ["清 大 ||| tsinghua ||| 0.25 0.25 ||| 0-0 1-0"]);
  const { added, stderr } = extended(
    "大学 ||| college ||| 1 1 ||| 0-0",
    full,
    "清 大 ||| tsinghua ||| 0.5 0.25 ||| 1-0",
  );
  assert.deepEqual(added, ["清 大 ||| tsinghua ||| 0.75 0.5 ||| 1-0"]);
  assert.match(stderr, /added 0 entries, and merged 1/);
});

test("hierarchical rules are extended, a wide space is a word, and what cannot be done is explained", () => {
  const rules = [
    "　 [X] ||| , [X] ||| 1 1 ||| 0-0",
    "清华 大学 [X] ||| tsinghua university [X] ||| 1 1 ||| 0-0 1-1",
  ];
  assert.deepEqual(extended(...rules).added, [
    "清大 [X] ||| tsinghua university [X] ||| 0.5 0.5 ||| 0-0 0-1",
  ]);
  assert.deepEqual(extended("　 ||| 　 ||| 1 1").added, []);
  assert.match(extended("清华|NR 大学|NN ||| tsinghua|NNP ||| 1 1").stderr, /factored table/);
  assert.match(extended("tsinghua ||| 清华 大学 ||| 1 1").stderr, /none of the 1 full forms.*from Chinese/);
});

/** KenLM's `query` program, which `./build.sh test` builds. */
const query = process.env.KENLM_QUERY;

for (const name of ["lm-v1.bin", "lm-v2.bin", "lm-trigram-v1.bin"]) {
  const exported = () => cli(["inspect", "--arpa", join(root, "tests/fixtures", name)]).stdout;
  test(`${name} is exported with bigrams, and what follows a sentence's start sums to one`, () => {
    const [, , unigrams, bigrams] = exported()
      .split(/^\\.*\n/m)
      .map((section) =>
        section
          .trim()
          .split("\n")
          .map((row) => row.split("\t")),
      );
    const weight = Number(unigrams.find(([, word]) => word === "<s>")[2]);
    const logs = new Map(unigrams.map(([log, word]) => [word, Number(log) + weight]));
    for (const [log, pair] of bigrams) if (pair.startsWith("<s> ")) logs.set(pair.slice(4), Number(log));
    assert.ok(Math.abs([...logs.values()].reduce((sum, log) => sum + 10 ** log, 0) - 1) < 1e-3);
  });

  test(`KenLM reads ${name}'s export`, () => {
    assert.ok(query, "run `./build.sh test`, or set KENLM_QUERY to KenLM's query program");
    const path = join(folderOf({ "lm.arpa": exported() }), "lm.arpa");
    const { stdout, stderr, error } = spawnSync(query, ["-v", "sentence", path], {
      input: "我\n",
      encoding: "utf8",
    });
    assert.ifError(error);
    const score = Number(stdout.match(/^Total: (\S+)/)?.[1]);
    assert.ok(score < 0 && score > -20, stderr);
  });
}
