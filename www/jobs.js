// Loads the jobs, and swaps them when the script or the model changes. Typing needs an answer
// before the key is let go, so the converter runs here; all else runs in a worker.

import { loadConverter } from "./pkg/index.js";
import * as worker from "./pkg/worker.js";
import { showProgress } from "./status.js";

/**
 * @typedef {object} Choice
 * @property {import("./pkg/index.js").Script} script
 * @property {string | File} model
 * @property {File} [abbreviations]
 */

/** A job that may not have arrived yet. @template {{ dispose(): unknown }} T */
class Slot extends EventTarget {
  /** @type {T | undefined} */
  job;

  /** @type {(loading: Promise<T>, signal: AbortSignal) => Promise<void>} */
  async fill(loading, signal) {
    const job = await loading;
    if (signal.aborted) return void job.dispose();
    const old = this.job;
    this.job = job;
    this.dispatchEvent(new Event("change"));
    old?.dispose();
  }
}

export const jobs = {
  /** The script of the converter that is loaded. */
  script: /** @type {Choice["script"]} */ ("hans"),
  ime: /** @type {Slot<import("./pkg/index.js").Converter>} */ (new Slot()),
  cfs: /** @type {Slot<worker.Converter>} */ (new Slot()),
  checker: /** @type {Slot<worker.Corrector>} */ (new Slot()),
  chinese: /** @type {Slot<worker.Abbreviator>} */ (new Slot()),
  english: /** @type {Slot<worker.Abbreviator>} */ (new Slot()),
};

let loading = new AbortController();
/** @type {{ script: Choice["script"], load(): Promise<worker.Corrector>, job?: Promise<worker.Corrector> } | undefined} */
let otherChecker;

/** @type {(text: string) => Promise<worker.Corrector | undefined>} The checker for a text's script, loaded if need be. */
export async function checkerFor(text) {
  const [own, other] = [jobs.checker.job, otherChecker];
  if (!other || (await own?.scriptOf(text)) !== other.script) return own;
  other.job ??= other.load().finally(() => showProgress());
  return other.job.catch((error) => {
    other.job = undefined;
    throw error;
  });
}

/** @type {(choice: Choice) => Promise<void>} The converter comes first, so that typing can start. */
export async function load({ script, model, abbreviations }) {
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  const options = { script, signal, onProgress: showProgress };
  try {
    const ime = await loadConverter({ ...options, model });
    if (!signal.aborted) jobs.script = script;
    await jobs.ime.fill(Promise.resolve(ime), signal);
    const checker = await worker.loadCorrector({ ...options, model });
    if (!signal.aborted) {
      otherChecker?.job?.then((job) => job.dispose(), String);
      /** @type {Choice["script"]} */
      const other = script === "hans" ? "hant" : "hans";
      // A model of the visitor's own has only one script.
      const size = typeof model === "string" ? model : "small";
      const settings = { script: other, model: size, onProgress: showProgress };
      otherChecker = { script: other, load: () => worker.loadCorrector(settings) };
    }
    await jobs.checker.fill(Promise.resolve(checker), signal);
    await jobs.chinese.fill(
      worker.loadAbbreviator({ ...options, language: "zh", abbreviationModel: abbreviations }),
      signal,
    );
    if (!jobs.english.job)
      await jobs.english.fill(worker.loadAbbreviator({ ...options, language: "en" }), signal);
    await jobs.cfs.fill(worker.loadConverter({ ...options, model: "cfs" }), signal);
  } finally {
    showProgress();
  }
}
