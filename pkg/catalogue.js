// Choosing among the package's models by name.
import { oneOf } from "./arguments.js";
import { failure } from "./errors.js";
export function scriptOf(options) {
    return oneOf(options.script, "script", ["hans", "hant"]);
}
/** The packaged model called `name`, for the option `option`. */
export function packaged(catalogue, name, option) {
    const found = catalogue.find((file) => file.name === `${name}.bin`);
    if (!found)
        throw failure("INVALID_ARGUMENT", `this entry point has no models: import "hanlattice/models/${name}" and pass it as ${option}`);
    return found;
}
/** Whether `model` names a packaged model, rather than a place or bytes. */
export function isName(model) {
    return model === undefined || (typeof model === "string" && !/[./:]/.test(model));
}
export function languageModel(catalogue, { model }, script = "hans") {
    if (!isName(model))
        return model;
    return packaged(catalogue, `lm-${script}-${oneOf(model, "model", ["small", "large", "cfs"]) ?? "small"}`, "model");
}
