import * as check from "./arguments.js";
import { isName, languageModel, packaged, scriptOf } from "./catalogue.js";
import { Handle, tried } from "./handle.js";
import { Loader } from "./load.js";
import * as wasm from "./wasm/bindings.js";
const CHECK = { errors: check.texts, limit: check.count };
/** @internal */
export async function openCorrector(catalogue, given) {
    const options = check.object(given);
    const [script, defaults, loader] = [scriptOf(options), check.settings(CHECK, options), new Loader(options)];
    return loader.run(async (release) => {
        const language = loader.model("language", languageModel(catalogue, options, script), "model");
        const loadSpelling = async () => {
            // Only a model of the user's own has to be read to learn its script.
            const own = script === undefined && !isName(options.model) && (await language).traditional();
            const source = options.spellingModel ?? packaged(catalogue, `spell-${script ?? (own ? "hant" : "hans")}`);
            return loader.model("spelling", source, "spellingModel");
        };
        const handle = new Handle(new wasm.Corrector(...(await Promise.all([language, loadSpelling()])), script), release);
        const settings = (options) => check.settings(CHECK, options, defaults);
        const corrector = {
            dispose: handle.dispose,
            check: (text, options) => handle.inner.check(check.text(text), settings(options)),
            correct(text, options) {
                let [corrected, done] = ["", 0];
                for (const { start, end, suggestions } of corrector.check(text, options)) {
                    corrected += text.slice(done, start) + suggestions[0].text;
                    done = end;
                }
                return corrected + text.slice(done);
            },
            alternatives(clause, options) {
                const found = handle.inner.alternatives(check.text(clause), settings(options));
                const restore = check.restorer(clause);
                return found.map(({ text, score }) => ({ text: restore(text), score }));
            },
        };
        return tried(corrector, () => corrector.check(""));
    });
}
