import type { Disposable, LoadOptions, Source } from "./types.js";
export type ErrorKind = "cangjie";
export interface CheckOptions {
    /** The kinds of error to look for. The default is all. */
    errors?: readonly ErrorKind[];
    /** The most alternatives, or suggestions for one finding, to give. The default is 5. */
    limit?: number;
}
export interface Finding {
    start: number;
    end: number;
    original: string;
    kind: ErrorKind;
    /** At least one, best first. A confidence is the probability of being right. */
    suggestions: {
        text: string;
        confidence: number;
    }[];
}
export interface Alternative {
    text: string;
    /** The natural logarithm of the probability of the text and of the slip; higher is better. */
    score: number;
}
export interface Corrector extends Disposable {
    /** The likely errors of a text, in order. */
    check(text: string, options?: CheckOptions): Finding[];
    /** The text with the best suggestion of each finding applied, and nothing else changed. */
    correct(text: string, options?: CheckOptions): string;
    /** The likeliest texts that differ from a clause in exactly one character, best first. */
    alternatives(clause: string, options?: CheckOptions): Alternative[];
}
export interface CorrectorOptions extends LoadOptions, CheckOptions {
    /** A spelling model of your own. */
    spellingModel?: Source;
}
