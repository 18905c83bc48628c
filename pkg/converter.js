import * as check from "./arguments.js";
import { languageModel, scriptOf } from "./catalogue.js";
import { Handle } from "./handle.js";
import { Loader } from "./load.js";
import * as wasm from "./wasm/bindings.js";
const INPUT = { layout: check.text, fuzzy: check.texts, typos: check.flag, punctuation: check.flag };
const CONVERT = { ...INPUT, limit: check.count, context: check.text };
/** @internal */
export async function openConverter(catalogue, given) {
    const options = check.object(given);
    const [script, defaults, loader] = [scriptOf(options), check.settings(INPUT, options), new Loader(options)];
    return loader.run(async (release) => {
        const language = await loader.model("language", languageModel(catalogue, options, script), "model");
        const handle = new Handle(new wasm.Converter(language, script), release);
        handle.inner.convert("", defaults);
        return {
            dispose: handle.dispose,
            convert(input, options) {
                const results = handle.inner.convert(check.text(input), check.settings(CONVERT, options, defaults));
                const restore = check.restorer(input);
                for (const result of results) {
                    for (const part of [result, ...result.segments])
                        part.text = restore(part.text);
                }
                return results;
            },
        };
    });
}
