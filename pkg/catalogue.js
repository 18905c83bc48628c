// Choosing among the package's models by name.
import { invalid, oneOf } from "./arguments.js";
export function scriptOf(options) {
    return oneOf(options.script, "script", ["hans", "hant"]);
}
export function packaged(catalogue, name) {
    return catalogue.find((file) => file.name === `${name}.bin`);
}
/** Whether `model` names a packaged model, rather than a place or bytes. */
export function isName(model) {
    return model === undefined || (typeof model === "string" && !/[./:]/.test(model));
}
export function languageModel(catalogue, { model }, script = "hans") {
    if (!isName(model))
        return model;
    return (packaged(catalogue, `lm-${script}-${model ?? "small"}`) ??
        invalid("model", '"small", "large", "cfs", a URL or the bytes of a model', model));
}
