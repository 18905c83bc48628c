import * as check from "./arguments.js";
import { languageModel, scriptOf } from "./catalogue.js";
import { composition } from "./composition.js";
import { decodeFile } from "./decode.js";
import { Handle, tried } from "./handle.js";
import { Loader } from "./load.js";
import { editable } from "./ui/editable.js";
import { Session } from "./ui/session.js";
import * as wasm from "./wasm/bindings.js";
import { WordStore } from "./word-store.js";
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
function converter(inner, defaults, lang, release, store) {
    /** Gives the `result` of something that may have changed the user dictionary. */
    const changed = (result) => {
        store?.changed();
        return result;
    };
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
            const child = composition(inner, () => children.delete(child.dispose), changed);
            children.add(child.dispose);
            return child;
        },
        attach(element, options) {
            const field = editable(element);
            const { layout = "pinyin", punctuation } = check.settings(INPUT, options, defaults);
            const punctuate = (mark, context) => self.convert(mark, { layout, punctuation, context })[0].text;
            const engine = { composition: self.compose(options), layout, lang, punctuate, forget: self.forgetWord };
            const session = new Session(field, engine, check.object(options), () => children.delete(session.detach));
            // Detaching disposes of the composition, after writing out its keys.
            children.delete(engine.composition.dispose);
            children.add(session.detach);
            return session;
        },
        addWord: (word, reading = "") => changed(handle.inner.add_word(check.text(word, "the word"), check.text(reading, "the reading"))),
        forgetWord: (word) => changed(handle.inner.forget_word(check.text(word, "the word"))),
        exportDictionary: () => handle.inner.export_dictionary(),
        importDictionary(file, options) {
            const { replace = false, encoding } = check.settings({ replace: check.flag, encoding: check.text }, options);
            const text = typeof file === "string" ? check.text(file) : decodeFile(file, encoding);
            return changed(handle.inner.import_dictionary(text, replace));
        },
        dispose() {
            for (const dispose of children)
                dispose();
            store?.close();
            handle.dispose();
        },
    };
    return self;
}
/** @internal */
export async function openConverter(catalogue, given) {
    const options = check.object(given);
    const [script, defaults, loader] = [scriptOf(options), check.settings(INPUT, options), new Loader(options)];
    const persist = check.flag(options.persist ?? false, "persist");
    return loader.run(async (release) => {
        const language = await loader.model("language", languageModel(catalogue, options, script), "model");
        const [inner, lang] = [
            new wasm.Converter(language, script),
            language.traditional() ? "zh-Hant" : "zh-Hans",
        ];
        const store = persist ? new WordStore(inner, lang, options.onPersistError) : undefined;
        const ime = converter(inner, defaults, lang, release, store);
        tried(ime, () => ime.convert(""));
        await store?.open();
        return ime;
    });
}
