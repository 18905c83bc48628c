import type { Disposable, LoadOptions } from "../load/types.js";
import type { Attachment, FieldOptions } from "./attach-types.js";
import { type Composition } from "./composition.js";
/** Two sounds that the typist does not tell apart. */
export type FuzzyPair = "z/zh" | "c/ch" | "s/sh" | "n/l" | "r/l" | "f/h" | "k/g" | "an/ang" | "en/eng" | "in/ing" | "ian/iang" | "uan/uang";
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
    words: (Segment & {
        cost: number;
    })[];
    /** The best path, each word with its cost after those before it. */
    path: (Segment & {
        cost: number;
    })[];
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
export interface AttachOptions extends Omit<ComposeOptions, "context">, FieldOptions {
}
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
export interface ConverterOptions extends LoadOptions, InputOptions, OfferOptions, Pick<ComposeOptions, "learn"> {
    /** Keep the user dictionary in the browser's IndexedDB, shared by this site's tabs. The default is false. */
    persist?: boolean;
    /** Called when it cannot be kept, as when the store is full. The words stay in use, and saving is tried again. The default logs a warning. */
    onPersistError?: (error: unknown) => void;
}
