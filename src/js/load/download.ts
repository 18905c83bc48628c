// Gets the bytes of a file, in a browser, a worker or Node.

import { failure, isFailure, messageOf } from "../base/errors.js";

interface FileSystem {
  createReadStream(url: URL, options: object): AsyncIterable<Uint8Array>;
}

/** One of Node's own modules. The name is an argument so that bundlers leave it alone. */
export async function nodeModule<T>(name: string): Promise<T> {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return (process?.getBuiltinModule?.(name) ??
    (await import(/* webpackIgnore: true */ /* @vite-ignore */ name))) as T;
}

/** Four times Node's default. Smaller pieces mean more calls into the wasm, and larger ones coarser progress. */
const FILE_PIECE_BYTES = 1 << 18;

/** Node cannot fetch a file: URL. */
async function* readFile(url: URL): AsyncGenerator<Uint8Array> {
  yield* (await nodeModule<FileSystem>("node:fs")).createReadStream(url, { highWaterMark: FILE_PIECE_BYTES });
}

export async function* readStream(stream: ReadableStream<Uint8Array> | null): AsyncGenerator<Uint8Array> {
  const reader = stream?.getReader();
  try {
    for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read())
      yield piece.value;
  } finally {
    reader?.cancel().catch(() => {});
  }
}

/** The pieces of the file at `url` as they arrive. */
export async function* download(url: URL, init: RequestInit): AsyncGenerator<Uint8Array> {
  try {
    if (url.protocol === "file:" && "process" in globalThis) return yield* readFile(url);
    const response = await fetch(url, init);
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    yield* readStream(response.body);
  } catch (error) {
    if (isFailure(error)) throw error;
    throw failure("DOWNLOAD_FAILED", `cannot download ${url}: ${messageOf(error)}`, error);
  }
}

/** Resolves `url` against the page, or in Node against the working directory. */
export function absoluteUrl(url: string | URL): URL {
  const { location, process } = globalThis as { location?: { href: string }; process?: { cwd(): string } };
  const base = location?.href ?? `file://${encodeURI(process?.cwd().replaceAll("\\", "/") ?? "")}/`;
  try {
    return new URL(url, base);
  } catch (error) {
    throw failure("INVALID_ARGUMENT", `${url} is not a URL`, error);
  }
}
