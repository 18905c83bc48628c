// All that the key machine asks of a converter.

import type { Composition } from "../jobs/composition.js";
import type { ComposeOptions, Converter, InputOptions } from "../jobs/converter.js";
import type { ConverterInternals } from "../jobs/converter-internals.js";

export interface Composer {
  composition: Composition;
  isZhuyin: boolean;
  /** Whether the first of `keys` belongs to the layout after `before`, which is all the keys up to the caret. */
  takesKey(before: string, keys: string): boolean;
  /** The Chinese form of a punctuation mark after the text `context`. */
  punctuate(mark: string, context: string): string;
  /** Removes a word from the user dictionary. */
  forgetWord(word: string): void;
}

/** Starts a composition, which the caller must dispose of. */
export function createComposer(
  converter: Omit<Converter, "attach">,
  { bindings, withDefaults }: ConverterInternals,
  options?: ComposeOptions,
): Composer {
  const { layout = "pinyin", punctuation }: InputOptions = withDefaults(options);
  return {
    composition: converter.compose(options),
    isZhuyin: bindings.is_zhuyin(layout),
    takesKey: (before, keys) => bindings.takes_key(layout, before, keys),
    punctuate: (mark, context) => converter.convert(mark, { layout, punctuation, context })[0].text,
    forgetWord: converter.forgetWord,
  };
}
