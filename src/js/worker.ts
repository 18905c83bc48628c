// The same interface as "hanlattice", with the work done in a worker and every method a promise.

import { object } from "./arguments.js";
import { type Catalogue, isName } from "./catalogue.js";
import { abbreviatorModels, converterModels, correctorModels } from "./catalogues.js";
import { absolute } from "./download.js";
import { checkLoadOptions } from "./load-options.js";
import { attachableAbbreviator, attachableCorrector } from "./overlay.js";
import type * as local from "./public.js";
import converterWasm from "./wasm/converter.js";
import wholeWasm from "./wasm/hanlattice.js";
import { connect } from "./worker-client.js";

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

async function load<T>(job: string, catalogue: Catalogue, given?: local.ConverterOptions): Promise<T> {
  const { signal, onProgress, onPersistError, ...rest }: local.ConverterOptions = checkLoadOptions(
    object(given),
  );
  const options: Record<string, unknown> = {
    ...rest,
    wasm: rest.wasm ?? (job === "converter" ? converterWasm : wholeWasm),
  };
  // The worker would read a relative URL against its own script.
  for (const name of ["model", "spellingModel", "abbreviationModel", "baseUrl", "wasm"]) {
    const source = options[name] as string | URL | local.PackagedFile | undefined;
    if (source instanceof URL || (typeof source === "string" && !(name === "model" && isName(source))))
      options[name] = absolute(source).href;
  }
  const request = { target: 0, method: job, args: [catalogue, options] };
  return (await connect()).call(request, signal, onProgress, onPersistError) as Promise<T>;
}

/** Loads a converter from pinyin or zhuyin to characters. */
export function loadConverter(options?: local.ConverterOptions): Promise<Converter> {
  return load("converter", converterModels(), options);
}

/** Loads a spelling checker. */
export function loadCorrector(options?: local.CorrectorOptions): Promise<Corrector> {
  return load<Corrector>("corrector", correctorModels(), options).then(attachableCorrector);
}

/** Loads an abbreviator. */
export function loadAbbreviator(options?: local.AbbreviatorOptions): Promise<Abbreviator> {
  return load<Abbreviator>("abbreviator", abbreviatorModels(), options).then(attachableAbbreviator);
}
