// How much the miners find in the corpus, and how much of that is right.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { shareRight } from "../labels.js";
import { publish, whole } from "../pages.js";
import { data, peers, pipe, rows } from "../programs.js";
import { translation } from "./translation.js";

const CORPUS = [join(data, "corpus")];
const PART = ["voa-chinese", "prc-work-reports"].map((name) => join(data, `corpus/${name}.jsonl.xz`));

/** @type {(...args: string[]) => { pairs: string[], seconds: string, megabytes: string }} */
function mine(...args) {
  const usage = join(peers, "usage");
  const timed = ["-f", "%e %M", "-o", usage, join(peers, "hanlattice")];
  const lines = pipe("/usr/bin/time", [...timed, "mine", ...args, "-s", "hans", "--memory", "1GB"]);
  const [seconds, kibibytes] = readFileSync(usage, "utf8").split(" ").map(Number);
  const pairs = lines.slice(1).map((line) => line.split("\t", 2).join("\t"));
  return { pairs, seconds: whole(seconds), megabytes: whole((kibibytes * 1024) / 1e6) };
}

/** @type {(forms: string[]) => Set<string>} Those of `forms` that the corpus has, as they are written. */
function occurring(forms) {
  /** @type {Map<string, Set<string>>} */
  const missing = new Map(forms.map((form) => [form.slice(0, 2), new Set()]));
  for (const form of forms) missing.get(form.slice(0, 2))?.add(form);
  const found = new Set();
  for (const name of readdirSync(CORPUS[0])) {
    for (const [text] of rows(`corpus/${name}`)) {
      for (let at = 0; at < text.length; at++) {
        const beginning = missing.get(text.slice(at, at + 2));
        for (const form of beginning ?? [])
          if (text.startsWith(form, at) && beginning?.delete(form)) found.add(form);
      }
    }
  }
  return found;
}

export async function mining() {
  const scored = mine("pairs", ...CORPUS);
  await translation(scored.pairs);
  /** @type {(method: string, text: string, labels: string, run: ReturnType<typeof mine>) => (string | number)[]} */
  const row = (method, text, labels, { pairs, seconds, megabytes }) => [
    method,
    text,
    whole(pairs.length),
    shareRight(labels, pairs),
    seconds,
    megabytes,
  ];
  publish("mining", [
    ["Method", "Text", "Pairs", "Right, % of 200 model-labelled", "Seconds", "Peak MB"],
    row("`mine pairs`", "The corpus", "pairs", scored),
    row(
      "`--method plain`, Li and Yarowsky's",
      "A tenth",
      "pairs",
      mine("pairs", "--method", "plain", ...PART),
    ),
    row(
      "`--method pattern`, their baseline",
      "A tenth",
      "pairs",
      mine("pairs", "--method", "pattern", ...PART),
    ),
    row("`mine atomic`", "The corpus", "atoms", mine("atomic", ...CORPUS)),
  ]);
  const known = rows("abbr-zh/zhang-sun.train.tsv")
    .filter(([, short]) => short.length > 1)
    .map((cells) => cells.slice(0, 2));
  const [present, found] = [occurring(known.flat()), new Set(scored.pairs)];
  const findable = known.filter((pair) => pair.every((form) => present.has(form)));
  publish(
    "mining-recall",
    (100 * findable.filter((pair) => found.has(pair.join("\t"))).length) / findable.length,
  );
}
