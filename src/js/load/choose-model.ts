// Choosing among the package's models by name.

import { oneOf } from "../base/arguments.js";
import { failure } from "../base/errors.js";
import type { LoadOptions, PackagedFile, Script, Source } from "./types.js";

/** The packaged models that a loader can choose from. Bundlers copy whatever is listed in one. */
export type Catalogue = readonly PackagedFile[];

export function scriptOf(options: LoadOptions): Script | undefined {
  return oneOf(options.script, "script", ["hans", "hant"]);
}

/** The packaged model called `name`. If there is none, the error says to pass it as `option`. */
export function packagedModel(catalogue: Catalogue, name: string, option: string): PackagedFile {
  const found = catalogue.find((file) => file.name === `${name}.bin`);
  if (!found)
    throw failure(
      "INVALID_ARGUMENT",
      `this entry point has no models: import "hanlattice/models/${name}" and pass it as ${option}`,
    );
  return found;
}

/** Whether `model` names a packaged model, rather than a place or bytes. */
export function isModelName(model: LoadOptions["model"]): model is string | undefined {
  return model === undefined || (typeof model === "string" && !/[./:]/.test(model));
}

/** Where the language model that the options ask for comes from. */
export function languageModelSource(
  catalogue: Catalogue,
  { model }: LoadOptions,
  script: Script = "hans",
): Source {
  if (!isModelName(model)) return model;
  return packagedModel(
    catalogue,
    `lm-${script}-${oneOf(model, "model", ["tiny", "small", "large", "cfs"]) ?? "small"}`,
    "model",
  );
}
