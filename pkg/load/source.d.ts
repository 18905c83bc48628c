import type { ProgressListener } from "./lease.js";
import type { LoadOptions, Source } from "./types.js";
/** The bytes of a file, as they arrive. */
export type Pieces = AsyncIterable<Uint8Array>;
/** A source that has been checked, and is ready to be read. */
export interface Located {
    url?: URL;
    /** Its size, if that is known beforehand. */
    bytes?: number;
    /** Hands the file to `use`: perhaps twice, if a cached copy turns out to be damaged. */
    read<T>(signal: AbortSignal, use: (pieces: Pieces) => Promise<T>): Promise<T>;
}
export declare function onePiece(bytes: Uint8Array): Pieces;
/** `option` is the option that gave the source, for the message if it is no source at all. */
export declare function locate(source: Source, option: string, { baseUrl, cache }: LoadOptions): Located;
/** Hands `file` to `use`, reporting its bytes as they pass, and stopping if `signal` aborts. */
export declare function readWithProgress<T>(file: Located, signal: AbortSignal, report: ProgressListener, use: (pieces: Pieces) => Promise<T>): Promise<T>;
