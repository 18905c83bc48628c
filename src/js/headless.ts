// The loaders of "hanlattice/lean" without `attach`, so that a bundle holds no code for fields and pages.

import { type AbbreviatorOptions, openAbbreviator } from "./jobs/abbreviator.js";
import { type ConverterOptions, openConverter } from "./jobs/converter.js";
import { type CorrectorOptions, openCorrector } from "./jobs/corrector.js";
import type * as whole from "./public.js";

export type * from "./public.js";

export type Converter = Omit<whole.Converter, "attach">;
export type Corrector = Omit<whole.Corrector, "attach">;
export type Abbreviator = Omit<whole.Abbreviator, "attach">;

export function loadConverter(options: ConverterOptions): Promise<Converter> {
  return openConverter([], options);
}

export function loadCorrector(options: CorrectorOptions): Promise<Corrector> {
  return openCorrector([], options);
}

export function loadAbbreviator(options: AbbreviatorOptions): Promise<Abbreviator> {
  return openAbbreviator([], options);
}
