// The package's engines. Each is built from a cargo feature, by a line of build.sh.

import converterFile from "../wasm/converter.js";
import * as converter from "../wasm/converter-glue.js";
import fullFile from "../wasm/hanlattice.js";
import * as full from "../wasm/hanlattice-glue.js";
import { Engine } from "./engine.js";

// The bindings are listed one by one, so that a bundler can drop the rest of each glue.

/** Only converts, and is under half the size of the other. */
const converterEngine = /* @__PURE__ */ new Engine({
  file: converterFile,
  marker: "converter_new",
  instantiate: converter.instantiate,
  bindings: {
    ModelFile: converter.ModelFile,
    LanguageModel: converter.LanguageModel,
    Converter: converter.Converter,
    decode_text: converter.decode_text,
    is_zhuyin: converter.is_zhuyin,
    takes_key: converter.takes_key,
  },
});

/** Does all three jobs. */
const fullEngine = /* @__PURE__ */ new Engine({
  file: fullFile,
  marker: "corrector_new",
  instantiate: full.instantiate,
  bindings: {
    ModelFile: full.ModelFile,
    LanguageModel: full.LanguageModel,
    SpellingModel: full.SpellingModel,
    AbbreviationModel: full.AbbreviationModel,
    Converter: full.Converter,
    Corrector: full.Corrector,
    Abbreviator: full.Abbreviator,
    decode_text: full.decode_text,
    is_zhuyin: full.is_zhuyin,
    takes_key: full.takes_key,
  },
});

export type ConverterBindings = typeof converterEngine.build.bindings;
export type FullBindings = typeof fullEngine.build.bindings;

/** The engines that can convert, and those that can also check and abbreviate. Each list has the largest first. */
export const converterEngines: Engine<ConverterBindings>[] = [fullEngine, converterEngine];
export const fullEngines: Engine<FullBindings>[] = [fullEngine];
