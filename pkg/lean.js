// The same loaders with no models of their own, so that a bundle holds only those that you import
// from "hanlattice/models/*" and pass as `model`, `spellingModel` and `abbreviationModel`.
import { openAbbreviator } from "./abbreviator.js";
import { openConverter } from "./converter.js";
import { openCorrector } from "./corrector.js";
import { attachableAbbreviator, attachableCorrector } from "./overlay.js";
export function loadConverter(options) {
    return openConverter([], options);
}
export function loadCorrector(options) {
    return openCorrector([], options).then(attachableCorrector);
}
export function loadAbbreviator(options) {
    return openAbbreviator([], options).then(attachableAbbreviator);
}
