// The two wasm files side by side: which is downloaded, what they share, and that one survives the other's failure.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inFreshProcess } from "../support/engines.js";

const MODELS = ["lm-hans-small.bin", "spell-hans.bin"];

/** Loads each group of jobs together, and the groups in turn. A job is its name, and perhaps its own `wasm`. */
async function loadAndAsk({ loadConverter, loadCorrector, site }, groups) {
  const jobs = [];
  const load = async (job) => {
    const [name, file] = job.split(" ");
    const options = file && { wasm: `${site}/pkg/wasm/${file}` };
    const progress = [];
    const onProgress = ({ loaded, total }) => progress.push(loaded / total);
    const loaded = await (name === "converter" ? loadConverter : loadCorrector)({ ...options, onProgress });
    if (progress.at(-1) !== 1) throw new Error(`the progress of ${job} ended at ${progress.at(-1)}`);
    return () => loaded.convert?.("nihao")[0].text ?? loaded.correct("他因该到了");
  };
  for (const group of groups)
    jobs.push(
      ...(await Promise.all(
        group.map((job) => load(job).catch((error) => () => error.code ?? error.message)),
      )),
    );
  return jobs.map((ask) => ask());
}

for (const [groups, wasm, failing] of [
  [
    [["converter"], ["corrector"], ["converter"]],
    ["converter.wasm", "hanlattice.wasm"],
  ],
  [[["corrector"], ["converter"]], ["hanlattice.wasm"]],
  [[["converter", "corrector"]], ["hanlattice.wasm"]],
  [[["corrector", "converter"]], ["hanlattice.wasm"]],
  [[["converter converter.wasm", "corrector"]], ["hanlattice.wasm", "own converter.wasm"]],
  [[["corrector", "converter converter.wasm"]], ["hanlattice.wasm", "own converter.wasm"]],
  [[["converter hanlattice.wasm", "corrector"]], ["own hanlattice.wasm"]],
  [[["corrector", "converter hanlattice.wasm"]], ["own hanlattice.wasm"]],
  [[["converter hanlattice.wasm"], ["corrector"]], ["own hanlattice.wasm"]],
  [[["converter", "corrector hanlattice.wasm"]], ["own hanlattice.wasm"]],
  [
    [["converter converter.wasm", "corrector hanlattice.wasm"]],
    ["own converter.wasm", "own hanlattice.wasm"],
  ],
  [
    [["corrector converter.wasm", "converter"], ["corrector"]],
    ["converter.wasm", "hanlattice.wasm", "own converter.wasm", "spell-hans.bin"],
    { "corrector converter.wasm": "WASM_FAILED" },
  ],
  [
    [["converter missing.wasm", "corrector"]],
    ["hanlattice.wasm", "own missing.wasm"],
    { "converter missing.wasm": "DOWNLOAD_FAILED" },
  ],
  [
    [["corrector missing.wasm", "converter"]],
    ["converter.wasm", "own missing.wasm"],
    { "corrector missing.wasm": "DOWNLOAD_FAILED" },
  ],
]) {
  test(`loading ${groups.map((group) => group.join(" with ")).join(", then ")}`, async (t) => {
    const { result, read } = await inFreshProcess(t, loadAndAsk, { argument: groups });
    const answer = (job) => failing?.[job] ?? (job.startsWith("converter") ? "你好" : "他应该到了");
    assert.deepEqual(result, groups.flat().map(answer));
    assert.deepEqual(read, [...wasm, ...MODELS].sort());
  });
}

test("a model of any format version is copied between engines, and outlives the job that fetched it", async (t) => {
  const names = ["lm-v1.bin", "lm-v2.bin", "lm-trigram-v1.bin"];
  const scenario = async ({ loadConverter, loadCorrector, site }, names) => {
    const loadAll = () =>
      Promise.all(names.map((name) => loadConverter({ model: `${site}/tests/fixtures/${name}` })));
    const ask = (converters) => converters.map((ime) => ime.convert("women"));
    const first = await loadAll();
    const before = ask(first);
    await loadCorrector();
    const second = await loadAll();
    for (const ime of first) ime.dispose();
    return { before, after: [ask(second), ask(await loadAll())] };
  };
  const { result, read } = await inFreshProcess(t, scenario, { argument: names });
  assert.deepEqual(result.after, [result.before, result.before]);
  assert.deepEqual(
    read.filter((name) => name.startsWith("own")),
    names.map((name) => `own ${name}`).sort(),
  );
});

test("a download that two loaders share goes on when the first is aborted", async (t) => {
  const { result, read } = await inFreshProcess(t, async ({ loadConverter, loadCorrector }) => {
    const controller = new AbortController();
    const checker = loadCorrector({ signal: controller.signal, onProgress: () => controller.abort() });
    const [code, ime] = await Promise.all([checker.catch((error) => error.code), loadConverter()]);
    return [code, ime.convert("nihao")[0].text];
  });
  assert.deepEqual(result, ["ABORTED", "你好"]);
  assert.deepEqual(read, ["hanlattice.wasm", ...MODELS]);
});

test("a converter keeps its words and keys when the other wasm cannot start, and a retry works", async (t) => {
  const { result } = await inFreshProcess(t, async ({ loadConverter, loadCorrector }) => {
    const ime = await loadConverter();
    ime.addWord("鹿筱祺");
    const composition = ime.compose();
    composition.type("luxiao");
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = () => Promise.reject(new RangeError("Out of memory"));
    const code = await loadCorrector().catch((error) => error.code);
    WebAssembly.instantiate = instantiate;
    return [code, composition.type("qi").text, (await loadCorrector()).correct("他因该到了")];
  });
  assert.deepEqual(result, ["WASM_FAILED", "鹿筱祺", "他应该到了"]);
});

/** V8 refuses to grow any wasm's memory past this many pages of 64 KiB: room for `small`, but not for `large`. */
const LIMITED_MEMORY = ["--wasm-max-mem-pages=160"];

for (const first of ["loadConverter", "loadCorrector"]) {
  test(`after ${first}, a converter keeps working when another job runs out of memory`, async (t) => {
    const scenario = async (loaders, first) => {
      await loaders[first]();
      const composition = (await loaders.loadConverter()).compose();
      composition.type("ni");
      const { code, message } = await loaders.loadCorrector({ model: "large" }).catch((error) => error);
      return [code, /memory/.test(message), composition.type("hao").text];
    };
    const { result } = await inFreshProcess(t, scenario, { argument: first, flags: LIMITED_MEMORY });
    assert.deepEqual(result, ["WASM_FAILED", true, "你好"]);
  });
}

test("running out of memory after the models are open is reported too, and spares the converter", async (t) => {
  const scenario = async ({ loadConverter, loadCorrector }) => {
    const ime = await loadConverter();
    const allow = Array.from({ length: 300_000 }, (_, index) => `词${index}`);
    const { code, message } = await loadCorrector({ allow }).catch((error) => error);
    return [code, /memory/.test(message), ime.convert("nihao")[0].text];
  };
  const { result } = await inFreshProcess(t, scenario, { flags: LIMITED_MEMORY });
  assert.deepEqual(result, ["WASM_FAILED", true, "你好"]);
});
