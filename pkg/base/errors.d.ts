/** The kinds of error. No release changes what one means. */
export type ErrorCode = "ABORTED" | "DICTIONARY_INVALID" | "DISPOSED" | "DOWNLOAD_FAILED" | "FORMAT_NEWER" | "INVALID_ARGUMENT" | "MODEL_ALTERED" | "MODEL_FOREIGN" | "MODEL_MALFORMED" | "MODEL_MISMATCH" | "MODEL_TRUNCATED" | "TOO_LARGE" | "WASM_FAILED";
/** What every function here throws. The object that threw it is still usable. */
export interface HanlatticeError extends Error {
    code: ErrorCode;
}
