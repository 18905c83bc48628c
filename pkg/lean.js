import { openAbbreviator, openConverter, openCorrector } from "./jobs.js";
import { attachableAbbreviator, attachableCorrector } from "./common.js";
// pkg/lean.js
function loadConverter(options) {
	return openConverter([], options);
}
function loadCorrector(options) {
	return openCorrector([], options).then(attachableCorrector);
}
function loadAbbreviator(options) {
	return openAbbreviator([], options).then(attachableAbbreviator);
}
export { loadAbbreviator, loadConverter, loadCorrector };
