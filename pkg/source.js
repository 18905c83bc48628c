// Reads a source, whether it is bytes, a URL, or one of the package's files that may be cached.
import { bytesOf, invalid } from "./arguments.js";
import { hasCache, readCached, writeCached } from "./cache.js";
import { absolute, download, readStream } from "./download.js";
import { failure, isFailure } from "./errors.js";
/** URLs that gave something unusable, which the HTTP cache must not give again. */
const failed = /* @__PURE__ */ new Set();
async function* once(bytes) {
    yield bytes;
}
async function* recorded(pieces, record) {
    for await (const piece of pieces) {
        record?.push(piece);
        yield piece;
    }
}
function remote(url, cached) {
    return async (signal, use) => {
        try {
            const pieces = cached && (await readCached(cached));
            if (pieces)
                return await use(pieces);
        }
        catch {
            signal.throwIfAborted();
        }
        try {
            const record = cached && [];
            const result = await use(recorded(download(url, { signal, cache: failed.delete(url.href) ? "reload" : "default" }), record));
            if (cached && record)
                await writeCached(cached, record);
            return result;
        }
        catch (error) {
            failed.add(url.href);
            if (!isFailure(error) || error.code === "DOWNLOAD_FAILED")
                throw error;
            throw failure(error.code, `${url}: ${error.message}`, error.cause);
        }
    };
}
/** `name` is the option that gave the source. */
export function locate(source, name, { baseUrl, cache }) {
    if (typeof source === "string" || source instanceof URL) {
        const url = absolute(source);
        return { url, read: remote(url) };
    }
    const bytes = bytesOf(source);
    if (bytes)
        return { bytes: bytes.length, read: (_, use) => use(once(bytes)) };
    const file = source;
    if (typeof file?.stream === "function")
        return { bytes: file.size, read: (_, use) => use(readStream(file.stream())) };
    if (typeof file?.url !== "string")
        invalid(name, "a URL or the bytes of a file", source);
    const url = baseUrl === undefined
        ? absolute(file.url)
        : new URL(file.name, absolute(String(baseUrl).replace(/\/?$/, "/")));
    return { url, bytes: file.bytes, read: remote(url, cache !== false && hasCache() ? file : undefined) };
}
