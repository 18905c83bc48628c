import { type Abbreviator, type AbbreviatorOptions, openAbbreviator } from "./abbreviator.js";
import { type Converter, type ConverterOptions, openConverter } from "./converter.js";
import { type Corrector, type CorrectorOptions, openCorrector } from "./corrector.js";
import abbrEn from "./models/abbr-en.js";
import abbrZh from "./models/abbr-zh.js";
import hansCfs from "./models/lm-hans-cfs.js";
import hansLarge from "./models/lm-hans-large.js";
import hansSmall from "./models/lm-hans-small.js";
import hantCfs from "./models/lm-hant-cfs.js";
import hantLarge from "./models/lm-hant-large.js";
import hantSmall from "./models/lm-hant-small.js";

import spellHans from "./models/spell-hans.js";
import spellHant from "./models/spell-hant.js";

export type * from "./abbreviator.js";
export type * from "./attach.js";
export type * from "./composition.js";
export type * from "./converter.js";
export type * from "./corrector.js";
export type * from "./errors.js";
export type * from "./types.js";

const languageModels = () => [hansSmall, hansLarge, hansCfs, hantSmall, hantLarge, hantCfs];

/** Loads a converter from pinyin or zhuyin to characters. */
export function loadConverter(options?: ConverterOptions): Promise<Converter> {
  return openConverter(languageModels(), options);
}

/** Loads a spelling checker. */
export function loadCorrector(options?: CorrectorOptions): Promise<Corrector> {
  return openCorrector([...languageModels(), spellHans, spellHant], options);
}

/** Loads an abbreviator. */
export function loadAbbreviator(options?: AbbreviatorOptions): Promise<Abbreviator> {
  return openAbbreviator([abbrZh, abbrEn, hansSmall, hansLarge, hansCfs], options);
}
