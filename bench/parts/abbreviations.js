// Accuracy of the abbreviator, the tables of its two papers, and the speed of training a CRF.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { testLines } from "../overlaps.js";
import { publish, shown } from "../pages.js";
import { command, data, evaluate, peers, pipe } from "../programs.js";

/** @type {(name: string) => string} */
const file = (name) => join(data, name);
const [TRAIN, TEST] = ["train", "test"].map((part) => file(`abbr-zh/zhang-sun.${part}.tsv`));
const ENGLISH_TEST = file("abbr-en/ab3p.test.tsv");

export function abbreviations() {
  /** @type {(...args: string[]) => Record<string, number>} */
  const predicted = (...args) => evaluate([...args, "--no-dictionary"]);
  /** @type {(figures: Record<string, number>, last: number, prefix?: string) => string} */
  const tops = (figures, last, prefix = "") =>
    [1, last].map((top) => `top ${top} ${shown(figures[`${prefix}top${top}`])}`).join(", ");
  const suggested = predicted("abbreviate", TEST);
  const expanded = predicted("expand", "--trainable", TRAIN, TEST);
  const defined = predicted("definitions", "-l", "en", file("abbr-en/ab3p.test.abstracts.jsonl"));
  const segmented = evaluate(
    ["annotate", "--no-dictionary", "-"],
    testLines("segmented/sighan2005-pku-test.txt.xz"),
  );
  publish("abbreviations", [
    ["Command", "Set", "Result"],
    ["`eval abbreviate`", "zhang-sun.test", tops(suggested, 3)],
    ["", "cege.dev", tops(predicted("abbreviate", file("abbr-zh/cege.dev.tsv")), 3)],
    ["", "ab3p.test, ignoring case", tops(predicted("abbreviate", "-l", "en", ENGLISH_TEST), 3)],
    ["`eval expand`", "zhang-sun.test", tops(expanded, 5)],
    ["", `Its ${expanded.trainable_rows} rows whose roots are all trained`, tops(expanded, 5, "trainable_")],
    [
      "`eval definitions`",
      "Ab3P's abstracts",
      `F1 ${shown(defined.f1)}, precision ${shown(defined.precision)}, recall ${shown(defined.recall)}`,
    ],
    ["`eval annotate`", "Words of sighan2005-pku-test", `F1 ${shown(segmented.f1)}`],
  ]);
  publish("abbreviation-top1", suggested.top1);
}

/** @type {(...args: string[]) => string[][][]} The Markdown tables that a subcommand of `eval` prints. */
const tables = (...args) =>
  (`${command(["eval", ...args]).join("\n")}\n`.match(/(^\|.*\n)+/gm) ?? []).map((table) =>
    table
      .split("\n")
      .filter((line) => /^\| /.test(line))
      .map((line) => line.slice(2, -2).split(" | ")),
  );

export function papers() {
  for (const [index, table] of tables("chang-lai-tables", "--train", TRAIN, "--test", TEST).entries())
    publish(`chang-lai-${index + 1}`, table);
  const [chinese] = tables("sun-tables", "--train", TRAIN, "--test", TEST);
  const training = ["bioadi", "schwartz-hearst"].flatMap((name) => [
    "--train",
    file(`abbr-en/${name}.train.tsv`),
  ]);
  const [english] = tables("sun-tables", "-l", "en", ...training, "--test", ENGLISH_TEST);
  publish("sun", [
    ["Model", "Optimiser", ...["zhang-sun", "ab3p"].flatMap((set) => [`${set}: top 1`, "2", "3", "Seconds"])],
    ...chinese.map((row, index) => [...row, ...english[index].slice(2)]).slice(1),
  ]);
}

export function training() {
  const started = performance.now();
  command(["train", "abbr", "--paper", TRAIN, "--out", join(peers, "abbr.bin")]);
  publish("crf-seconds", (performance.now() - started) / 1000);
  const script = fileURLToPath(new URL("../peers/crfsuite.py", import.meta.url));
  publish(
    "crfsuite-seconds",
    Number(pipe("env", [`PYTHONPATH=${join(peers, "python")}`, "python3", script, TRAIN])[0]),
  );
}
