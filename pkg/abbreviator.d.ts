import type { Disposable, LoadOptions, Source } from "./types.js";
export interface AbbreviateOptions {
    /** The most results to give, up to 100. The default is 5. */
    limit?: number;
}
export interface Suggestion {
    text: string;
    probability: number;
    /** The offsets of the full form's characters that the abbreviation keeps. */
    kept: number[];
}
export interface Expansion {
    text: string;
    probability: number;
}
export interface Abbreviator extends Disposable {
    /** The likeliest abbreviations of a full form, best first. */
    suggest(full: string, options?: AbbreviateOptions): Suggestion[];
    /** The likeliest full forms of an abbreviation, best first. */
    expand(short: string, options?: AbbreviateOptions): Expansion[];
}
export interface AbbreviatorOptions extends LoadOptions {
    language?: "zh";
    /** An abbreviation model of your own. */
    abbreviationModel?: Source;
}
