import * as check from "./arguments.js";
import { type Catalogue, packaged } from "./catalogue.js";
import { Handle } from "./handle.js";
import { Loader } from "./load.js";
import type { Disposable, LoadOptions, Source } from "./types.js";
import * as wasm from "./wasm/bindings.js";

export interface AbbreviateOptions {
  /** The most results to give, up to 100. The default is 5. */
  limit?: number;
}

export interface Suggestion {
  text: string;
  probability: number;
  /** The offsets of the full form's characters that the abbreviation keeps. */
  kept: number[];
}

export interface Expansion {
  text: string;
  probability: number;
}

export interface Abbreviator extends Disposable {
  /** The likeliest abbreviations of a full form, best first. */
  suggest(full: string, options?: AbbreviateOptions): Suggestion[];
  /** The likeliest full forms of an abbreviation, best first. */
  expand(short: string, options?: AbbreviateOptions): Expansion[];
}

export interface AbbreviatorOptions extends LoadOptions {
  language?: "zh";
  /** An abbreviation model of your own. */
  abbreviationModel?: Source;
}

const ABBREVIATE = { limit: check.count };

/** @internal */
export async function openAbbreviator(
  catalogue: Catalogue,
  given?: AbbreviatorOptions,
): Promise<Abbreviator> {
  const options = check.object(given);
  const [language, loader] = [check.oneOf(options.language, "language", ["zh"]), new Loader(options)];
  return loader.run(async (release) => {
    const source = options.abbreviationModel ?? packaged(catalogue, `abbr-${language ?? "zh"}`);
    const handle = new Handle(
      new wasm.Abbreviator(await loader.model("abbreviation", source as Source, "abbreviationModel")),
      release,
    );
    return {
      dispose: handle.dispose,
      suggest: (full, options) => handle.inner.suggest(check.text(full), check.settings(ABBREVIATE, options)),
      expand: (short, options) => handle.inner.expand(check.text(short), check.settings(ABBREVIATE, options)),
    };
  });
}
