// From a loader's options to the wasm and its models, each held once however many jobs use it.

import { object } from "./arguments.js";
import { prepareBig5 } from "./big5.js";
import { hasEveryJob, started, startedWhole, startWasm } from "./engine.js";
import { failure } from "./errors.js";
import { checkLoadOptions } from "./load-options.js";
import { type Job, type Lease, lease } from "./shared.js";
import { type Located, locate } from "./source.js";
import type { LoadOptions, PackagedFile, Source } from "./types.js";
import { type Model, ModelFile } from "./wasm/bindings.js";
import converterWasm from "./wasm/converter.js";
import wholeWasm from "./wasm/hanlattice.js";

type Kind = "language" | "spelling" | "abbreviation";
type Use<T> = (pieces: AsyncIterable<Uint8Array>) => Promise<T>;

function job<T>(file: Located, use: Use<T>, free: (result: T) => void): Job<T> {
  return {
    free,
    run(signal, report) {
      async function* counted(pieces: AsyncIterable<Uint8Array>) {
        let loaded = 0;
        for await (const piece of pieces) {
          signal.throwIfAborted();
          loaded += piece.length;
          report(loaded);
          yield piece;
        }
        report(loaded, loaded);
      }
      return file.read(signal, (pieces) => use(counted(pieces)));
    },
  };
}

/** Copies a model into the wasm as it arrives. It downloads while the wasm is still starting. */
async function openModel(kind: Kind, pieces: AsyncIterable<Uint8Array>): Promise<Model> {
  let file: ModelFile | undefined;
  try {
    for await (const piece of pieces) {
      await started;
      file ??= new ModelFile();
      file.append(piece);
    }
  } catch (error) {
    file?.free();
    throw error;
  }
  await (kind === "language" ? started : startedWhole);
  return (file ?? new ModelFile())[kind]();
}

/** How many loaders are waiting for the whole wasm. A converter that loads beside them waits for it too. */
let wantingWhole = 0;

/** Fetches models, and hands them to one job that owns them from then on. */
export class Loader {
  readonly #options: LoadOptions;
  readonly #converts: boolean;
  readonly #controller = new AbortController();
  readonly #progress: [loaded: number, total: number][] = [];
  readonly #leases: Promise<Lease<unknown>>[] = [];

  /** `converts` says that the job is a converter, for which the smaller wasm will do. */
  constructor(options: LoadOptions | undefined, converts = false) {
    this.#converts = converts;
    this.#options = checkLoadOptions(object(options));
  }

  #lease<T>(key: unknown, file: Located, use: Use<T>, free: (result: T) => void): Promise<Lease<T>> {
    const index = this.#progress.push([0, file.bytes ?? 0]) - 1;
    return lease(key, job(file, use, free), this.#controller.signal, (loaded, total) => {
      this.#progress[index] = [loaded, total ?? Math.max(loaded, file.bytes ?? 0)];
      const sum = (column: number) => this.#progress.reduce((all, row) => all + row[column], 0);
      // A listener that throws must not fail a download that others share.
      if (loaded > 0) queueMicrotask(() => this.#options.onProgress?.({ loaded: sum(0), total: sum(1) }));
    });
  }

  /** `name` is the option that gave the source. */
  model(kind: Kind, source: Source, name: string): Promise<Model> {
    const model = this.#model(kind, source, name);
    // A loader that fails for another cause aborts this one, and then nobody is waiting to hear of it.
    model.catch(() => {});
    return model;
  }

  async #model(kind: Kind, source: Source, name: string): Promise<Model> {
    const file = locate(source, name, this.#options);
    const held = this.#lease(
      file.url ? `${kind} ${file.url}` : {},
      file,
      (pieces) => openModel(kind, pieces),
      (model) => model.free(),
    );
    this.#leases.push(held);
    return (await held).value;
  }

  /** Starts the wasm, which is never let go of: it cannot be unloaded. */
  async #start(): Promise<void> {
    const { wasm, cache } = this.#options;
    const start = (file: Source, key: string) =>
      this.#lease(key, locate(file, "wasm", { cache }), startWasm, () => {});
    const isOwn = wasm !== undefined && (wasm as PackagedFile).name !== converterWasm.name;
    if (this.#converts && !isOwn) {
      // Loaders that are called together have all said what they need by now.
      await null;
      if (wantingWhole === 0 && !hasEveryJob())
        return void (await start(wasm ?? converterWasm, "converter wasm"));
    }
    wantingWhole++;
    try {
      const held = await start(isOwn ? wasm : wholeWasm, "wasm");
      if (hasEveryJob()) return;
      held.release();
      if (!this.#converts)
        throw failure("WASM_FAILED", "this job needs hanlattice.wasm, and was given converter.wasm");
    } finally {
      wantingWhole--;
    }
  }

  /** Runs `build`, which asks for models. The function that it is given lets go of them. */
  async run<T>(build: (release: () => void) => Promise<T>): Promise<T> {
    const { signal } = this.#options;
    const abort = () => this.#controller.abort(signal?.reason);
    const release = () => {
      for (const held of this.#leases)
        held.then(
          (lease) => lease.release(),
          () => {},
        );
    };
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    try {
      return (await Promise.all([this.#start(), build(release), prepareBig5()]))[1];
    } catch (error) {
      abort();
      release();
      throw error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }
}
