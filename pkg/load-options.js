import { flag, invalid } from "./arguments.js";
/** Checks the options that are not sources, which are checked as they are read. */
export function checkLoadOptions(options) {
    const { signal, onProgress, cache, baseUrl } = options;
    if (onProgress !== undefined && typeof onProgress !== "function")
        invalid("onProgress", "a function", onProgress);
    if (signal !== undefined && typeof signal?.addEventListener !== "function")
        invalid("signal", "an AbortSignal", signal);
    if (cache !== undefined)
        flag(cache, "cache");
    if (baseUrl !== undefined && !["string", "object"].includes(typeof baseUrl))
        invalid("baseUrl", "a string or a URL", baseUrl);
    return options;
}
