// Reads a source, whether it is bytes, a URL, or one of the package's files that may be cached.

import { bytesOf, invalid } from "./arguments.js";
import { hasCache, readCached, writeCached } from "./cache.js";
import { absolute, download, readStream } from "./download.js";
import { failure, isFailure } from "./errors.js";
import type { LoadOptions, PackagedFile, Source } from "./types.js";

type Pieces = AsyncIterable<Uint8Array>;

export interface Located {
  url?: URL;
  bytes?: number;
  /** Hands the file to `use`: perhaps twice, if a cached copy turns out to be damaged. */
  read<T>(signal: AbortSignal, use: (pieces: Pieces) => Promise<T>): Promise<T>;
}

/** URLs that gave something unusable, which the HTTP cache must not give again. */
const failed = /* @__PURE__ */ new Set<string>();

async function* once(bytes: Uint8Array): Pieces {
  yield bytes;
}

async function* recorded(pieces: Pieces, record: Uint8Array[] | undefined): Pieces {
  for await (const piece of pieces) {
    record?.push(piece);
    yield piece;
  }
}

function remote(url: URL, cached?: PackagedFile): Located["read"] {
  return async (signal, use) => {
    try {
      const pieces = cached && (await readCached(cached));
      if (pieces) return await use(pieces);
    } catch {
      signal.throwIfAborted();
    }
    try {
      const record = cached && [];
      const result = await use(
        recorded(download(url, { signal, cache: failed.delete(url.href) ? "reload" : "default" }), record),
      );
      if (cached && record) await writeCached(cached, record);
      return result;
    } catch (error) {
      failed.add(url.href);
      if (!isFailure(error) || error.code === "DOWNLOAD_FAILED") throw error;
      throw failure(error.code, `${url}: ${error.message}`, error.cause);
    }
  };
}

/** `name` is the option that gave the source. */
export function locate(source: Source, name: string, { baseUrl, cache }: LoadOptions): Located {
  if (typeof source === "string" || source instanceof URL) {
    const url = absolute(source);
    return { url, read: remote(url) };
  }
  const bytes = bytesOf(source);
  if (bytes) return { bytes: bytes.length, read: (_, use) => use(once(bytes)) };
  const file = source as PackagedFile & Blob;
  if (typeof file?.stream === "function")
    return { bytes: file.size, read: (_, use) => use(readStream(file.stream())) };
  if (typeof file?.url !== "string") invalid(name, "a URL or the bytes of a file", source);
  const url =
    baseUrl === undefined
      ? absolute(file.url)
      : new URL(file.name, absolute(String(baseUrl).replace(/\/?$/, "/")));
  return { url, bytes: file.bytes, read: remote(url, cache !== false && hasCache() ? file : undefined) };
}
