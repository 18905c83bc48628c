import * as check from "./arguments.js";
import { isName, languageModel, packaged, scriptOf } from "./catalogue.js";
import { decodeFile } from "./decode.js";
import { Handle, tried } from "./handle.js";
import { CHECK } from "./job-options.js";
import { Loader } from "./load.js";
import * as wasm from "./wasm/bindings.js";
function corrector(handle, defaults) {
    const settings = (options) => check.settings(CHECK, options, defaults);
    const self = {
        dispose: handle.dispose,
        check: (text, options) => handle.inner.check(check.text(text), settings(options)),
        // Applying findings here keeps even a lone surrogate, which the wasm cannot hold.
        correct(text, options) {
            let [corrected, done] = ["", 0];
            for (const { start, end, suggestions } of self.check(text, options)) {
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
        allow: (word) => self.addCorrection(word, word),
        addCorrection: (wrong, right) => handle.inner.add_correction(check.text(wrong, "the word"), check.text(right, "the correction")),
        removeWord: (word) => handle.inner.remove_word(check.text(word, "the word")),
        ignore(text, finding) {
            const [start, end] = [
                check.count(finding?.start, "the finding's start"),
                check.count(finding?.end, "the finding's end"),
            ];
            if (start >= end || end > check.text(text).length)
                check.invalid("the finding", "a part of the text", finding);
            handle.inner.ignore(text.slice(Math.max(0, start - 16), start), text.slice(start, end), text.slice(end, end + 16));
        },
        scriptOf: (text) => handle.inner.script_of(check.text(text)) ?? undefined,
        codes: (text) => handle.inner.codes(check.text(text)),
        decode: (file, encoding) => decodeFile(file, encoding === undefined ? undefined : check.text(encoding, "the encoding")),
    };
    return self;
}
/** @internal */
export async function openCorrector(catalogue, given) {
    const options = check.object(given);
    const [script, defaults, loader] = [scriptOf(options), check.settings(CHECK, options), new Loader(options)];
    return loader.run(async (release) => {
        const language = loader.model("language", languageModel(catalogue, options, script), "model");
        const loadSpelling = async () => {
            // Only a model of the user's own has to be read to learn its script.
            const own = script === undefined && !isName(options.model) && (await language).traditional();
            const source = options.spellingModel ??
                packaged(catalogue, `spell-${script ?? (own ? "hant" : "hans")}`, "spellingModel");
            return loader.model("spelling", source, "spellingModel");
        };
        const job = corrector(new Handle(new wasm.Corrector(...(await Promise.all([language, loadSpelling()])), script), release), defaults);
        return tried(job, () => {
            job.check("");
            for (const word of check.texts(options.allow ?? [], "allow"))
                job.allow(word);
            for (const [wrong, right] of Object.entries(check.object(options.corrections)))
                job.addCorrection(wrong, right);
        });
    });
}
