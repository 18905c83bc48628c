import { flag, invalid } from "./arguments.js";
/** Checks the options that are not sources, which are checked as they are read. */
export function checkLoadOptions(options) {
    const { signal, onProgress, onPersistError, cache, baseUrl } = options;
    for (const [name, listener] of Object.entries({ onProgress, onPersistError }))
        if (listener !== undefined && typeof listener !== "function")
            invalid(name, "a function", listener);
    if (signal !== undefined && typeof signal?.addEventListener !== "function")
        invalid("signal", "an AbortSignal", signal);
    if (cache !== undefined)
        flag(cache, "cache");
    if (baseUrl !== undefined && !["string", "object"].includes(typeof baseUrl))
        invalid("baseUrl", "a string or a URL", baseUrl);
    return options;
}
