/** @internal */
export function failure(code, message, cause) {
    const name = code === "ABORTED" ? "AbortError" : "HanlatticeError";
    return Object.assign(new Error(message, cause === undefined ? {} : { cause }), { name, code });
}
/** @internal */
export function isFailure(error) {
    return (error instanceof Error &&
        ["HanlatticeError", "AbortError"].includes(error.name) &&
        typeof Reflect.get(error, "code") === "string");
}
/** @internal */
export function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** @internal */
export function warnOfLostWords(error) {
    console.warn("hanlattice cannot keep the learnt words:", error);
}
