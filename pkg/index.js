import { openAbbreviator } from "./abbreviator.js";
import { abbreviatorModels, converterModels, correctorModels } from "./catalogues.js";
import { openConverter } from "./converter.js";
import { openCorrector } from "./corrector.js";
import { attachableAbbreviator, attachableCorrector } from "./overlay.js";
/** Loads a converter from pinyin or zhuyin to characters. */
export function loadConverter(options) {
    return openConverter(converterModels(), options);
}
/** Loads a spelling checker. */
export function loadCorrector(options) {
    return openCorrector(correctorModels(), options).then(attachableCorrector);
}
/** Loads an abbreviator. */
export function loadAbbreviator(options) {
    return openAbbreviator(abbreviatorModels(), options).then(attachableAbbreviator);
}
