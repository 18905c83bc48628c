import { type Engine } from "./engine.js";
import { type Located, type Pieces } from "./source.js";
import type { LoadOptions } from "./types.js";
/** Passes the pieces of `file` to `use`, unless a download with the same `key` is under way, and waits for that. */
type Download = (key: unknown, file: Located, use: (pieces: Pieces) => Promise<void>) => Promise<unknown>;
/** Gives one of `engines`, running. They are those that can do the job, largest first. */
export declare function chooseEngine<Bindings>(engines: readonly Engine<Bindings>[], options: LoadOptions, download: Download): Promise<Engine<Bindings>>;
export {};
