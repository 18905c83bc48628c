import * as check from "./arguments.js";
import { type Catalogue, languageModel, scriptOf } from "./catalogue.js";
import { Handle } from "./handle.js";
import { Loader } from "./load.js";
import type { Disposable, LoadOptions } from "./types.js";
import * as wasm from "./wasm/bindings.js";

/** Two sounds that the typist does not tell apart. */
export type FuzzyPair =
  | "z/zh"
  | "c/ch"
  | "s/sh"
  | "n/l"
  | "r/l"
  | "f/h"
  | "k/g"
  | "an/ang"
  | "en/eng"
  | "in/ing"
  | "ian/iang"
  | "uan/uang";

/** How keys are read. Given to the loader, these are the converter's defaults. */
export interface InputOptions {
  /** Full pinyin (the default), the standard zhuyin keyboard, or a double pinyin. Zhuyin symbols work in all. */
  layout?: "pinyin" | "zhuyin" | "xiaohe" | "ziranma" | "microsoft";
  fuzzy?: readonly FuzzyPair[];
  /** Mend swapped and neighbouring keys where the input is not pinyin. The default is true. */
  typos?: boolean;
  /** Make punctuation Chinese. The default is true. */
  punctuation?: boolean;
}

export interface ConvertOptions extends InputOptions {
  /** The most results to give, up to 100. The default is 5; 1 is fastest. */
  limit?: number;
  /** The text already written before the input. */
  context?: string;
}

/** A word, and the part of the input that it stands for. */
export interface Segment {
  text: string;
  start: number;
  end: number;
}

export interface Conversion {
  text: string;
  /** The natural logarithm of the probability; higher is better. */
  score: number;
  segments: Segment[];
}

export interface Converter extends Disposable {
  /** The likeliest ways to write pinyin or zhuyin, best first. */
  convert(input: string, options?: ConvertOptions): Conversion[];
}

export interface ConverterOptions extends LoadOptions, InputOptions {}

const INPUT = { layout: check.text, fuzzy: check.texts, typos: check.flag, punctuation: check.flag };
const CONVERT = { ...INPUT, limit: check.count, context: check.text };

/** @internal */
export async function openConverter(catalogue: Catalogue, given?: ConverterOptions): Promise<Converter> {
  const options = check.object(given);
  const [script, defaults, loader] = [scriptOf(options), check.settings(INPUT, options), new Loader(options)];
  return loader.run(async (release) => {
    const language = await loader.model("language", languageModel(catalogue, options, script), "model");
    const handle = new Handle(new wasm.Converter(language, script), release);
    handle.inner.convert("", defaults);
    return {
      dispose: handle.dispose,
      convert(input, options) {
        const results: Conversion[] = handle.inner.convert(
          check.text(input),
          check.settings(CONVERT, options, defaults),
        );
        const restore = check.restorer(input);
        for (const result of results) {
          for (const part of [result, ...result.segments]) part.text = restore(part.text);
        }
        return results;
      },
    };
  });
}
