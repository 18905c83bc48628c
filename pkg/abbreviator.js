import * as check from "./arguments.js";
import { packaged } from "./catalogue.js";
import { Handle } from "./handle.js";
import { Loader } from "./load.js";
import * as wasm from "./wasm/bindings.js";
const ABBREVIATE = { limit: check.count };
/** @internal */
export async function openAbbreviator(catalogue, given) {
    const options = check.object(given);
    const [language, loader] = [check.oneOf(options.language, "language", ["zh"]), new Loader(options)];
    return loader.run(async (release) => {
        const source = options.abbreviationModel ?? packaged(catalogue, `abbr-${language ?? "zh"}`);
        const handle = new Handle(new wasm.Abbreviator(await loader.model("abbreviation", source, "abbreviationModel")), release);
        return {
            dispose: handle.dispose,
            suggest: (full, options) => handle.inner.suggest(check.text(full), check.settings(ABBREVIATE, options)),
            expand: (short, options) => handle.inner.expand(check.text(short), check.settings(ABBREVIATE, options)),
        };
    });
}
