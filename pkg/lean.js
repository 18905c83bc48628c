import { openAbbreviator, openConverter, openCorrector } from "./jobs.js";
import { attachableConverter } from "./input-method.js";
import { attachableAbbreviator, attachableCorrector } from "./fields.js";
// pkg/lean.js
function loadConverter(options) {
	return openConverter([], options).then(attachableConverter);
}
function loadCorrector(options) {
	return openCorrector([], options).then(attachableCorrector);
}
function loadAbbreviator(options) {
	return openAbbreviator([], options).then(attachableAbbreviator);
}
export { loadAbbreviator, loadConverter, loadCorrector };
