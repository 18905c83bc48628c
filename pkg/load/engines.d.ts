import * as converter from "../wasm/converter-glue.js";
import * as full from "../wasm/hanlattice-glue.js";
import { Engine } from "./engine.js";
/** Only converts, and is under half the size of the other. */
declare const converterEngine: Engine<{
    ModelFile: typeof converter.ModelFile;
    LanguageModel: typeof converter.LanguageModel;
    Converter: typeof converter.Converter;
    decode_text: typeof converter.decode_text;
    is_zhuyin: typeof converter.is_zhuyin;
    takes_key: typeof converter.takes_key;
}>;
/** Does all three jobs. */
declare const fullEngine: Engine<{
    ModelFile: typeof full.ModelFile;
    LanguageModel: typeof full.LanguageModel;
    SpellingModel: typeof full.SpellingModel;
    AbbreviationModel: typeof full.AbbreviationModel;
    Converter: typeof full.Converter;
    Corrector: typeof full.Corrector;
    Abbreviator: typeof full.Abbreviator;
    decode_text: typeof full.decode_text;
    is_zhuyin: typeof full.is_zhuyin;
    takes_key: typeof full.takes_key;
}>;
export type ConverterBindings = typeof converterEngine.build.bindings;
export type FullBindings = typeof fullEngine.build.bindings;
/** The engines that can convert, and those that can also check and abbreviate. Each list has the largest first. */
export declare const converterEngines: Engine<ConverterBindings>[];
export declare const fullEngines: Engine<FullBindings>[];
export {};
