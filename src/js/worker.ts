// The same interface as "hanlattice", with the work done in a worker and every method a promise.

import { object } from "./base/arguments.js";
import type { JobObserver } from "./jobs/observer.js";
import { abbreviatorModels, converterModels, correctorModels } from "./load/catalogues.js";
import { type Catalogue, isModelName } from "./load/choose-model.js";
import { absoluteUrl } from "./load/download.js";
import { checkLoadOptions } from "./load/load-options.js";
import type * as local from "./public.js";
import { attachableAbbreviator, attachableCorrector } from "./ui/overlay/attach.js";
import converterWasm from "./wasm/converter.js";
import fullWasm from "./wasm/hanlattice.js";
import { connect } from "./worker/client.js";
import { LOADERS } from "./worker/messages.js";

export type * from "./public.js";

type Remote<T> = {
  [Name in keyof T]: Name extends "attach"
    ? T[Name]
    : T[Name] extends (...args: infer Args) => infer Result
      ? (...args: Args) => Promise<Result extends local.Disposable ? Remote<Result> : Result>
      : never;
};

/** It has no `attach`, because a field must decide about each key before the event ends. */
export type Converter = Remote<Omit<local.Converter, "attach">>;
export type Composition = Remote<local.Composition>;
export type Corrector = Remote<local.Corrector>;
export type Abbreviator = Remote<local.Abbreviator>;

async function load<T>(
  job: string,
  catalogue: Catalogue,
  given?: local.ConverterOptions,
  observer?: JobObserver,
): Promise<T> {
  const { signal, onProgress, onPersistError, ...rest }: local.ConverterOptions = checkLoadOptions(
    object(given),
  );
  const options: Record<string, unknown> = {
    ...rest,
    // The wasm is named here, as the models are, so that every file's URL is the one that the page sees.
    wasm: rest.wasm ?? (job === "converter" ? converterWasm : fullWasm),
  };
  // The worker would resolve a relative URL against its own script.
  for (const name of ["model", "spellingModel", "abbreviationModel", "baseUrl", "wasm"]) {
    const source = options[name] as string | URL | local.PackagedFile | undefined;
    if (source instanceof URL || (typeof source === "string" && !(name === "model" && isModelName(source))))
      options[name] = absoluteUrl(source).href;
  }
  const request = { target: LOADERS, method: job, args: [catalogue, options] };
  return (await connect()).call(request, { signal, onProgress, onPersistError, observer }) as Promise<T>;
}

/** Loads a converter from pinyin or zhuyin to characters. */
export function loadConverter(options?: local.ConverterOptions): Promise<Converter> {
  return load("converter", converterModels(), options);
}

/** Loads a spelling checker. */
export function loadCorrector(options?: local.CorrectorOptions): Promise<Corrector> {
  return attachableCorrector((observer) =>
    load<Corrector>("corrector", correctorModels(), options, observer),
  );
}

/** Loads an abbreviator. */
export function loadAbbreviator(options?: local.AbbreviatorOptions): Promise<Abbreviator> {
  return attachableAbbreviator((observer) =>
    load<Abbreviator>("abbreviator", abbreviatorModels(), options, observer),
  );
}
