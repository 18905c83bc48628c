import type { Disposable, LoadOptions, Source } from "../load/types.js";
import type { Overlay } from "./attach-types.js";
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
