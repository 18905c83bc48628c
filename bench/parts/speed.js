// Speed beside libime, and on long inputs.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { publish, whole } from "../pages.js";
import { ours, peer, rows } from "../programs.js";

const [small, large, libime] = [ours("small"), ours("large"), peer("libime")];

/** @type {(measure: () => number) => number} */
const median = (measure) => [measure(), measure(), measure()].sort((a, b) => a - b)[1];

/** @type {(engine: import("../programs.js").Engine, lines: string[], ...flags: string[]) => number} Microseconds for a syllable or a character. */
function pace(engine, lines, ...flags) {
  const units = flags[0] === "--check" ? lines.join("").length : lines.join(" ").split(" ").length;
  return median(() => (1000 * engine(lines, "hans", ...flags).converting) / units);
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

export function speed() {
  const [everyday, news] = ["everyday", "news"].map((set) =>
    rows(`pinyin/hans-${set}.test.tsv`).map(([input]) => input),
  );
  const prose = rows("pinyin/hans-news.test.tsv").map(([, text]) => text);
  /** @type {(what: string, measure: (engine: import("../programs.js").Engine) => number, theirs?: number) => (string | number)[]} */
  const compare = (what, measure, theirs = measure(libime)) => {
    const own = [small, large].map(measure);
    return [what, ...own, theirs, ...own.map((time) => theirs / time)];
  };
  const sentence = pace(libime, everyday);
  const body = [
    compare("everyday, µs a syllable", (engine) => pace(engine, everyday), sentence),
    compare("The same, with `limit: 1`", (engine) => pace(engine, everyday, "--top1"), sentence),
    compare("The same, key by key", (engine) => pace(engine, everyday, "--keys")),
    compare("news, µs a syllable", (engine) => pace(engine, news)),
    compare("Checking a character, against a syllable", (engine) => pace(engine, prose, "--check"), sentence),
    compare("Loading, ms", (engine) => median(() => engine(["ni"]).loading)),
  ];
  publish("speed", [
    ["Median of three cold runs", "`small`", "`large`", "libime", "Ratio, `small`", "Ratio, `large`"],
    ...body,
  ]);
  publish("speed-ratio", body[0][4]);
  longInputs(news, prose);
  publish(
    "wasm-size",
    whole(gzipSync(readFileSync(new URL("../../pkg/wasm/hanlattice.wasm", import.meta.url))).length / 1000),
  );
}
