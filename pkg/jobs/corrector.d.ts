import type { Disposable, LoadOptions, Script, Source } from "../load/types.js";
import type { Overlay } from "./attach-types.js";
export type ErrorKind = "sound" | "shape" | "cangjie" | "quick" | "learnt" | "doubled" | "swapped" | "particle" | "missing" | "extra" | "script" | "stock";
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
    suggestions: {
        text: string;
        confidence: number;
    }[];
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
