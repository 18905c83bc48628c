import type { Engine } from "./engine.js";
import type { ProgressListener, Task } from "./lease.js";
import { type Located } from "./source.js";
export interface Model {
    free(): void;
}
export interface OpenModel {
    engine: Engine;
    model: Model;
}
declare const free: ({ model }: OpenModel) => void;
/** Reads a model's file into the first engine that is offered, by any of the loaders that share the download. */
export declare class ModelDownload implements Task<OpenModel> {
    #private;
    readonly free: typeof free;
    offerEngine: (engine: Engine) => void;
    constructor(kind: string, file: Located);
    run(signal: AbortSignal, report: ProgressListener): Promise<OpenModel>;
}
/** Opens in `engine` a model that another engine has, since engines cannot read each other's memory. */
export declare function modelCopy(kind: string, original: Model, engine: Engine): Task<OpenModel>;
export {};
