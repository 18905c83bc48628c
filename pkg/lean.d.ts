import { type Abbreviator, type AbbreviatorOptions } from "./jobs/abbreviator.js";
import { type Converter, type ConverterOptions } from "./jobs/converter.js";
import { type Corrector, type CorrectorOptions } from "./jobs/corrector.js";
export type * from "./public.js";
export declare function loadConverter(options: ConverterOptions): Promise<Converter>;
export declare function loadCorrector(options: CorrectorOptions): Promise<Corrector>;
export declare function loadAbbreviator(options: AbbreviatorOptions): Promise<Abbreviator>;
