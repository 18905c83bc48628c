// The loaders of "hanlattice" with no models of their own, so that a bundle holds only those that you import
// from "hanlattice/models/*" and pass as `model`, `spellingModel` and `abbreviationModel`.

import { type Abbreviator, type AbbreviatorOptions, openAbbreviator } from "./jobs/abbreviator.js";
import { type Converter, type ConverterOptions, openConverter } from "./jobs/converter.js";
import { type Corrector, type CorrectorOptions, openCorrector } from "./jobs/corrector.js";
import { attachableAbbreviator, attachableCorrector } from "./ui/overlay/attach.js";
import { attachableConverter } from "./ui/typing/input-method.js";

export type * from "./public.js";

export function loadConverter(options: ConverterOptions): Promise<Converter> {
  return openConverter([], options).then(attachableConverter);
}

export function loadCorrector(options: CorrectorOptions): Promise<Corrector> {
  return attachableCorrector((observer) => openCorrector([], options, observer));
}

export function loadAbbreviator(options: AbbreviatorOptions): Promise<Abbreviator> {
  return attachableAbbreviator((observer) => openAbbreviator([], options, observer));
}
