import type { Disposable, LoadOptions } from "./types.js";
/** Two sounds that the typist does not tell apart. */
export type FuzzyPair = "z/zh" | "c/ch" | "s/sh" | "n/l" | "r/l" | "f/h" | "k/g" | "an/ang" | "en/eng" | "in/ing" | "ian/iang" | "uan/uang";
/** How keys are read. Given to the loader, these are the converter's defaults. */
export interface InputOptions {
    /** Full pinyin (the default), the standard zhuyin keyboard, or a double pinyin. Zhuyin symbols work in all. */
    layout?: "pinyin" | "zhuyin" | "xiaohe" | "ziranma" | "microsoft";
    fuzzy?: readonly FuzzyPair[];
    /** Mend swapped and neighbouring keys where the input is not pinyin. The default is true. */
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
export interface Converter extends Disposable {
    /** The likeliest ways to write pinyin or zhuyin, best first. */
    convert(input: string, options?: ConvertOptions): Conversion[];
}
export interface ConverterOptions extends LoadOptions, InputOptions {
}
