import { type Abbreviator, type AbbreviatorOptions } from "./abbreviator.js";
import { type Converter, type ConverterOptions } from "./converter.js";
import { type Corrector, type CorrectorOptions } from "./corrector.js";
export type * from "./public.js";
export declare function loadConverter(options: ConverterOptions): Promise<Converter>;
export declare function loadCorrector(options: CorrectorOptions): Promise<Corrector>;
export declare function loadAbbreviator(options: AbbreviatorOptions): Promise<Abbreviator>;
