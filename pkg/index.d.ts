import { type Abbreviator, type AbbreviatorOptions } from "./jobs/abbreviator.js";
import { type Converter, type ConverterOptions } from "./jobs/converter.js";
import { type Corrector, type CorrectorOptions } from "./jobs/corrector.js";
export type * from "./public.js";
/** Loads a converter from pinyin or zhuyin to characters. */
export declare function loadConverter(options?: ConverterOptions): Promise<Converter>;
/** Loads a spelling checker. */
export declare function loadCorrector(options?: CorrectorOptions): Promise<Corrector>;
/** Loads an abbreviator. */
export declare function loadAbbreviator(options?: AbbreviatorOptions): Promise<Abbreviator>;
