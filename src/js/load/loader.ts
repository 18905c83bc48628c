// One call of a loader: from its options to a running engine and the job's models. Downloads are shared with
// other calls, and an engine holds each model once, however many jobs use it.

import { failure, messageOf } from "../base/errors.js";
import { prepareBig5 } from "./big5.js";
import { chooseEngine } from "./choose-engine.js";
import type { Engine } from "./engine.js";
import { type Lease, lease, leasedTask, type Task } from "./lease.js";
import { checkLoadOptions } from "./load-options.js";
import { ModelDownload, modelCopy } from "./model.js";
import { type Located, locate, readWithProgress } from "./source.js";
import type { LoadOptions, Progress, Source } from "./types.js";

type InstanceOf<Class> = Class extends new (...args: never) => infer Instance ? Instance : never;

export class Loader<Bindings> {
  /** The classes and functions of the job's engine, once that is running. */
  readonly bindings: Promise<Bindings>;
  readonly #options: LoadOptions;
  readonly #signal: AbortSignal;
  readonly #engine: Promise<Engine<Bindings>>;
  /** How far each of its files has come. */
  readonly #progress = new Set<Progress>();
  readonly #leases: Promise<Lease<unknown>>[] = [];

  constructor(engines: readonly Engine<Bindings>[], options: LoadOptions, signal: AbortSignal) {
    this.#options = options;
    this.#signal = signal;
    this.#engine = chooseEngine(engines, options, async (key, file, use) => {
      const task: Task<void> = { run: (signal, report) => readWithProgress(file, signal, report, use) };
      (await this.#download(key, task, file)).release();
    });
    this.bindings = this.#engine.then(({ build }) => build.bindings);
  }

  /** Opens a model in the job's engine. `kind` is its class there, and `option` the option that gave `source`. */
  model<Kind extends keyof Bindings & `${string}Model`>(
    kind: Kind,
    source: Source,
    option: string,
  ): Promise<InstanceOf<Bindings[Kind]>> {
    const model = this.#model(kind, source, option);
    // If the loading fails for another cause, this is aborted, and nobody is then waiting to hear of it.
    model.catch(() => {});
    return model as Promise<InstanceOf<Bindings[Kind]>>;
  }

  /** Lets go of the models. Each is freed unless another job uses it. */
  readonly release = (): void => {
    for (const leased of this.#leases) leased.then(({ release }) => release()).catch(() => {});
  };

  async #model(kind: string, source: Source, option: string): Promise<unknown> {
    const file = locate(source, option, this.#options);
    // Bytes and Blobs have no name by which another loader could ask for them.
    const key = file.url ? `${kind} ${file.url}` : file;
    const download = (leasedTask(key) as ModelDownload | undefined) ?? new ModelDownload(kind, file);
    this.#engine.then(download.offerEngine, () => {});
    const downloaded = await this.#hold(this.#download(key, download, file));
    const engine = await this.#engine;
    if (downloaded.engine === engine) return downloaded.model;
    // The original is held too, so that later loaders still find the model under its key.
    const copy = modelCopy(kind, downloaded.model, engine);
    return (await this.#hold(lease(`${key} in ${engine.build.file.name}`, copy, this.#signal))).model;
  }

  /** Keeps a lease until `release`, and gives its value. */
  async #hold<T>(leased: Promise<Lease<T>>): Promise<T> {
    this.#leases.push(leased);
    return (await leased).value;
  }

  /** Leases a task that reads `file`, and counts its bytes in the progress that is reported. */
  async #download<T>(key: unknown, task: Task<T>, file: Located): Promise<Lease<T>> {
    const progress = { loaded: 0, total: 0 };
    this.#progress.add(progress);
    try {
      return await lease(key, task, this.#signal, (loaded, total) => {
        progress.loaded = loaded;
        progress.total = total ?? Math.max(loaded, file.bytes ?? 0);
        // The user's listener is called apart, since if it throws, it must not fail a download that others share.
        if (loaded > 0) queueMicrotask(() => this.#reportProgress());
      });
    } catch (error) {
      // Another loader's wasm may fail, and this loader go on to its own.
      this.#progress.delete(progress);
      throw error;
    }
  }

  #reportProgress(): void {
    const sum = (field: keyof Progress) => [...this.#progress].reduce((all, one) => all + one[field], 0);
    this.#options.onProgress?.({ loaded: sum("loaded"), total: sum("total") });
  }
}

/**
 * Loads a job that any of `engines` can do; they come largest first. `build` asks the loader for models, and
 * makes the job, which calls `loader.release` when it is disposed of. If anything fails, all is let go of here.
 */
export async function loadJob<Bindings, Job>(
  engines: readonly Engine<Bindings>[],
  options: LoadOptions,
  build: (loader: Loader<Bindings>) => Promise<Job>,
): Promise<Job> {
  const { signal } = checkLoadOptions(options);
  const controller = new AbortController();
  const abort = () => controller.abort(signal?.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  const loader = new Loader(engines, options, controller.signal);
  try {
    const [, job] = await Promise.all([loader.bindings, build(loader), prepareBig5()]);
    return job;
  } catch (error) {
    abort();
    loader.release();
    // Rust stops with a trap when it cannot have the memory that it asks for.
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    throw failure(
      "WASM_FAILED",
      `the wasm stopped, most likely for lack of memory: ${messageOf(error)}`,
      error,
    );
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
