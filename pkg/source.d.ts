import type { LoadOptions, Source } from "./types.js";
type Pieces = AsyncIterable<Uint8Array>;
export interface Located {
    url?: URL;
    bytes?: number;
    /** Hands the file to `use`: perhaps twice, if a cached copy turns out to be damaged. */
    read<T>(signal: AbortSignal, use: (pieces: Pieces) => Promise<T>): Promise<T>;
}
/** `name` is the option that gave the source. */
export declare function locate(source: Source, name: string, { baseUrl, cache }: LoadOptions): Located;
export {};
