import { openAbbreviator, openConverter, openCorrector } from "./jobs.js";
import { abbreviatorModels, converterModels, correctorModels } from "./catalogues.js";
import { attachableAbbreviator, attachableCorrector } from "./fields.js";
import { attachableConverter } from "./input-method.js";
// pkg/index.js
function loadConverter(options) {
	return openConverter(converterModels(), options).then(attachableConverter);
}
function loadCorrector(options) {
	return attachableCorrector((observer) => openCorrector(correctorModels(), options, observer));
}
function loadAbbreviator(options) {
	return attachableAbbreviator((observer) => openAbbreviator(abbreviatorModels(), options, observer));
}
export { loadAbbreviator, loadConverter, loadCorrector };
