// Loads the jobs, and swaps them when the script or the model changes. Typing needs an answer
// before the key is let go, so the converter runs here; all else runs in a worker.

import { byId } from "./dom.js";
import { t } from "./i18n.js";
import { loadConverter } from "./pkg/index.js";
import * as worker from "./pkg/worker.js";
import { complain, showProgress } from "./status.js";

/** @typedef {import("./pkg/index.js").Converter} Converter */
/** @typedef {[section: string, load: () => Promise<void>]} Step */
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

  /** @type {(loading: Promise<T> | T, signal: AbortSignal) => Promise<void>} */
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
  /** The script that the page shows. */
  script: /** @type {Choice["script"]} */ ("hans"),
  ime: /** @type {Slot<Converter>} */ (new Slot()),
  cfs: /** @type {Slot<worker.Converter>} */ (new Slot()),
  checker: /** @type {Slot<worker.Corrector>} */ (new Slot()),
  chinese: /** @type {Slot<worker.Abbreviator>} */ (new Slot()),
  english: /** @type {Slot<worker.Abbreviator>} */ (new Slot()),
};

/** The section that the visitor last turned to, whose jobs are loaded next. */
let inUse = location.hash.slice(1);
addEventListener("hashchange", () => {
  inUse = location.hash.slice(1);
});
for (const name of ["focusin", "pointerdown"])
  addEventListener(name, ({ target }) => {
    if (target instanceof Element) inUse = target.closest("main > section")?.id ?? inUse;
  });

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

/** @type {(choice: Choice) => void} */
function offerOtherChecker({ script, model }) {
  otherChecker?.job?.then((job) => job.dispose(), String);
  /** @type {Choice["script"]} */
  const other = script === "hans" ? "hant" : "hans";
  // A model of the visitor's own has only one script.
  const settings = {
    script: other,
    model: typeof model === "string" ? model : "small",
    onProgress: showProgress,
  };
  otherChecker = { script: other, load: () => worker.loadCorrector(settings) };
}

/** Resolves once the field shows no candidates, so that nothing being typed is disturbed. */
function betweenWords() {
  const field = byId("ime-field");
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => look());
    const look = () => field.hasAttribute("aria-controls") || resolve(observer.disconnect());
    observer.observe(field, { attributeFilter: ["aria-controls"] });
    look();
  });
}

/** @type {(next: Converter, signal: AbortSignal) => Promise<void>} Changes to a better model of the same script. */
async function upgrade(next, signal) {
  await betweenWords();
  // Where words cannot be stored, this is their only way across.
  if (!signal.aborted) next.importDictionary(jobs.ime.job?.exportDictionary() ?? "");
  await jobs.ime.fill(next, signal);
}

/** @type {(choice: Choice) => Promise<void>} Loads one job at a time: first those of the section in use. */
export async function load(choice) {
  const { script, model, abbreviations } = choice;
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  const options = { script, signal, onProgress: showProgress };
  /** @type {(error: unknown) => void} */
  const onPersistError = (error) => complain(t("notSaved", String(error)));
  /** @type {(model: Choice["model"]) => Promise<Converter>} */
  const converter = (model) => loadConverter({ ...options, model, persist: true, onPersistError });
  /** @type {Step[]} The first visit types on the tiny model while the other is on its way. */
  const typing = jobs.ime.job
    ? [["convert", () => jobs.ime.fill(converter(model), signal)]]
    : [
        ["convert", () => jobs.ime.fill(converter("tiny"), signal)],
        ["convert", async () => void upgrade(await converter(model), signal).catch(complain)],
      ];
  /** @type {Step[]} */
  const steps = [
    ...typing,
    [
      "check",
      async () => {
        const checker = await worker.loadCorrector({ ...options, model });
        if (!signal.aborted) offerOtherChecker(choice);
        await jobs.checker.fill(checker, signal);
      },
    ],
    [
      "abbreviate",
      () =>
        jobs.chinese.fill(
          worker.loadAbbreviator({ ...options, language: "zh", abbreviationModel: abbreviations }),
          signal,
        ),
    ],
    ["abbreviate", () => jobs.english.fill(worker.loadAbbreviator({ ...options, language: "en" }), signal)],
    ["", () => jobs.cfs.fill(worker.loadConverter({ ...options, model: "cfs" }), signal)],
  ];
  try {
    while (steps.length > 0) {
      const wanted = steps.findIndex(([section]) => section && section === inUse);
      await steps.splice(Math.max(0, wanted), 1)[0][1]();
    }
  } finally {
    showProgress();
  }
}
