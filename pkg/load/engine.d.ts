import type { Pieces } from "./source.js";
import type { PackagedFile } from "./types.js";
interface Build<Bindings> {
    file: PackagedFile;
    /** An export that smaller builds lack, by which a user's own copy of the file is recognised. */
    marker: string;
    instantiate(module: WebAssembly.Module): Promise<void>;
    /** The glue's classes and functions. They work once the engine is running. */
    bindings: Bindings;
}
/** It starts at most once, and never stops, since a wasm cannot be unloaded. */
export declare class Engine<Bindings = unknown> {
    #private;
    readonly build: Build<Bindings>;
    isRunning: boolean;
    constructor(build: Build<Bindings>);
    /** Starts it from `module`, unless it has started already. After a failure, it may be tried again. */
    start(module: WebAssembly.Module): Promise<void>;
}
/** Compiles a wasm file, and starts whichever of `engines` it belongs to, if any. They come largest first. */
export declare function startFromFile(engines: readonly Engine[], pieces: Pieces): Promise<void>;
export {};
