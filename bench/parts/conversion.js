// Accuracy of conversion, perplexity, and the two estimates of frequent strings.

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { testRows } from "../overlaps.js";
import { publish, published, whole } from "../pages.js";
import { cache, command, data, evaluate, modelOf, ours, peer } from "../programs.js";

/** @type {(engine: import("../programs.js").Engine, set: string, retype?: (syllables: string) => string) => number} */
function accuracy(engine, set, retype = String) {
  const cases = testRows(`pinyin/${set}.test.tsv`);
  const { outputs } = engine(
    cases.map(([input]) => retype(input)),
    set.slice(0, 4),
  );
  const marks = cases.flatMap(([, expected], row) =>
    [...expected].map((c, index) => c === [...outputs[row]][index]),
  );
  return (100 * marks.filter(Boolean).length) / marks.length;
}

/** @type {(engine: import("../programs.js").Engine) => Record<string, number>} */
function scores(engine) {
  const [everyday, travel, news] = ["everyday", "travel", "news"].map((set) =>
    accuracy(engine, `hans-${set}`),
  );
  /** @type {(dropped: RegExp) => number} */
  const retyped = (dropped) => accuracy(engine, "hans-everyday", (input) => input.replace(dropped, ""));
  return {
    sms: accuracy(engine, "hans-sms"),
    everyday,
    travel,
    news,
    mean: (everyday + travel + news) / 3,
    "hant-sinica": accuracy(engine, "hant-sinica"),
    unspaced: retyped(/ /g),
    initials: retyped(/\B\w/g),
  };
}

/** @type {() => import("../pages.js").Cell[]} The row of `cfs-paper`, which takes long to train. Without that model, the last figures stay and are marked. */
function baselineRow() {
  const label = "`cfs-paper`";
  if (["hans", "hant"].every((script) => existsSync(modelOf("cfs-paper", script))))
    return [label, ...Object.values(scores(ours("cfs-paper")))];
  const [[last, ...figures]] = published("conversion").filter(([name]) => name.startsWith(label));
  return [last === label ? `${label}, an earlier run` : last, ...figures];
}

export function conversion() {
  const results = Object.fromEntries([
    ...["tiny", "small", "large", "cfs"].map((model) => [`\`${model}\``, scores(ours(model))]),
    ...["libime", "libpinyin"].map((name) => [name, scores(peer(name))]),
  ]);
  const body = Object.entries(results).map(([name, row]) => [name, ...Object.values(row)]);
  publish("conversion", [["Engine", ...Object.keys(results.libime)], ...body, baselineRow()]);

  const engines = ["`tiny`", "`small`", "`large`", "libime", "libpinyin"];
  const sizes = ["tiny", "small", "large"].map(
    (size) => statSync(new URL(`../../pkg/models/lm-hans-${size}.bin`, import.meta.url)).size / 1e6,
  );
  const figures = [
    ...["sms", "mean", "hant-sinica"].map((set) => engines.map((name) => results[name][set])),
    [...sizes, "23", "50"],
  ];
  const labels = {
    headline: [
      "Characters right, %",
      "Text messages",
      "Other Simplified text",
      "Traditional text",
      "Model, MB",
    ],
    "headline-zh": ["字准确率，%", "短信", "其他简体文本", "繁体文本", "模型大小，MB"],
  };
  for (const [name, names] of Object.entries(labels))
    publish(
      name,
      [engines, ...figures].map((row, index) => [names[index], ...row]),
    );
}

/** @type {(description: string) => string[]} The number of strings, and the share of each length. */
function lengths(description) {
  const [, count, shares] = description.match(/(\d+), by length (.*)/) ?? [];
  return [
    whole(Number(count)),
    ...(shares.match(/[\d.]+(?=%)/g) ?? []).map((share) => Number(share).toFixed(1)),
  ];
}

export function strings() {
  const models = [
    ["`cfs-paper`", modelOf("cfs-paper", "hans")],
    ["`cfs`", "lm-hans-cfs"],
  ];
  publish("strings", [
    ["Strings", "Number", ..."1 2 3 4 5 6 7 8 9 10".split(" ")],
    ["All found", ...lengths(readFileSync(join(cache, "cfs-paper.log"), "utf8"))],
    ...models.map(([name, model]) => [name, ...lengths(command(["inspect", model]).join("\n"))]),
  ]);
}

export function perplexity() {
  /** @type {(model: string, script: string, region: string) => number} */
  const measure = (model, script, region) =>
    evaluate(["perplexity", "-s", script, "-m", model, join(data, `parallel/ntrex-${region}.tsv.xz`)])
      .perplexity;
  publish("perplexity", [
    ["Perplexity", "Simplified", "Traditional"],
    ...["cfs", "small", "large"].map((model) => [
      `\`${model}\``,
      measure(model, "hans", "cn"),
      measure(model, "hant", "tw"),
    ]),
  ]);
}
