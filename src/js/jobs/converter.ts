import * as check from "../base/arguments.js";
import { type Catalogue, languageModelSource, scriptOf } from "../load/choose-model.js";
import { type ConverterBindings, converterEngines } from "../load/engines.js";
import { loadJob } from "../load/loader.js";
import type { Disposable, LoadOptions } from "../load/types.js";
import type * as wasm from "../wasm/converter-glue.js";
import type { Attachment, FieldOptions } from "./attach-types.js";
import { type Composition, wrapComposition } from "./composition.js";
import { converterInternals } from "./converter-internals.js";
import { decodeFile } from "./decode.js";
import { FlatReader } from "./flat.js";
import { Handle, setUpOrDispose } from "./handle.js";
import { WordStore } from "./word-store.js";

/** Two sounds that the typist does not tell apart. */
export type FuzzyPair =
  | "z/zh"
  | "c/ch"
  | "s/sh"
  | "n/l"
  | "r/l"
  | "f/h"
  | "k/g"
  | "an/ang"
  | "en/eng"
  | "in/ing"
  | "ian/iang"
  | "uan/uang";

/** How keys are read. Given to the loader, these are the converter's defaults. */
export interface InputOptions {
  /** Full pinyin (the default), a zhuyin keyboard (standard, Hsu or ETen), or a double pinyin. Zhuyin symbols work in all. */
  layout?: "pinyin" | "zhuyin" | "xiaohe" | "ziranma" | "microsoft" | "hsu" | "eten";
  fuzzy?: readonly FuzzyPair[];
  /** Mend doubled, dropped, swapped and neighbouring keys. The default is true. */
  typos?: boolean;
  /** Make punctuation Chinese. The default is true. */
  punctuation?: boolean;
}

export interface ConvertOptions extends InputOptions {
  /** The most results to give, up to 100. The default is 5; 1 is fastest. */
  limit?: number;
  /** The text already written before the input. */
  context?: string;
}

/** A word, and the part of the input that it stands for. */
export interface Segment {
  text: string;
  start: number;
  end: number;
}

export interface Conversion {
  text: string;
  /** The natural logarithm of the probability; higher is better. */
  score: number;
  segments: Segment[];
}

/** What a conversion chose from. A cost is a negative natural logarithm; lower is likelier. */
export interface WordLattice {
  /** The likeliest few words for each part of the input, each with its cost out of context. */
  words: (Segment & { cost: number })[];
  /** The best path, each word with its cost after those before it. */
  path: (Segment & { cost: number })[];
}

/** What a composition offers besides conversions. */
export interface OfferOptions {
  /** Offer likely next words after a commit. The default is true. */
  predict?: boolean;
  /** Offer emoji and symbols after their words. The default is true. */
  emoji?: boolean;
  /** Offer the date for `rq` and the time for `sj`. The default is true. */
  dates?: boolean;
}

export interface ComposeOptions extends InputOptions, OfferOptions {
  /** Candidates on a page. The default is 5. */
  pageSize?: number;
  /** The text already written. */
  context?: string;
  /** Whether choices go into the user dictionary. The default is true. */
  learn?: boolean;
}

export interface AttachOptions extends Omit<ComposeOptions, "context">, FieldOptions {}

export interface ImportOptions {
  /** Drop the words known so far. */
  replace?: boolean;
  /** The encoding of bytes, where it cannot be detected. */
  encoding?: string;
}

export interface Imported {
  words: number;
  /** For each row of a Rime list that could not be used, its line and why. */
  skipped: string[];
}

export interface Converter extends Disposable {
  /** The likeliest ways to write pinyin or zhuyin, best first. */
  convert(input: string, options?: ConvertOptions): Conversion[];
  /** The candidate words of an input of up to 1,000 characters, and the best path through them. */
  lattice(input: string, options?: Omit<ConvertOptions, "limit">): WordLattice;
  /** Starts an input method that you draw yourself. */
  compose(options?: ComposeOptions): Composition;
  /** Makes a text field an input method, with a candidate window at its caret. */
  attach(field: HTMLInputElement | HTMLTextAreaElement, options?: AttachOptions): Attachment;
  /** The same for a contenteditable, or for an editor's element that has one in it. */
  attach(element: HTMLElement, options?: AttachOptions): Attachment;
  /** Adds a word to the user dictionary. With no reading, it is read as the model reads it. Letters, as in B站, are typed as themselves. */
  addWord(word: string, reading?: string): void;
  /** Removes a word from the user dictionary, and says whether it was there. */
  forgetWord(word: string): boolean;
  /** The user dictionary as text, which every later release can import. */
  exportDictionary(): string;
  /** Adds the words of an export, or of another input method's list. After an error nothing has changed. */
  importDictionary(file: string | ArrayBuffer | ArrayBufferView, options?: ImportOptions): Imported;
}

export interface ConverterOptions
  extends LoadOptions,
    InputOptions,
    OfferOptions,
    Pick<ComposeOptions, "learn"> {
  /** Keep the user dictionary in the browser's IndexedDB, shared by this site's tabs. The default is false. */
  persist?: boolean;
  /** Called when it cannot be kept, as when the store is full. The words stay in use, and saving is tried again. The default logs a warning. */
  onPersistError?: (error: unknown) => void;
}

const INPUT_OPTIONS = {
  layout: check.text,
  fuzzy: check.texts,
  typos: check.flag,
  punctuation: check.flag,
  learn: check.flag,
  predict: check.flag,
  emoji: check.flag,
  dates: check.flag,
};
const CONVERT_OPTIONS = { ...INPUT_OPTIONS, limit: check.count, context: check.text };

const DEFAULT_PAGE_SIZE = 5;

/** Reads what `Converter::convert` in src/wasm/converter.rs has written about `input`. */
function readConversions(written: string, input: string): Conversion[] {
  const flat = new FlatReader(written);
  const restore = check.surrogateRestorer(input);
  return flat.list(() => {
    const score = flat.score();
    const segments = flat.list(() => ({
      text: restore(flat.text()),
      start: flat.integer(),
      end: flat.integer(),
    }));
    return { text: segments.reduce((all, { text }) => all + text, ""), score, segments };
  });
}

/** Gives the wasm's converter its public shape. `store` keeps its words, if they are to be kept. */
function wrapConverter(
  handle: Handle<wasm.Converter>,
  bindings: ConverterBindings,
  defaults: object,
  lang: string,
  store?: WordStore,
): Omit<Converter, "attach"> {
  /** Passes on the `result` of a call that may have changed the user dictionary, and has the change saved. */
  const saving = <T>(result: T): T => {
    store?.scheduleSave();
    return result;
  };
  const settingsOf = (options?: object) => check.options(CONVERT_OPTIONS, options, defaults);
  const cleanups = new Set<() => void>();
  const self: Omit<Converter, "attach"> = {
    convert: (input, options) =>
      readConversions(handle.inner.convert(check.text(input), settingsOf(options)), input),
    lattice: (input, options) => handle.inner.lattice(check.text(input), settingsOf(options)),
    compose(options) {
      const limit = check.count(check.object(options).pageSize ?? DEFAULT_PAGE_SIZE, "pageSize");
      const settings: ComposeOptions = settingsOf(options);
      const inner = handle.inner.compose({ ...settings, limit }, settings.dates ?? true);
      const composition = wrapComposition(inner, () => cleanups.delete(composition.dispose), saving);
      cleanups.add(composition.dispose);
      return composition;
    },
    addWord: (word, reading = "") =>
      saving(handle.inner.add_word(check.text(word, "the word"), check.text(reading, "the reading"))),
    forgetWord: (word) => saving(handle.inner.forget_word(check.text(word, "the word"))),
    exportDictionary: () => handle.inner.export_dictionary(),
    importDictionary(file, options) {
      const { replace = false, encoding }: ImportOptions = check.options(
        { replace: check.flag, encoding: check.text },
        options,
      );
      const text = typeof file === "string" ? check.text(file) : decodeFile(bindings, file, encoding);
      return saving(handle.inner.import_dictionary(text, replace));
    },
    dispose() {
      for (const cleanUp of cleanups) cleanUp();
      store?.close();
      handle.dispose();
    },
  };
  const withDefaults = (options?: object) => check.options(INPUT_OPTIONS, options, defaults);
  converterInternals.set(self, { lang, bindings, withDefaults, cleanups });
  return self;
}

/** @internal */
export async function openConverter(
  catalogue: Catalogue,
  given?: ConverterOptions,
): Promise<Omit<Converter, "attach">> {
  const options = check.object(given);
  const script = scriptOf(options);
  const defaults = check.options(INPUT_OPTIONS, options);
  const persist = check.flag(options.persist ?? false, "persist");
  return loadJob(converterEngines, options, async (loader) => {
    const language = await loader.model(
      "LanguageModel",
      languageModelSource(catalogue, options, script),
      "model",
    );
    const bindings = await loader.bindings;
    const inner = new bindings.Converter(language, script);
    const lang = language.is_traditional() ? "zh-Hant" : "zh-Hans";
    const store = persist ? new WordStore(inner, lang, options.onPersistError) : undefined;
    const converter = wrapConverter(new Handle(inner, loader.release), bindings, defaults, lang, store);
    // Only the wasm knows the names of the layouts and the fuzzy pairs, so an empty call checks the defaults.
    setUpOrDispose(converter, () => converter.convert(""));
    await store?.open();
    return converter;
  });
}
