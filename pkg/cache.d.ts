import type { PackagedFile } from "./types.js";
export declare const hasCache: () => boolean;
export declare function readCached(file: PackagedFile): Promise<AsyncIterable<Uint8Array> | undefined>;
/** Stores `pieces` in place of any older version, if they are what `file` says they are. */
export declare function writeCached(file: PackagedFile, pieces: Uint8Array[]): Promise<void>;
