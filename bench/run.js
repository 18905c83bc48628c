// Measures the built package and the command beside their peers, and writes the figures into the docs.
// usage: node bench/run.js DATA PEERS CACHE [PART,...]

import { overlaps } from "./overlaps.js";
import { abbreviations, papers, training } from "./parts/abbreviations.js";
import { conversion, perplexity, strings } from "./parts/conversion.js";
import { mining } from "./parts/mining.js";
import { reading } from "./parts/reading.js";
import { speed } from "./parts/speed.js";
import { spelling } from "./parts/spelling.js";
import { typing } from "./parts/typing.js";

/** @type {Record<string, () => void | Promise<void>>} */
const parts = {
  overlaps,
  conversion,
  perplexity,
  typing,
  speed,
  strings,
  spelling,
  abbreviations,
  reading,
  training,
  papers,
  mining,
};
const wanted = process.argv[5]?.split(",") ?? Object.keys(parts);
const unknown = wanted.find((name) => !Object.hasOwn(parts, name));
if (unknown) throw new Error(`there is no part ${unknown}; there are ${Object.keys(parts).join(", ")}`);
for (const name of wanted) await parts[name]();
