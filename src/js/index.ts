import { type Abbreviator, type AbbreviatorOptions, openAbbreviator } from "./abbreviator.js";
import { abbreviatorModels, converterModels, correctorModels } from "./catalogues.js";
import { type Converter, type ConverterOptions, openConverter } from "./converter.js";
import { type Corrector, type CorrectorOptions, openCorrector } from "./corrector.js";
import { attachableConverter } from "./input-method.js";
import { attachableAbbreviator, attachableCorrector } from "./overlay.js";

export type * from "./public.js";

/** Loads a converter from pinyin or zhuyin to characters. */
export function loadConverter(options?: ConverterOptions): Promise<Converter> {
  return openConverter(converterModels(), options).then(attachableConverter);
}

/** Loads a spelling checker. */
export function loadCorrector(options?: CorrectorOptions): Promise<Corrector> {
  return openCorrector(correctorModels(), options).then(attachableCorrector);
}

/** Loads an abbreviator. */
export function loadAbbreviator(options?: AbbreviatorOptions): Promise<Abbreviator> {
  return openAbbreviator(abbreviatorModels(), options).then(attachableAbbreviator);
}
