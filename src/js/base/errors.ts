/** The kinds of error. No release changes what one means. */
export type ErrorCode =
  | "ABORTED"
  | "DICTIONARY_INVALID"
  | "DISPOSED"
  | "DOWNLOAD_FAILED"
  | "FORMAT_NEWER"
  | "INVALID_ARGUMENT"
  | "MODEL_ALTERED"
  | "MODEL_FOREIGN"
  | "MODEL_MALFORMED"
  | "MODEL_MISMATCH"
  | "MODEL_TRUNCATED"
  | "TOO_LARGE"
  | "WASM_FAILED";

/** What every function here throws. The object that threw it is still usable. */
export interface HanlatticeError extends Error {
  code: ErrorCode;
}

/** @internal */
export function failure(code: ErrorCode, message: string, cause?: unknown): HanlatticeError {
  const name = code === "ABORTED" ? "AbortError" : "HanlatticeError";
  return Object.assign(new Error(message, cause === undefined ? {} : { cause }), { name, code });
}

/** @internal */
export const disposedFailure = (): HanlatticeError => failure("DISPOSED", "this object has been disposed of");

/** @internal Whether `error` is one of the package's own, from here or from the wasm. */
export function isFailure(error: unknown): error is HanlatticeError {
  return (
    error instanceof Error &&
    ["HanlatticeError", "AbortError"].includes(error.name) &&
    typeof Reflect.get(error, "code") === "string"
  );
}

/** @internal */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** @internal */
export function warnOfLostWords(error: unknown): void {
  console.warn("hanlattice cannot keep the learnt words:", error);
}
