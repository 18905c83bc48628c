// Runs the package, the command and the peers on the data.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The data folder; the folder of built peers and of the command; and the recipe's cache. */
export const [data, peers, cache] = process.argv.slice(2);
/** The tables that recipe/prepare.js has made. */
export const tables = join(cache, "../tables");

/** @typedef {{ outputs: string[], loading: number, converting: number, memory?: number, slowKey?: number }} Run */
/** @typedef {(lines: string[], script?: string, ...flags: string[]) => Run} Engine */

/** @type {(program: string, args: string[], lines?: string[]) => string[]} */
export const pipe = (program, args, lines) =>
  execFileSync(program, args, {
    input: lines && `${lines.join("\n")}\n`,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    stdio: "pipe",
  })
    .split("\n")
    .slice(0, -1);

/** @type {(args: string[], lines?: string[]) => string[]} */
export const command = (args, lines) => pipe(join(peers, "hanlattice"), args, lines);

/** @type {(args: string[], lines?: string[]) => Record<string, number>} The figures of `hanlattice eval`. */
export const evaluate = (args, lines) => JSON.parse(command(["eval", ...args, "--json"], lines)[0]);

/** @type {(outputs: string[]) => Run} */
const parse = (outputs) => ({ ...JSON.parse(outputs.pop() ?? ""), outputs });

/** @type {(name: string) => Engine} */
export const peer =
  (name) =>
  (lines, script, ...flags) => {
    const run = parse(pipe(join(peers, name), flags, lines));
    return script === "hant" ? { ...run, outputs: pipe("opencc", ["-c", "s2tw"], run.outputs) } : run;
  };

/** @type {(model: string, script: string) => string} The package's name for a model, or a baseline's path. */
export const modelOf = (model, script) =>
  model === "cfs-paper" ? join(cache, `lm-${script}-${model}.bin`) : model;

const driver = fileURLToPath(new URL("peers/hanlattice.js", import.meta.url));
/** @type {(model: string) => Engine} */
export const ours =
  (model) =>
  (lines, script = "hans", ...flags) =>
    parse(pipe(process.execPath, [driver, script, modelOf(model, script), ...flags], lines));

/** @type {(name: string) => string[]} The lines of a file in the data folder, blank ones included. */
export function lines(name) {
  const path = join(data, name);
  return name.endsWith(".xz") ? pipe("xz", ["-dc", path]) : readFileSync(path, "utf8").split("\n");
}

/** @type {(name: string) => string[][]} The rows of a file in the data folder. */
export const rows = (name) =>
  lines(name)
    .filter(Boolean)
    .map((line) => line.split("\t"));
