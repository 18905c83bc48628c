import * as check from "./arguments.js";
import { languageModel, packaged, scriptOf } from "./catalogue.js";
import { Handle, tried } from "./handle.js";
import { ANNOTATE } from "./job-options.js";
import { Loader } from "./load.js";
import * as wasm from "./wasm/bindings.js";
function abbreviator(handle) {
    const pair = (short, full) => [check.text(short, "the abbreviation"), check.text(full, "the full form")];
    return {
        dispose: handle.dispose,
        suggest: (full, options) => handle.inner.suggest(check.text(full), check.settings(ANNOTATE, options)),
        expand: (short, options) => handle.inner.expand(check.text(short), check.settings(ANNOTATE, options)),
        annotate: (text, options) => handle.inner.annotate(check.text(text), check.settings(ANNOTATE, options)),
        definitions: (text) => handle.inner
            .definitions(check.text(text))
            .map((found) => ({ ...found, short: text.slice(found.start, found.end) })),
        addPair: (short, full) => handle.inner.add_pair(...pair(short, full)),
        removePair: (short, full) => handle.inner.remove_pair(...pair(short, full)),
    };
}
/** @internal */
export async function openAbbreviator(catalogue, given) {
    const options = check.object(given);
    const { abbreviationModel, pairs = [] } = options;
    const [script, language] = [scriptOf(options), check.oneOf(options.language, "language", ["zh", "en"])];
    if (!Array.isArray(pairs))
        check.invalid("pairs", "an array of { short, full }", pairs);
    const loader = new Loader(options);
    return loader.run(async (release) => {
        const loading = loader.model("abbreviation", abbreviationModel ?? packaged(catalogue, `abbr-${language ?? "zh"}`, "abbreviationModel"), "abbreviationModel");
        const english = language === "en" || (!language && abbreviationModel && (await loading).english());
        const [model, words] = await Promise.all([
            loading,
            english ? undefined : loader.model("language", languageModel(catalogue, options), "model"),
        ]);
        const job = abbreviator(new Handle(words ? new wasm.Abbreviator(model, words, script ?? "hans") : wasm.Abbreviator.english(model), release));
        return tried(job, () => {
            for (const pair of pairs)
                job.addPair(pair?.short, pair?.full);
        });
    });
}
