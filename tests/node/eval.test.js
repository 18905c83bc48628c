// Each subcommand of `eval`, from its file to its figures, on cases that are worked out by hand. The
// tests in src/tools/eval have harder arithmetic; these show that the right answers reach it.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { cli, folderOf } from "../support/index.js";

function figures(args, ...lines) {
  const { status, stdout, stderr } = cli(["eval", ...args, "--json", "-"], `${lines.join("\n")}\n`);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

/** A unigram model. Its probabilities sum to one, and are few enough that packing does not merge them. */
function unigram() {
  const words = {
    北京: 1 / 4,
    "</s>": 1 / 4,
    大: 1 / 8,
    学: 1 / 8,
    北: 1 / 16,
    京: 1 / 16,
    背: 1 / 16,
    雪: 1 / 16,
  };
  const rows = Object.entries(words).map(([word, share]) => `${Math.log10(share)}\t${word}\n`);
  const folder = folderOf({
    "lm.arpa": `\\data\\\nngram 1=${rows.length + 1}\n\n\\1-grams:\n-99\t<s>\n${rows.join("")}\n\\end\\\n`,
  });
  const { status, stderr } = cli(["train", "arpa", join(folder, "lm.arpa"), "--out", join(folder, "lm.bin")]);
  assert.equal(status, 0, stderr);
  return ["--model", join(folder, "lm.bin")];
}
const model = unigram();

test("perplexity is per character along the best split, with the end of each clause", () => {
  // 北京 大 学 and its end have 2 + 3 + 3 + 2 bits, and 雪 and its end 4 + 2. That is 16 bits for 5
  // characters, so the perplexity is 2^3.2 = 9.19. Packing rounds each cost a little.
  const { characters, perplexity } = figures(["perplexity", ...model], "北京大学，雪。");
  assert.equal(characters, 5);
  assert.ok(Math.abs(perplexity - 9.19) < 0.05, String(perplexity));
});

test("conversion is scored by the first result", () => {
  // 学 is likelier than 雪, so the second row gets 1 character of 2: in all, 3 of 4, and 1 sentence of 2.
  assert.deepEqual(figures(["convert", ...model], "bei jing\t北京", "da xue\t大雪"), {
    rows: 2,
    characters: 75,
    sentences: 50,
  });
});

const [WRONG, RIGHT] = ["他因该到了。", "他应该到了。"];

test("correction is scored by whole sentences", () => {
  // The checker turns every input into RIGHT. So the first row is a hit, the second a
  // false positive, the third and fourth are missed, and the last two are rightly left alone.
  // Precision: 1 / 2. Recall: 1 / 3. F1: 2 / 5. False positives: 1 / 3.
  const lines = [
    `${WRONG}\t${RIGHT}`,
    `${WRONG}\t${WRONG}`,
    `${RIGHT}\t${WRONG}`,
    `${RIGHT}\t${WRONG}`,
    `${RIGHT}\t${RIGHT}`,
    `${RIGHT}\t${RIGHT}`,
  ];
  assert.deepEqual(figures(["correct"], ...lines), {
    rows: 6,
    precision: 50,
    recall: 33.33,
    f1: 40,
    false_positive_rate: 33.33,
  });
});

test("alarms are the findings in a thousand characters", () => {
  // There is 1 finding in 10 characters.
  assert.deepEqual(figures(["alarms"], WRONG, RIGHT), { characters: 10, findings: 1, per_thousand: 100 });
});

test("alternatives are scored by rank, and by the place of the first one's change", () => {
  // 問題 comes first. The second row wants a change at the same place, and the third at another, that
  // are never offered. Each top: 1 / 3. Location: 2 / 3.
  const rows = ["這個問題很重要", "這個鑫題很重要", "這個間題很鑫要"].map(
    (right) => `這個間題很重要\t${right}`,
  );
  assert.deepEqual(figures(["alternatives", "--script", "hant"], ...rows), {
    rows: 3,
    ...Object.fromEntries([1, 2, 3, 4, 5].map((top) => [`top${top}`, 33.33])),
    location: 66.67,
  });
});

test("suggestions and expansions are scored by rank", () => {
  // The first pair is known both ways. Neither form of the second can come from the other.
  const rows = ["环境保护\t环保", "北京大学\t清华"];
  assert.deepEqual(figures(["abbreviate"], ...rows), { rows: 2, top1: 50, top2: 50, top3: 50 });
  assert.deepEqual(figures(["expand"], ...rows), { rows: 2, top1: 50, top5: 50 });
});

test("definitions are pooled over texts, and a pair counts once in each", () => {
  const [hmm, crf] = [
    ["hidden Markov model", "HMM"],
    ["conditional random field", "CRF"],
  ];
  const texts = [
    // 2 are found, and 1 is expected, though it is listed twice: 1 is right.
    {
      text: "We set a hidden Markov model (HMM) against a conditional random field (CRF).",
      pairs: [hmm, hmm],
    },
    // 1 is found, and 3 are expected: 1 is right.
    { text: "It is a conditional random field (CRF).", pairs: [crf, hmm, ["random field", "CRF"]] },
  ];
  // Precision: 2 / 3. Recall: 2 / 4. F1: 4 / 7.
  assert.deepEqual(
    figures(["definitions", "--language", "en"], ...texts.map((text) => JSON.stringify(text))),
    {
      pairs: 4,
      precision: 66.67,
      recall: 50,
      f1: 57.14,
    },
  );
});

test("segmentation is scored by the words that annotate finds", () => {
  // The model splits the line into 北京 大 学 。, of which the first and last are among the 3 expected.
  // Precision: 2 / 4. Recall: 2 / 3. F1: 4 / 7.
  assert.deepEqual(figures(["annotate", "--no-dictionary", ...model], "北京 大学 。"), {
    words: 3,
    precision: 50,
    recall: 66.67,
    f1: 57.14,
  });
});
