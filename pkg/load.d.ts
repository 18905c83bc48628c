import type { LoadOptions, Source } from "./types.js";
import { type Model } from "./wasm/bindings.js";
type Kind = "language" | "spelling" | "abbreviation";
/** Fetches models, and hands them to one job that owns them from then on. */
export declare class Loader {
    #private;
    /** `converts` says that the job is a converter, for which the smaller wasm will do. */
    constructor(options: LoadOptions | undefined, converts?: boolean);
    /** `name` is the option that gave the source. */
    model(kind: Kind, source: Source, name: string): Promise<Model>;
    /** Runs `build`, which asks for models. The function that it is given lets go of them. */
    run<T>(build: (release: () => void) => Promise<T>): Promise<T>;
}
export {};
