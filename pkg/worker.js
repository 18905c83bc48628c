// The same interface as "hanlattice", with the work done in a worker and every method a promise.
import { object } from "./arguments.js";
import { isName } from "./catalogue.js";
import { abbreviatorModels, converterModels, correctorModels } from "./catalogues.js";
import { absolute } from "./download.js";
import { checkLoadOptions } from "./load-options.js";
import { attachableAbbreviator, attachableCorrector } from "./overlay.js";
import wasmFile from "./wasm/file.js";
import { connect } from "./worker-client.js";
async function load(job, catalogue, given) {
    const { signal, onProgress, onPersistError, ...rest } = checkLoadOptions(object(given));
    const options = { ...rest, wasm: rest.wasm ?? wasmFile };
    // The worker would read a relative URL against its own script.
    for (const name of ["model", "spellingModel", "abbreviationModel", "baseUrl", "wasm"]) {
        const source = options[name];
        if (source instanceof URL || (typeof source === "string" && !(name === "model" && isName(source))))
            options[name] = absolute(source).href;
    }
    const request = { target: 0, method: job, args: [catalogue, options] };
    return (await connect()).call(request, signal, onProgress, onPersistError);
}
/** Loads a converter from pinyin or zhuyin to characters. */
export function loadConverter(options) {
    return load("converter", converterModels(), options);
}
/** Loads a spelling checker. */
export function loadCorrector(options) {
    return load("corrector", correctorModels(), options).then(attachableCorrector);
}
/** Loads an abbreviator. */
export function loadAbbreviator(options) {
    return load("abbreviator", abbreviatorModels(), options).then(attachableAbbreviator);
}
