// Reads a source, whether it is bytes, a URL, or one of the package's files that may be cached.

import { bytesOf, invalid } from "../base/arguments.js";
import { failure, isFailure } from "../base/errors.js";
import { hasCache, readCached, writeCached } from "./cache.js";
import { absoluteUrl, download, readStream } from "./download.js";
import type { ProgressListener } from "./lease.js";
import type { LoadOptions, PackagedFile, Source } from "./types.js";

/** The bytes of a file, as they arrive. */
export type Pieces = AsyncIterable<Uint8Array>;

/** A source that has been checked, and is ready to be read. */
export interface Located {
  url?: URL;
  /** Its size, if that is known beforehand. */
  bytes?: number;
  /** Hands the file to `use`: perhaps twice, if a cached copy turns out to be damaged. */
  read<T>(signal: AbortSignal, use: (pieces: Pieces) => Promise<T>): Promise<T>;
}

/** URLs that gave something unusable. The next download of each bypasses the HTTP cache. */
const failedUrls = /* @__PURE__ */ new Set<string>();

export async function* onePiece(bytes: Uint8Array): Pieces {
  yield bytes;
}

/** Passes `pieces` on, and shows each to `inspect` first. */
async function* inspected(pieces: Pieces, inspect: (piece: Uint8Array) => void): Pieces {
  for await (const piece of pieces) {
    inspect(piece);
    yield piece;
  }
}

/** Reads from `url`. If `cacheAs` is given, the browser's Cache Storage is tried first, and filled afterwards. */
function urlReader(url: URL, cacheAs?: PackagedFile): Located["read"] {
  return async (signal, use) => {
    try {
      const cached = cacheAs && (await readCached(cacheAs));
      if (cached) return await use(cached);
    } catch {
      signal.throwIfAborted();
    }
    try {
      const kept: Uint8Array[] = [];
      const pieces = download(url, { signal, cache: failedUrls.delete(url.href) ? "reload" : "default" });
      const result = await use(cacheAs ? inspected(pieces, (piece) => kept.push(piece)) : pieces);
      if (cacheAs) await writeCached(cacheAs, kept);
      return result;
    } catch (error) {
      failedUrls.add(url.href);
      // A failed download names its URL already.
      if (!isFailure(error) || error.code === "DOWNLOAD_FAILED") throw error;
      throw failure(error.code, `${url}: ${error.message}`, error.cause);
    }
  };
}

/** `option` is the option that gave the source, for the message if it is no source at all. */
export function locate(source: Source, option: string, { baseUrl, cache }: LoadOptions): Located {
  if (typeof source === "string" || source instanceof URL) {
    const url = absoluteUrl(source);
    return { url, read: urlReader(url) };
  }
  const bytes = bytesOf(source);
  if (bytes) return { bytes: bytes.length, read: (_, use) => use(onePiece(bytes)) };
  const file = source as PackagedFile & Blob;
  if (typeof file?.stream === "function")
    return { bytes: file.size, read: (_, use) => use(readStream(file.stream())) };
  if (typeof file?.url !== "string") invalid(option, "a URL or the bytes of a file", source);
  const url =
    baseUrl === undefined
      ? absoluteUrl(file.url)
      : new URL(file.name, absoluteUrl(String(baseUrl).replace(/\/?$/, "/")));
  return { url, bytes: file.bytes, read: urlReader(url, cache !== false && hasCache() ? file : undefined) };
}

/** Hands `file` to `use`, reporting its bytes as they pass, and stopping if `signal` aborts. */
export function readWithProgress<T>(
  file: Located,
  signal: AbortSignal,
  report: ProgressListener,
  use: (pieces: Pieces) => Promise<T>,
): Promise<T> {
  async function* counted(pieces: Pieces): Pieces {
    let loaded = 0;
    yield* inspected(pieces, (piece) => {
      signal.throwIfAborted();
      loaded += piece.length;
      report(loaded);
    });
    report(loaded, loaded);
  }
  return file.read(signal, (pieces) => use(counted(pieces)));
}
