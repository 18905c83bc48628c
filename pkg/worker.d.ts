import type * as local from "./public.js";
export type * from "./public.js";
type Remote<T> = {
    [Name in keyof T]: Name extends "attach" ? T[Name] : T[Name] extends (...args: infer Args) => infer Result ? (...args: Args) => Promise<Result extends local.Disposable ? Remote<Result> : Result> : never;
};
/** It has no `attach`, because a field must decide about each key before the event ends. */
export type Converter = Remote<Omit<local.Converter, "attach">>;
export type Composition = Remote<local.Composition>;
export type Corrector = Remote<local.Corrector>;
export type Abbreviator = Remote<local.Abbreviator>;
/** Loads a converter from pinyin or zhuyin to characters. */
export declare function loadConverter(options?: local.ConverterOptions): Promise<Converter>;
/** Loads a spelling checker. */
export declare function loadCorrector(options?: local.CorrectorOptions): Promise<Corrector>;
/** Loads an abbreviator. */
export declare function loadAbbreviator(options?: local.AbbreviatorOptions): Promise<Abbreviator>;
