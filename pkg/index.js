import { openAbbreviator, openConverter, openCorrector } from "./jobs.js";
import { abbreviatorModels, converterModels, correctorModels } from "./catalogues.js";
import { attachableConverter } from "./input-method.js";
import { attachableAbbreviator, attachableCorrector } from "./fields.js";
// pkg/index.js
function loadConverter(options) {
	return openConverter(converterModels(), options).then(attachableConverter);
}
function loadCorrector(options) {
	return openCorrector(correctorModels(), options).then(attachableCorrector);
}
function loadAbbreviator(options) {
	return openAbbreviator(abbreviatorModels(), options).then(attachableAbbreviator);
}
export { loadAbbreviator, loadConverter, loadCorrector };
