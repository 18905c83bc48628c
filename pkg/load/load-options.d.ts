import type { LoadOptions } from "./types.js";
/** Checks a loader's options, but for the sources of files, which `locate` checks. */
export declare function checkLoadOptions(options: LoadOptions & {
    onPersistError?: unknown;
}): LoadOptions;
