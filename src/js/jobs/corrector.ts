import * as check from "../base/arguments.js";
import {
  type Catalogue,
  isModelName,
  languageModelSource,
  packagedModel,
  scriptOf,
} from "../load/choose-model.js";
import { type FullBindings, fullEngines } from "../load/engines.js";
import { loadJob } from "../load/loader.js";
import type { Disposable, LoadOptions, Script, Source } from "../load/types.js";
import type * as wasm from "../wasm/hanlattice-glue.js";
import type { Overlay } from "./attach-types.js";
import { decodeFile } from "./decode.js";
import { Handle, setUpOrDispose } from "./handle.js";
import { CORRECTOR_OPTIONS } from "./job-options.js";
import type { JobObserver } from "./observer.js";

export type ErrorKind =
  | "sound"
  | "shape"
  | "cangjie"
  | "quick"
  | "learnt"
  | "doubled"
  | "swapped"
  | "particle"
  | "missing"
  | "extra"
  | "script"
  | "stock";

export interface CheckOptions {
  /** The kinds of error to look for. The default is all. */
  errors?: readonly (ErrorKind | "cangjie3" | "cangjie5")[];
  /** The least confidence of a finding, from 0 to 1. Higher is quieter. The default is 0.5. */
  threshold?: number;
  /** The most alternatives, or suggestions for one finding, to give. The default is 5. */
  limit?: number;
}

export interface Finding {
  start: number;
  end: number;
  original: string;
  /** How the best suggestion would have been mistyped; "user" for one of your own corrections. */
  kind: ErrorKind | "user";
  /** At least one, best first. A confidence is the probability of being right. */
  suggestions: { text: string; confidence: number }[];
  /** For a listed misspelling, why it is wrong: a sentence in the script of the text. */
  reason?: string;
}

export interface Alternative {
  text: string;
  /** The natural logarithm of the probability of the text and of the slip; higher is better. */
  score: number;
}

/** How a character is typed. */
export interface Codes {
  character: string;
  pinyin: string[];
  /** As the letters of the keys. */
  cangjie: string[];
}

export interface CorrectorAttachOptions extends CheckOptions {
  /** Called after each check. Offsets are into a field's value, or a contenteditable's text with line breaks around its blocks. */
  onFindings?: (findings: Finding[]) => void;
  /** Called with a word that the user allows, for you to keep and pass as `allow` next time. */
  onAllow?: (word: string) => void;
}

export interface Corrector extends Disposable {
  /** The likely errors of a text, in order. Clauses checked before cost almost nothing. */
  check(text: string, options?: CheckOptions): Finding[];
  /** The text with the best suggestion of each finding applied, and nothing else changed. */
  correct(text: string, options?: CheckOptions): string;
  /** Underlines the likely errors of an input, a textarea or a contenteditable, with a popup that mends them. */
  attach(element: HTMLElement, options?: CorrectorAttachOptions): Overlay;
  /** The likeliest texts that differ from a clause in exactly one character, best first. */
  alternatives(clause: string, options?: CheckOptions): Alternative[];
  /** Never flags anything inside this word. */
  allow(word: string): void;
  /** Always flags `wrong`, and suggests `right` for it. */
  addCorrection(wrong: string, right: string): void;
  /** Takes back `allow` or `addCorrection`, and says whether there was one. */
  removeWord(word: string): boolean;
  /** Passes over one finding of `text` from now on, wherever edits move it. */
  ignore(text: string, finding: Pick<Finding, "start" | "end">): void;
  /** The script that most of a text is in, unless it could be either. Sentences in the other script are not checked. */
  scriptOf(text: string): Script | undefined;
  /** How each character is typed, which explains a finding. */
  codes(text: string): Codes[];
  /** The text of a file in UTF-8, UTF-16, GB18030 or Big5, or in the encoding named. */
  decode(file: ArrayBuffer | ArrayBufferView, encoding?: string): string;
}

export interface CorrectorOptions extends LoadOptions, CheckOptions {
  /** A spelling model of your own. */
  spellingModel?: Source;
  /** Words never to flag. */
  allow?: readonly string[];
  /** Corrections of your own, from wrong to right. */
  corrections?: Readonly<Record<string, string>>;
}

/**
 * The UTF-16 units on each side of an ignored finding that are passed with it. Rust knows it again by its four
 * nearest characters, so this must be eight at least; the rest of a long text need not be copied.
 */
const IGNORE_CONTEXT_LENGTH = 16;

/** Gives the wasm's corrector its public shape. */
function wrapCorrector(
  handle: Handle<wasm.Corrector>,
  bindings: FullBindings,
  defaults: object,
  observer?: JobObserver,
): Omit<Corrector, "attach"> {
  const settings = (options?: CheckOptions) => check.options(CORRECTOR_OPTIONS, options, defaults);
  const self: Omit<Corrector, "attach"> = {
    dispose() {
      observer?.onDispose();
      handle.dispose();
    },
    check: (text, options) => handle.inner.check(check.text(text), settings(options)),
    // The findings are applied here and not in the wasm, whose strings would lose any lone surrogate.
    correct(text, options) {
      let corrected = "";
      let copiedTo = 0;
      for (const { start, end, suggestions } of self.check(text, options)) {
        corrected += text.slice(copiedTo, start) + suggestions[0].text;
        copiedTo = end;
      }
      return corrected + text.slice(copiedTo);
    },
    alternatives(clause, options) {
      const found: Alternative[] = handle.inner.alternatives(check.text(clause), settings(options));
      const restore = check.surrogateRestorer(clause);
      return found.map(({ text, score }) => ({ text: restore(text), score }));
    },
    // An allowed word is stored as its own correction.
    allow: (word) => self.addCorrection(word, word),
    addCorrection(wrong, right) {
      handle.inner.add_correction(check.text(wrong, "the word"), check.text(right, "the correction"));
      observer?.onChange();
    },
    removeWord(word) {
      const removed = handle.inner.remove_word(check.text(word, "the word"));
      observer?.onChange();
      return removed;
    },
    ignore(text, finding) {
      const start = check.count(finding?.start, "the finding's start");
      const end = check.count(finding?.end, "the finding's end");
      if (start >= end || end > check.text(text).length)
        check.invalid("the finding", "a part of the text", finding);
      handle.inner.ignore(
        text.slice(Math.max(0, start - IGNORE_CONTEXT_LENGTH), start),
        text.slice(start, end),
        text.slice(end, end + IGNORE_CONTEXT_LENGTH),
      );
      observer?.onChange();
    },
    scriptOf: (text) => handle.inner.script_of(check.text(text)) ?? undefined,
    codes: (text) => handle.inner.codes(check.text(text)),
    decode: (file, encoding) =>
      decodeFile(bindings, file, encoding === undefined ? undefined : check.text(encoding, "the encoding")),
  };
  return self;
}

/** @internal */
export async function openCorrector(
  catalogue: Catalogue,
  given?: CorrectorOptions,
  observer?: JobObserver,
): Promise<Omit<Corrector, "attach">> {
  const options = check.object(given);
  const script = scriptOf(options);
  const defaults = check.options(CORRECTOR_OPTIONS, options);
  return loadJob(fullEngines, options, async (loader) => {
    const loadingLanguage = loader.model(
      "LanguageModel",
      languageModelSource(catalogue, options, script),
      "model",
    );
    // The spelling model must be of the same script. Only a user's own language model has to be read to learn it.
    const scriptOfModel = async () =>
      !isModelName(options.model) && (await loadingLanguage).is_traditional() ? "hant" : "hans";
    const spellingName = `spell-${script ?? (await scriptOfModel())}`;
    const spellingSource = options.spellingModel ?? packagedModel(catalogue, spellingName, "spellingModel");
    const [bindings, language, spelling] = await Promise.all([
      loader.bindings,
      loadingLanguage,
      loader.model("SpellingModel", spellingSource, "spellingModel"),
    ]);
    const handle = new Handle(new bindings.Corrector(language, spelling, script), loader.release);
    const corrector = wrapCorrector(handle, bindings, defaults, observer);
    setUpOrDispose(corrector, () => {
      // Only the wasm knows the names of the kinds of error, so an empty call checks the defaults.
      corrector.check("");
      for (const word of check.texts(options.allow ?? [], "allow") as string[]) corrector.allow(word);
      for (const [wrong, right] of Object.entries(check.object(options.corrections)))
        corrector.addCorrection(wrong, right as string);
    });
    return corrector;
  });
}
