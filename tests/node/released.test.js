// What has been released stays. tests/library/released.rs does the same for the Rust library.

import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { loadAbbreviator, loadConverter, loadCorrector } from "hanlattice";
import { read } from "../support/docs.js";
import { command, root } from "../support/index.js";
import { surface } from "../support/surface.js";

const LIST = "tests/fixtures/released.txt";
const released = read(LIST).trimEnd().split("\n");
const current = await surface(root, command);

test("no released export, type, option, subcommand or flag has gone or changed", () => {
  assert.deepEqual(
    released.filter((line) => !current.includes(line)),
    [],
  );
});

test("whatever is new is on the list", () => {
  const added = current.filter((line) => !released.includes(line));
  if (process.env.HANLATTICE_RELEASE)
    appendFileSync(join(root, LIST), added.map((line) => `${line}\n`).join(""));
  else assert.deepEqual(added, [], `run this test with HANLATTICE_RELEASE=1 to add these to ${LIST}`);
});

/** The members of an interface on the list, with those of its parents. */
function members(name) {
  const own = released.flatMap((line) => line.match(`^interface ${name} (.*)`)?.slice(1) ?? []);
  return own.flatMap((line) => (line.startsWith("extends ") ? members(line.slice(8)) : line.match(/^\w+/)));
}

const [ime, checker, abbreviator] = [await loadConverter(), await loadCorrector(), await loadAbbreviator()];

test("each object has the methods that its type declares", () => {
  const objects = {
    Converter: ime,
    Composition: ime.compose(),
    Corrector: checker,
    Abbreviator: abbreviator,
  };
  for (const [name, object] of Object.entries(objects)) {
    assert.ok(members(name).length > 5);
    assert.deepEqual(
      members(name).filter((method) => typeof object[method] !== "function"),
      [],
    );
  }
});

test("each option that a type declares is read, since a value of the wrong type is refused", async () => {
  const takers = {
    ConverterOptions: loadConverter,
    CorrectorOptions: loadCorrector,
    AbbreviatorOptions: loadAbbreviator,
    ConvertOptions: (options) => ime.convert("ni", options),
    ComposeOptions: ime.compose,
    ImportOptions: (options) => ime.importDictionary("", options),
    CheckOptions: (options) => checker.check("你好", options),
    SuggestOptions: (options) => abbreviator.suggest("北京大学", options),
    ExpandOptions: (options) => abbreviator.expand("北大", options),
  };
  for (const [name, take] of Object.entries(takers)) {
    assert.notEqual(members(name).length, 0);
    for (const option of members(name))
      await assert.rejects(
        async () => take({ [option]: -7 }),
        { code: "INVALID_ARGUMENT" },
        `${name}.${option}`,
      );
  }
});
