// The package behind the peers' interface, in Node or in a browser; see driver.h. Nothing is warmed up.

/** @typedef {{ script: "hans" | "hant", model: string, mode?: string, lines: string[] }} Task */

/** @type {(entry: string, task: Task) => Promise<import("../programs.js").Run>} `entry` is how the package is imported. */
export async function drive(entry, { script, model, mode, lines }) {
  const started = performance.now();
  /** @type {typeof import("hanlattice")} */
  const { loadConverter, loadCorrector } = await import(entry);
  /** @type {number[]} */
  const keys = [];

  /** @returns {Promise<(line: string) => string>} */
  async function load() {
    if (mode === "--check") {
      const checker = await loadCorrector({ script, model });
      return (line) => checker.correct(line);
    }
    const ime = await loadConverter({ script, model });
    if (mode !== "--keys") return (line) => ime.convert(line)[0].text;
    const composition = ime.compose();
    return (line) => {
      let [state, before] = [composition.clear(), performance.now()];
      for (const key of line) {
        state = composition.type(key);
        const now = performance.now();
        keys.push(now - before);
        before = now;
      }
      return state.text;
    };
  }

  const convert = await load();
  const loading = performance.now() - started;
  const inputs = mode === "--check" ? lines : lines.map((line) => line.replaceAll(" ", "'"));
  const before = performance.now();
  const outputs = inputs.map(convert);
  const converting = performance.now() - before;
  return {
    outputs,
    loading,
    converting,
    slowKey: keys.sort((a, b) => a - b)[Math.floor(0.99 * keys.length)],
  };
}
