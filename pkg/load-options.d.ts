import type { LoadOptions } from "./types.js";
/** Checks the options that are not sources, which are checked as they are read. */
export declare function checkLoadOptions(options: LoadOptions & {
    onPersistError?: unknown;
}): LoadOptions;
