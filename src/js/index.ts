// The entry point "hanlattice": the three loaders, with all of the package's models to choose from.

import { type Abbreviator, type AbbreviatorOptions, openAbbreviator } from "./jobs/abbreviator.js";
import { type Converter, type ConverterOptions, openConverter } from "./jobs/converter.js";
import { type Corrector, type CorrectorOptions, openCorrector } from "./jobs/corrector.js";
import { abbreviatorModels, converterModels, correctorModels } from "./load/catalogues.js";
import { attachableAbbreviator, attachableCorrector } from "./ui/overlay/attach.js";
import { attachableConverter } from "./ui/typing/input-method.js";

export type * from "./public.js";

/** Loads a converter from pinyin or zhuyin to characters. */
export function loadConverter(options?: ConverterOptions): Promise<Converter> {
  return openConverter(converterModels(), options).then(attachableConverter);
}

/** Loads a spelling checker. */
export function loadCorrector(options?: CorrectorOptions): Promise<Corrector> {
  return attachableCorrector((observer) => openCorrector(correctorModels(), options, observer));
}

/** Loads an abbreviator. */
export function loadAbbreviator(options?: AbbreviatorOptions): Promise<Abbreviator> {
  return attachableAbbreviator((observer) => openAbbreviator(abbreviatorModels(), options, observer));
}
