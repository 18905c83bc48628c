import type { Composition } from "../jobs/composition.js";
import type { ComposeOptions, Converter } from "../jobs/converter.js";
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
export declare function createComposer(converter: Omit<Converter, "attach">, { bindings, withDefaults }: ConverterInternals, options?: ComposeOptions): Composer;
