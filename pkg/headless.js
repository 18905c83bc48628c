import { openAbbreviator, openConverter, openCorrector } from "./jobs.js";
// pkg/headless.js
function loadConverter(options) {
	return openConverter([], options);
}
function loadCorrector(options) {
	return openCorrector([], options);
}
function loadAbbreviator(options) {
	return openAbbreviator([], options);
}
export { loadAbbreviator, loadConverter, loadCorrector };
