import type { Engine } from "./engine.js";
import type { LoadOptions, Source } from "./types.js";
type InstanceOf<Class> = Class extends new (...args: never) => infer Instance ? Instance : never;
export declare class Loader<Bindings> {
    #private;
    /** The classes and functions of the job's engine, once that is running. */
    readonly bindings: Promise<Bindings>;
    constructor(engines: readonly Engine<Bindings>[], options: LoadOptions, signal: AbortSignal);
    /** Opens a model in the job's engine. `kind` is its class there, and `option` the option that gave `source`. */
    model<Kind extends keyof Bindings & `${string}Model`>(kind: Kind, source: Source, option: string): Promise<InstanceOf<Bindings[Kind]>>;
    /** Lets go of the models. Each is freed unless another job uses it. */
    readonly release: () => void;
}
/**
 * Loads a job that any of `engines` can do; they come largest first. `build` asks the loader for models, and
 * makes the job, which calls `loader.release` when it is disposed of. If anything fails, all is let go of here.
 */
export declare function loadJob<Bindings, Job>(engines: readonly Engine<Bindings>[], options: LoadOptions, build: (loader: Loader<Bindings>) => Promise<Job>): Promise<Job>;
export {};
