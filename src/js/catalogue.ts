// Choosing among the package's models by name.

import { invalid, oneOf } from "./arguments.js";
import type { LoadOptions, PackagedFile, Script, Source } from "./types.js";

/** The packaged models that a loader can choose from. Bundlers copy whatever is listed in one. */
export type Catalogue = readonly PackagedFile[];

export function scriptOf(options: LoadOptions): Script | undefined {
  return oneOf(options.script, "script", ["hans", "hant"]);
}

export function packaged(catalogue: Catalogue, name: string): PackagedFile | undefined {
  return catalogue.find((file) => file.name === `${name}.bin`);
}

/** Whether `model` names a packaged model, rather than a place or bytes. */
export function isName(model: LoadOptions["model"]): model is string | undefined {
  return model === undefined || (typeof model === "string" && !/[./:]/.test(model));
}

export function languageModel(catalogue: Catalogue, { model }: LoadOptions, script: Script = "hans"): Source {
  if (!isName(model)) return model;
  return (
    packaged(catalogue, `lm-${script}-${model ?? "small"}`) ??
    invalid("model", '"small", "large", "cfs", a URL or the bytes of a model', model)
  );
}
