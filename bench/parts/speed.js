// Speed beside libime, and on long inputs.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { firstCandidate, inChromium } from "../chromium.js";
import { publish, whole } from "../pages.js";
import { ours, peer, rows } from "../programs.js";

const [small, large, libime] = [ours("small"), ours("large"), peer("libime")];
const ENGINES = [small, large, inChromium("large")];
const ROUNDS = 5;

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @typedef {import("../programs.js").Run} Run */

/** @type {(lines: string[], mode?: string, peerLines?: string[]) => Promise<Run[][]>} The runs of our three engines and of libime. They take turns, since a machine's speed drifts. Given `peerLines`, libime converts those. */
async function race(lines, mode, peerLines) {
  /** @type {Run[][]} */
  const runs = [[], [], [], []];
  const flags = mode ? [mode] : [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, engine] of ENGINES.entries()) runs[index].push(await engine(lines, "hans", ...flags));
    runs[3].push(peerLines ? libime(peerLines, "hans") : libime(lines, "hans", ...flags));
  }
  return runs;
}

/** @type {(runs: Run[][], units: number) => number[]} Each engine's microseconds for one of the `units`. */
const paces = (runs, units) => runs.map((own) => (1000 * median(own.map((run) => run.converting))) / units);
/** @type {(lines: string[]) => number} */
const syllables = (lines) => lines.join(" ").split(" ").length;

async function firstVisit() {
  const visits = [];
  for (let round = 0; round < ROUNDS; round++) visits.push(await firstCandidate(4, 150));
  const { seconds, requests, bytes } = visits.sort((a, b) => a.seconds - b.seconds)[ROUNDS >> 1];
  publish(
    "first-visit",
    `${seconds.toFixed(1)} s, after ${requests} requests and ${(bytes / 1e6).toFixed(1)} MB`,
  );
}

/** @type {(news: string[], prose: string[]) => void} */
function longInputs(news, prose) {
  /** @type {(what: string, run: import("../programs.js").Run) => (string | number)[]} */
  const row = (what, run) => [what, whole(run.converting), (run.memory ?? 0) / 1e6];
  // Each clause is made of two, so that none repeats and none is answered from the checker's memory.
  /** @type {(_: unknown, index: number) => string} */
  const clause = (_, index) =>
    prose[index % prose.length] + prose[(index + 1 + Math.floor(index / prose.length)) % prose.length];
  publish("long-inputs", [
    ["One input, with `large`", "ms", "wasm memory, MB"],
    ...[1000, 10_000].map((count) =>
      row(`${whole(count)} syllables`, large([news.join(" ").split(" ").slice(0, count).join(" ")])),
    ),
    ...[100_000, 1_000_000].map((count) => {
      const text = Array.from({ length: count / 8 }, clause)
        .join("。")
        .slice(0, count);
      return row(`${whole(count)} characters checked`, large([text], "hans", "--check"));
    }),
  ]);
}

export async function speed() {
  const [sms, news] = ["sms", "news"].map((set) =>
    rows(`pinyin/hans-${set}.test.tsv`).map(([input]) => input),
  );
  const prose = rows("pinyin/hans-news.test.tsv").map(([, text]) => text);
  const [messages, articles, keys] = [await race(sms), await race(news), await race(sms, "--keys")];
  const [checks, perSyllable] = [await race(prose, "--check", news), paces(articles, syllables(news))];
  /** @type {(what: string, figures: number[]) => (string | number)[]} */
  const row = (what, [own, node, browser, theirs]) => [
    what,
    own,
    node,
    browser,
    theirs,
    theirs / node,
    theirs / browser,
  ];
  const [converted, slow] = [
    paces(messages, syllables(sms)),
    keys.slice(0, 3).map((runs) => 1000 * median(runs.map((run) => run.slowKey ?? 0))),
  ];
  publish("speed", [
    ["µs", "`small`", "`large`", "`large`, Chromium", "libime", "Ratio", "Ratio, Chromium"],
    row("hans-sms, a syllable", converted),
    row("hans-news, a syllable", perSyllable),
    row("hans-sms key by key, a syllable", paces(keys, syllables(sms))),
    ["The 99th percentile of one key", ...slow, "", "", ""],
    row("Checking a character of news, against a syllable", [
      ...paces(checks.slice(0, 3), prose.join("").length),
      paces(checks, syllables(news))[3],
    ]),
    row(
      "Loading, in ms",
      messages.map((runs) => median(runs.map((run) => run.loading))),
    ),
  ]);
  publish("speed-ratio", converted[3] / converted[0]);
  longInputs(news, prose);
  await firstVisit();
  for (const name of ["converter", "hanlattice"]) {
    const wasm = readFileSync(new URL(`../../pkg/wasm/${name}.wasm`, import.meta.url));
    publish(`${name}-wasm`, whole(gzipSync(wasm).length / 1000));
  }
}
