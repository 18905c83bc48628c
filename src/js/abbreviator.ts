import * as check from "./arguments.js";
import type { Overlay } from "./attach.js";
import { type Catalogue, languageModel, packaged, scriptOf } from "./catalogue.js";
import { Handle, tried } from "./handle.js";
import { ANNOTATE } from "./job-options.js";
import { Loader } from "./load.js";
import type { Disposable, LoadOptions, Source } from "./types.js";
import * as wasm from "./wasm/bindings.js";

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

function abbreviator(handle: Handle<wasm.Abbreviator>): Omit<Abbreviator, "attach"> {
  const pair = (short: string, full: string) =>
    [check.text(short, "the abbreviation"), check.text(full, "the full form")] as const;
  return {
    dispose: handle.dispose,
    suggest: (full, options) => handle.inner.suggest(check.text(full), check.settings(ANNOTATE, options)),
    expand: (short, options) => handle.inner.expand(check.text(short), check.settings(ANNOTATE, options)),
    annotate: (text, options) => handle.inner.annotate(check.text(text), check.settings(ANNOTATE, options)),
    definitions: (text) =>
      handle.inner
        .definitions(check.text(text))
        .map((found: Definition) => ({ ...found, short: text.slice(found.start, found.end) })),
    addPair: (short, full) => handle.inner.add_pair(...pair(short, full)),
    removePair: (short, full) => handle.inner.remove_pair(...pair(short, full)),
  };
}

/** @internal */
export async function openAbbreviator(
  catalogue: Catalogue,
  given?: AbbreviatorOptions,
): Promise<Omit<Abbreviator, "attach">> {
  const options = check.object(given);
  const { abbreviationModel, pairs = [] } = options;
  const [script, language] = [scriptOf(options), check.oneOf(options.language, "language", ["zh", "en"])];
  if (!Array.isArray(pairs)) check.invalid("pairs", "an array of { short, full }", pairs);
  const loader = new Loader(options);
  return loader.run(async (release) => {
    const loading = loader.model(
      "abbreviation",
      abbreviationModel ?? packaged(catalogue, `abbr-${language ?? "zh"}`, "abbreviationModel"),
      "abbreviationModel",
    );
    const english = language === "en" || (!language && abbreviationModel && (await loading).english());
    const [model, words] = await Promise.all([
      loading,
      english ? undefined : loader.model("language", languageModel(catalogue, options), "model"),
    ]);
    const job = abbreviator(
      new Handle(
        words ? new wasm.Abbreviator(model, words, script ?? "hans") : wasm.Abbreviator.english(model),
        release,
      ),
    );
    return tried(job, () => {
      for (const pair of pairs) job.addPair(pair?.short, pair?.full);
    });
  });
}
