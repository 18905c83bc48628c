// Scores a sample of some results by the model-labelled judgements in labels/.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { peers } from "./programs.js";

const SAMPLE = 200;

/** @type {(name: string, results: string[]) => boolean[]} Whether the list `name` calls each result right. */
export function judge(name, results) {
  const lines = readFileSync(new URL(`labels/${name}.tsv`, import.meta.url), "utf8").split("\n");
  const labels = new Map(
    lines.map((line) => [line.replace(/\t(right|wrong)$/, ""), line.endsWith("\tright")]),
  );
  const missing = new Set(results.filter((result) => !labels.has(result)));
  if (missing.size > 0) {
    const path = join(peers, `unlabelled-${name}.tsv`);
    writeFileSync(path, `${[...missing].join("\n")}\n`);
    throw new Error(`label the ${missing.size} rows of ${path}, and add them to bench/labels/${name}.tsv`);
  }
  return results.map((result) => labels.get(result) === true);
}

/**
 * The percentage of a sample of `results` that the list `name` calls right. The sample is those with
 * the lowest hashes, so it changes only as far as the results do.
 * @type {(name: string, results: string[]) => number}
 */
export function shareRight(name, results) {
  const hashed = results.map((result) => [createHash("sha256").update(result).digest("hex"), result]);
  const sample = hashed
    .sort()
    .slice(0, SAMPLE)
    .map(([, result]) => result);
  return (100 * judge(name, sample).filter(Boolean).length) / sample.length;
}
