import { openAbbreviator, openConverter, openCorrector } from "./jobs.js";
import { attachableAbbreviator, attachableCorrector } from "./fields.js";
import { attachableConverter } from "./input-method.js";
// pkg/lean.js
function loadConverter(options) {
	return openConverter([], options).then(attachableConverter);
}
function loadCorrector(options) {
	return attachableCorrector((observer) => openCorrector([], options, observer));
}
function loadAbbreviator(options) {
	return attachableAbbreviator((observer) => openAbbreviator([], options, observer));
}
export { loadAbbreviator, loadConverter, loadCorrector };
