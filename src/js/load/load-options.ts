import { flag, invalid } from "../base/arguments.js";
import type { LoadOptions } from "./types.js";

/** Checks a loader's options, but for the sources of files, which `locate` checks. */
export function checkLoadOptions(options: LoadOptions & { onPersistError?: unknown }): LoadOptions {
  const { signal, onProgress, onPersistError, cache, baseUrl } = options;
  for (const [name, listener] of Object.entries({ onProgress, onPersistError }))
    if (listener !== undefined && typeof listener !== "function") invalid(name, "a function", listener);
  if (signal !== undefined && typeof signal?.addEventListener !== "function")
    invalid("signal", "an AbortSignal", signal);
  if (cache !== undefined) flag(cache, "cache");
  if (baseUrl !== undefined && !["string", "object"].includes(typeof baseUrl))
    invalid("baseUrl", "a string or a URL", baseUrl);
  return options;
}
