// The same loaders with no models of their own, so that a bundle holds only those that you import
// from "hanlattice/models/*" and pass as `model`, `spellingModel` and `abbreviationModel`.

import { type Abbreviator, type AbbreviatorOptions, openAbbreviator } from "./abbreviator.js";
import { type Converter, type ConverterOptions, openConverter } from "./converter.js";
import { type Corrector, type CorrectorOptions, openCorrector } from "./corrector.js";
import { attachableConverter } from "./input-method.js";
import { attachableAbbreviator, attachableCorrector } from "./overlay.js";

export type * from "./public.js";

export function loadConverter(options: ConverterOptions): Promise<Converter> {
  return openConverter([], options).then(attachableConverter);
}

export function loadCorrector(options: CorrectorOptions): Promise<Corrector> {
  return openCorrector([], options).then(attachableCorrector);
}

export function loadAbbreviator(options: AbbreviatorOptions): Promise<Abbreviator> {
  return openAbbreviator([], options).then(attachableAbbreviator);
}
