import * as check from "./arguments.js";
import { type Catalogue, isName, languageModel, packaged, scriptOf } from "./catalogue.js";
import { Handle, tried } from "./handle.js";
import { Loader } from "./load.js";
import type { Disposable, LoadOptions, Source } from "./types.js";
import * as wasm from "./wasm/bindings.js";

export type ErrorKind = "cangjie";

export interface CheckOptions {
  /** The kinds of error to look for. The default is all. */
  errors?: readonly ErrorKind[];
  /** The most alternatives, or suggestions for one finding, to give. The default is 5. */
  limit?: number;
}

export interface Finding {
  start: number;
  end: number;
  original: string;
  kind: ErrorKind;
  /** At least one, best first. A confidence is the probability of being right. */
  suggestions: { text: string; confidence: number }[];
}

export interface Alternative {
  text: string;
  /** The natural logarithm of the probability of the text and of the slip; higher is better. */
  score: number;
}

export interface Corrector extends Disposable {
  /** The likely errors of a text, in order. */
  check(text: string, options?: CheckOptions): Finding[];
  /** The text with the best suggestion of each finding applied, and nothing else changed. */
  correct(text: string, options?: CheckOptions): string;
  /** The likeliest texts that differ from a clause in exactly one character, best first. */
  alternatives(clause: string, options?: CheckOptions): Alternative[];
}

export interface CorrectorOptions extends LoadOptions, CheckOptions {
  /** A spelling model of your own. */
  spellingModel?: Source;
}

const CHECK = { errors: check.texts, limit: check.count };

/** @internal */
export async function openCorrector(catalogue: Catalogue, given?: CorrectorOptions): Promise<Corrector> {
  const options = check.object(given);
  const [script, defaults, loader] = [scriptOf(options), check.settings(CHECK, options), new Loader(options)];
  return loader.run(async (release) => {
    const language = loader.model("language", languageModel(catalogue, options, script), "model");
    const loadSpelling = async () => {
      // Only a model of the user's own has to be read to learn its script.
      const own = script === undefined && !isName(options.model) && (await language).traditional();
      const source =
        options.spellingModel ?? packaged(catalogue, `spell-${script ?? (own ? "hant" : "hans")}`);
      return loader.model("spelling", source as Source, "spellingModel");
    };
    const handle = new Handle(
      new wasm.Corrector(...(await Promise.all([language, loadSpelling()])), script),
      release,
    );
    const settings = (options?: CheckOptions) => check.settings(CHECK, options, defaults);
    const corrector: Corrector = {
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
        const found: Alternative[] = handle.inner.alternatives(check.text(clause), settings(options));
        const restore = check.restorer(clause);
        return found.map(({ text, score }) => ({ text: restore(text), score }));
      },
    };
    return tried(corrector, () => corrector.check(""));
  });
}
