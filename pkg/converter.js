import * as check from "./arguments.js";
import { checkField, Session } from "./attach.js";
import { languageModel, scriptOf } from "./catalogue.js";
import { composition } from "./composition.js";
import { decodeFile } from "./decode.js";
import { Handle, tried } from "./handle.js";
import { Loader } from "./load.js";
import * as wasm from "./wasm/bindings.js";
const INPUT = {
    layout: check.text,
    fuzzy: check.texts,
    typos: check.flag,
    punctuation: check.flag,
    learn: check.flag,
    predict: check.flag,
    emoji: check.flag,
    dates: check.flag,
};
const CONVERT = { ...INPUT, limit: check.count, context: check.text };
function converter(inner, defaults, lang, release) {
    /** What has to be let go of with the converter. */
    const children = new Set();
    const handle = new Handle(inner, release);
    const self = {
        convert(input, options) {
            const results = handle.inner.convert(check.text(input), check.settings(CONVERT, options, defaults));
            const restore = check.restorer(input);
            for (const result of results) {
                for (const part of [result, ...result.segments])
                    part.text = restore(part.text);
            }
            return results;
        },
        lattice: (input, options) => handle.inner.lattice(check.text(input), check.settings(CONVERT, options, defaults)),
        compose(options) {
            const limit = check.count(check.object(options).pageSize ?? 5, "pageSize");
            const settings = check.settings(CONVERT, options, defaults);
            const inner = handle.inner.compose({ ...settings, limit }, settings.dates ?? true);
            const child = composition(inner, () => children.delete(child.dispose));
            children.add(child.dispose);
            return child;
        },
        attach(field, options) {
            checkField(field);
            const { layout = "pinyin", punctuation } = check.settings(INPUT, options, defaults);
            const punctuate = (mark, context) => self.convert(mark, { layout, punctuation, context })[0].text;
            const engine = { composition: self.compose(options), layout, lang, punctuate, forget: self.forgetWord };
            const session = new Session(field, engine, check.object(options), () => children.delete(session.detach));
            // Detaching disposes of the composition, after writing out its keys.
            children.delete(engine.composition.dispose);
            children.add(session.detach);
            return session;
        },
        addWord: (word, reading = "") => handle.inner.add_word(check.text(word, "the word"), check.text(reading, "the reading")),
        forgetWord: (word) => handle.inner.forget_word(check.text(word, "the word")),
        exportDictionary: () => handle.inner.export_dictionary(),
        importDictionary(file, options) {
            const { replace = false, encoding } = check.settings({ replace: check.flag, encoding: check.text }, options);
            return handle.inner.import_dictionary(typeof file === "string" ? check.text(file) : decodeFile(file, encoding), replace);
        },
        dispose() {
            for (const dispose of children)
                dispose();
            handle.dispose();
        },
    };
    return self;
}
/** @internal */
export async function openConverter(catalogue, given) {
    const options = check.object(given);
    const [script, defaults, loader] = [scriptOf(options), check.settings(INPUT, options), new Loader(options)];
    return loader.run(async (release) => {
        const language = await loader.model("language", languageModel(catalogue, options, script), "model");
        const ime = converter(new wasm.Converter(language, script), defaults, language.traditional() ? "zh-Hant" : "zh-Hans", release);
        return tried(ime, () => ime.convert(""));
    });
}
