// The tasks that put a model into an engine's memory: from its file, or from another engine that has it.

import type { ModelFile } from "../wasm/converter-glue.js";
import type { Engine } from "./engine.js";
import type { ProgressListener, Task } from "./lease.js";
import { type Located, onePiece, type Pieces, readWithProgress } from "./source.js";

export interface Model {
  free(): void;
}

/** A model that more than one engine can use. */
interface CopyableModel extends Model {
  copy_file(): Uint8Array;
}

/** The part of an engine's bindings that opens models. Each kind of model is a class there. */
type ModelBindings = { ModelFile: typeof ModelFile } & Record<string, new (file: ModelFile) => Model>;

export interface OpenModel {
  engine: Engine;
  model: Model;
}

const free = ({ model }: OpenModel): void => model.free();

/** Copies the pieces in as they arrive. The first is asked for at once, while the engine may still be starting. */
async function open(kind: string, pieces: Pieces, starting: Engine | Promise<Engine>): Promise<OpenModel> {
  const bindings = async () => (await starting).build.bindings as ModelBindings;
  let file: ModelFile | undefined;
  try {
    for await (const piece of pieces) {
      file ??= new (await bindings()).ModelFile();
      file.append(piece);
    }
  } catch (error) {
    file?.free();
    throw error;
  }
  const { ModelFile, [kind]: Model } = await bindings();
  return { engine: await starting, model: new Model(file ?? new ModelFile()) };
}

/** Reads a model's file into the first engine that is offered, by any of the loaders that share the download. */
export class ModelDownload implements Task<OpenModel> {
  readonly free = free;
  offerEngine!: (engine: Engine) => void;
  #abandon!: (reason: unknown) => void;
  readonly #engine = new Promise<Engine>((resolve, reject) => {
    this.offerEngine = resolve;
    this.#abandon = reject;
  });
  readonly #kind: string;
  readonly #file: Located;

  constructor(kind: string, file: Located) {
    this.#kind = kind;
    this.#file = file;
    // It may be abandoned before anything waits for the engine.
    this.#engine.catch(() => {});
  }

  run(signal: AbortSignal, report: ProgressListener): Promise<OpenModel> {
    signal.addEventListener("abort", () => this.#abandon(signal.reason));
    return readWithProgress(this.#file, signal, report, (pieces) => open(this.#kind, pieces, this.#engine));
  }
}

/** Opens in `engine` a model that another engine has, since engines cannot read each other's memory. */
export function modelCopy(kind: string, original: Model, engine: Engine): Task<OpenModel> {
  return { run: () => open(kind, onePiece((original as CopyableModel).copy_file()), engine), free };
}
