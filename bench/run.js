// Measures the built package beside its peers, and prints Markdown tables.
// usage: node bench/run.js DATA PEERS [accuracy | speed | training]

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const [data, peers, only] = process.argv.slice(2);

/** @typedef {{ outputs: string[], loading: number, converting: number, memory?: number }} Run */
/** @typedef {(lines: string[], script?: string, ...flags: string[]) => Run} Engine */

/** @type {(program: string, args: string[], lines: string[]) => string[]} */
const pipe = (program, args, lines) =>
  execFileSync(program, args, {
    input: `${lines.join("\n")}\n`,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    stdio: "pipe",
  })
    .split("\n")
    .slice(0, -1);
/** @type {(outputs: string[]) => Run} */
const parse = (outputs) => ({ ...JSON.parse(outputs.pop() ?? ""), outputs });

/** @type {(name: string) => Engine} */
const peer =
  (name) =>
  (lines, script, ...flags) => {
    const run = parse(pipe(join(peers, name), flags, lines));
    return script === "hant" ? { ...run, outputs: pipe("opencc", ["-c", "s2tw"], run.outputs) } : run;
  };
const driver = fileURLToPath(new URL("peers/hanlattice.js", import.meta.url));
/** @type {(model: string) => Engine} */
const ours =
  (model) =>
  (lines, script = "hans", ...flags) =>
    parse(pipe(process.execPath, [driver, script, model, ...flags], lines));

/** @type {(name: string) => string[][]} */
const rows = (name) =>
  readFileSync(join(data, name), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
/** @type {(...cells: (string | number)[]) => void} */
const print = (...cells) =>
  console.log(`| ${cells.map((cell) => (typeof cell === "number" ? cell.toFixed(1) : cell)).join(" | ")} |`);
/** @type {(...cells: string[]) => void} */
function heading(...cells) {
  console.log();
  print(...cells);
  print(...cells.map(() => "---"));
}

/** @type {(engine: Engine, set: string, retype?: (syllables: string) => string) => number} */
function accuracy(engine, set, retype = String) {
  const cases = rows(`pinyin/${set}.test.tsv`);
  const { outputs } = engine(
    cases.map(([input]) => retype(input)),
    set.slice(0, 4),
  );
  const marks = cases.flatMap(([, expected], row) =>
    [...expected].map((c, index) => c === [...outputs[row]][index]),
  );
  return (100 * marks.filter(Boolean).length) / marks.length;
}

if (!only || only === "accuracy") {
  const sets = ["hans-everyday", "hans-travel", "hans-news"];
  heading("Characters right, %", ...sets, "mean", "hant-sinica", "unspaced", "initials");
  const engines = {
    large: ours("large"),
    small: ours("small"),
    cfs: ours("cfs"),
    libime: peer("libime"),
    libpinyin: peer("libpinyin"),
  };
  for (const [name, engine] of Object.entries(engines)) {
    const scores = sets.map((set) => accuracy(engine, set));
    const retyped = [/ /g, /\B\w/g].map((dropped) =>
      accuracy(engine, sets[0], (input) => input.replace(dropped, "")),
    );
    print(
      name,
      ...scores,
      (scores.reduce((a, b) => a + b) / 3).toFixed(2),
      accuracy(engine, "hant-sinica"),
      ...retyped,
    );
  }
}

if (!only || only === "speed") {
  const [large, libime] = [ours("large"), peer("libime")];
  /** @type {(measure: () => number) => number} */
  const median = (measure) => [measure(), measure(), measure()].sort((a, b) => a - b)[1];
  /** @type {(engine: Engine, lines: string[], ...flags: string[]) => number} Microseconds for a syllable or a character. */
  const pace = (engine, lines, ...flags) => {
    const units = flags[0] === "--check" ? lines.join("").length : lines.join(" ").split(" ").length;
    return median(() => (1000 * engine(lines, "hans", ...flags).converting) / units);
  };
  const [everyday, news] = ["everyday", "news"].map((set) =>
    rows(`pinyin/hans-${set}.test.tsv`).map(([input]) => input),
  );
  /** @type {(what: string, ours: number, theirs: number) => void} */
  const compare = (what, ours, theirs) => print(what, ours, theirs, `${(theirs / ours).toFixed(1)}×`);

  heading("Median of three cold runs", "large, in wasm", "libime, native", "ratio");
  const whole = pace(libime, everyday);
  compare("hans-everyday, µs a syllable", pace(large, everyday), whole);
  compare("the same, our five best", pace(large, everyday, "--top5"), whole);
  compare("the same, key by key", pace(large, everyday, "--keys"), pace(libime, everyday, "--keys"));
  compare("hans-news, µs a syllable", pace(large, news), pace(libime, news));
  const prose = rows("pinyin/hans-news.test.tsv").map(([, text]) => text);
  compare("checking a character, against a syllable", pace(large, prose, "--check"), whole);
  compare(
    "loading, ms",
    median(() => large(["ni"]).loading),
    median(() => libime(["ni"]).loading),
  );

  heading("One input, with large", "ms", "wasm memory, MB");
  for (const count of [1000, 10_000]) {
    const run = large([news.join(" ").split(" ").slice(0, count).join(" ")]);
    print(`${count} syllables`, run.converting, (run.memory ?? 0) / 1e6);
  }
  for (const count of [100_000, 1_000_000]) {
    // Each clause is made of two, so that none repeats and none is answered from the checker's memory.
    const clause = (/** @type {unknown} */ _, /** @type {number} */ index) =>
      prose[index % prose.length] + prose[(index + 1 + Math.floor(index / prose.length)) % prose.length];
    const run = large(
      [
        Array.from({ length: count / 8 }, clause)
          .join("。")
          .slice(0, count),
      ],
      "hans",
      "--check",
    );
    print(`${count} characters checked`, run.converting, (run.memory ?? 0) / 1e6);
  }
  print("hans-news, key by key", "", (large(news, "hans", "--keys").memory ?? 0) / 1e6);
}

if (!only || only === "training") {
  const pairs = join(data, "abbr-zh/zhang-sun.train.tsv");
  const started = performance.now();
  pipe(join(peers, "hanlattice"), ["train", "abbr", "--paper", pairs, "--out", join(peers, "abbr.bin")], []);
  const seconds = (performance.now() - started) / 1000;
  const script = fileURLToPath(new URL("peers/crfsuite.py", import.meta.url));
  heading("Training on zhang-sun, s", "ours, the whole command", "CRFsuite, training alone");
  print(
    "CRF with GI labels",
    seconds,
    Number(pipe("env", [`PYTHONPATH=${join(peers, "python")}`, "python3", script, pairs], [])[0]),
  );
}
