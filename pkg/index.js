import { openAbbreviator } from "./abbreviator.js";
import { openConverter } from "./converter.js";
import { openCorrector } from "./corrector.js";
import abbrZh from "./models/abbr-zh.js";
import hansCfs from "./models/lm-hans-cfs.js";
import hantCfs from "./models/lm-hant-cfs.js";
import spellHans from "./models/spell-hans.js";
import spellHant from "./models/spell-hant.js";
/** Loads a converter from pinyin or zhuyin to characters. */
export function loadConverter(options) {
    return openConverter([hansCfs, hantCfs], options);
}
/** Loads a spelling checker. */
export function loadCorrector(options) {
    return openCorrector([hansCfs, hantCfs, spellHans, spellHant], options);
}
/** Loads an abbreviator. */
export function loadAbbreviator(options) {
    return openAbbreviator([abbrZh], options);
}
