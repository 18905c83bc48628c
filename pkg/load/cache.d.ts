import type { PackagedFile } from "./types.js";
export declare const hasCache: () => boolean;
export declare function readCached(file: PackagedFile): Promise<AsyncIterable<Uint8Array> | undefined>;
/** Stores `pieces` in place of any older version, if they have the digest that `file` gives. */
export declare function writeCached(file: PackagedFile, pieces: Uint8Array[]): Promise<void>;
