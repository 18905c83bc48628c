// Gets the bytes of a file, in a browser, a worker or Node.
import { failure, isFailure, messageOf } from "./errors.js";
/** One of Node's own modules. The name is an argument so that bundlers leave it alone. */
export async function builtIn(name) {
    const { process } = globalThis;
    return (process?.getBuiltinModule?.(name) ??
        (await import(/* webpackIgnore: true */ /* @vite-ignore */ name)));
}
/** Node cannot fetch a file: URL. */
async function* readFile(url) {
    yield* (await builtIn("node:fs")).createReadStream(url, { highWaterMark: 1 << 18 });
}
export async function* readStream(stream) {
    const reader = stream?.getReader();
    try {
        for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read())
            yield piece.value;
    }
    finally {
        reader?.cancel().catch(() => { });
    }
}
/** The pieces of the file at `url` as they arrive. */
export async function* download(url, init) {
    try {
        if (url.protocol === "file:" && "process" in globalThis)
            return yield* readFile(url);
        const response = await fetch(url, init);
        if (!response.ok)
            throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
        yield* readStream(response.body);
    }
    catch (error) {
        if (isFailure(error))
            throw error;
        throw failure("DOWNLOAD_FAILED", `cannot download ${url}: ${messageOf(error)}`, error);
    }
}
/** Reads `url` against the page, or in Node against the working directory. */
export function absolute(url) {
    const { location, process } = globalThis;
    const base = location?.href ?? `file://${encodeURI(process?.cwd().replaceAll("\\", "/") ?? "")}/`;
    try {
        return new URL(url, base);
    }
    catch (error) {
        throw failure("INVALID_ARGUMENT", `${url} is not a URL`, error);
    }
}
