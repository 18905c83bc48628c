import * as check from "../base/arguments.js";
import { type Catalogue, languageModelSource, packagedModel, scriptOf } from "../load/choose-model.js";
import { fullEngines } from "../load/engines.js";
import { loadJob } from "../load/loader.js";
import type { Disposable, LoadOptions, Source } from "../load/types.js";
import type * as wasm from "../wasm/hanlattice-glue.js";
import type { Overlay } from "./attach-types.js";
import { Handle, setUpOrDispose } from "./handle.js";
import { ABBREVIATOR_OPTIONS } from "./job-options.js";
import type { JobObserver } from "./observer.js";

/** The mainland, Taiwan, or Hong Kong and Macau. */
export type Region = "cn" | "tw" | "hk";

export interface AnnotateOptions {
  /** Whether to use known pairs, your own among them. The default is true. */
  dictionary?: boolean;
  /** Where the reader is, which chooses among senses. The default is "cn" for Simplified, and "tw" for Traditional. */
  region?: Region;
}

export interface SuggestOptions extends AnnotateOptions {
  /** The most results to give, up to 100. The default is 5. */
  limit?: number;
  /** Suggest even for a phrase that very likely has no abbreviation. */
  force?: boolean;
}

export interface ExpandOptions extends Omit<SuggestOptions, "force"> {
  /** The text around the abbreviation, which chooses among its senses. */
  context?: string;
}

/** Whether a result was predicted, looked up in the package's or your pairs, or found in the text. */
export type Origin = "model" | "dictionary" | "user" | "context";

export interface Suggestion {
  text: string;
  /** What all suggestions leave over is the chance that there is no abbreviation. */
  probability: number;
  /** The offsets of the characters that it keeps; none if it reorders or replaces any. */
  kept: number[];
  source: Origin;
}

export interface Expansion {
  text: string;
  probability: number;
  source: Origin;
  /** Its meaning in English, where the dictionary has one. */
  gloss?: string;
}

export interface Pair {
  short: string;
  full: string;
}

/** A pair, with the place of its short form in a text. */
export interface Definition extends Pair {
  start: number;
  end: number;
}

export interface Annotation extends Definition {
  probability: number;
  source: Origin;
}

export interface Abbreviator extends Disposable {
  /** The likeliest abbreviations of a full form, best first; none if it very likely has none. */
  suggest(full: string, options?: SuggestOptions): Suggestion[];
  /** The likeliest full forms of an abbreviation, best first. */
  expand(short: string, options?: ExpandOptions): Expansion[];
  /** The abbreviations in a text, and what they stand for. */
  annotate(text: string, options?: AnnotateOptions): Annotation[];
  /** Shows full forms over the abbreviations in an element's text. The default region is that of its `lang`. */
  attach(element: HTMLElement, options?: AnnotateOptions): Overlay;
  /** The pairs that a text itself defines. */
  definitions(text: string): Definition[];
  /** Adds a pair, which then outranks the package's own. */
  addPair(short: string, full: string): void;
  /** Removes a pair that was added, and says whether it was there. */
  removePair(short: string, full: string): boolean;
}

/**
 * Chinese is worked on in Simplified, so `model` is a Simplified one whatever the script. Answers
 * keep the script of the question, and take `script` where it could be either.
 */
export interface AbbreviatorOptions extends LoadOptions {
  /** The default is "zh", or the language of a model of your own. */
  language?: "zh" | "en";
  /** An abbreviation model of your own. */
  abbreviationModel?: Source;
  /** Pairs of your own. */
  pairs?: readonly Pair[];
}

/** Gives the wasm's abbreviator its public shape. */
function wrapAbbreviator(
  handle: Handle<wasm.Abbreviator>,
  observer?: JobObserver,
): Omit<Abbreviator, "attach"> {
  const settings = (options?: object) => check.options(ABBREVIATOR_OPTIONS, options);
  const checkPair = (short: string, full: string) =>
    [check.text(short, "the abbreviation"), check.text(full, "the full form")] as const;
  return {
    dispose() {
      observer?.onDispose();
      handle.dispose();
    },
    suggest: (full, options) => handle.inner.suggest(check.text(full), settings(options)),
    expand: (short, options) => handle.inner.expand(check.text(short), settings(options)),
    annotate: (text, options) => handle.inner.annotate(check.text(text), settings(options)),
    // Each short form is cut from the text here, since the wasm's copy would have lost any lone surrogate.
    definitions: (text) =>
      handle.inner
        .definitions(check.text(text))
        .map((found: Definition) => ({ ...found, short: text.slice(found.start, found.end) })),
    addPair(short, full) {
      handle.inner.add_pair(...checkPair(short, full));
      observer?.onChange();
    },
    removePair(short, full) {
      const removed = handle.inner.remove_pair(...checkPair(short, full));
      observer?.onChange();
      return removed;
    },
  };
}

/** @internal */
export async function openAbbreviator(
  catalogue: Catalogue,
  given?: AbbreviatorOptions,
  observer?: JobObserver,
): Promise<Omit<Abbreviator, "attach">> {
  const options = check.object(given);
  const { abbreviationModel, pairs = [] } = options;
  const script = scriptOf(options);
  const language = check.oneOf(options.language, "language", ["zh", "en"]);
  if (!Array.isArray(pairs)) check.invalid("pairs", "an array of { short, full }", pairs);
  return loadJob(fullEngines, options, async (loader) => {
    const source =
      abbreviationModel ?? packagedModel(catalogue, `abbr-${language ?? "zh"}`, "abbreviationModel");
    const loadingModel = loader.model("AbbreviationModel", source, "abbreviationModel");
    // English needs no language model. Only a user's own model has to be read to learn its language.
    const isEnglish = language ? language === "en" : abbreviationModel && (await loadingModel).is_english();
    const [{ Abbreviator }, model, languageModel] = await Promise.all([
      loader.bindings,
      loadingModel,
      isEnglish ? undefined : loader.model("LanguageModel", languageModelSource(catalogue, options), "model"),
    ]);
    const inner = languageModel
      ? new Abbreviator(model, languageModel, script ?? "hans")
      : Abbreviator.english(model);
    const abbreviator = wrapAbbreviator(new Handle(inner, loader.release), observer);
    setUpOrDispose(abbreviator, () => {
      for (const pair of pairs) abbreviator.addPair(pair?.short, pair?.full);
    });
    return abbreviator;
  });
}
