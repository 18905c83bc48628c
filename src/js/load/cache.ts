// Keeps the package's files in the browser, each under the digest of its contents. A store that is
// missing, forbidden or full is no error: the file is only downloaded again next time.

import { readStream } from "./download.js";
import type { PackagedFile } from "./types.js";

const CACHE_NAME = "hanlattice";

/** The store's keys must be URLs. This one is the same wherever the file is served from, and is never fetched. */
const keyOf = ({ name, digest }: PackagedFile) => `https://hanlattice.invalid/${name}?${digest}`;

/** Gives what `use` gives, or nothing if the store fails in any way. */
async function withCache<T>(use: (cache: Cache) => Promise<T>): Promise<T | undefined> {
  try {
    return await use(await caches.open(CACHE_NAME));
  } catch {
    return undefined;
  }
}

export const hasCache = (): boolean => "caches" in globalThis;

export async function readCached(file: PackagedFile): Promise<AsyncIterable<Uint8Array> | undefined> {
  const response = await withCache((cache) => cache.match(keyOf(file)));
  return response && readStream(response.body);
}

/** Stores `pieces` in place of any older version, if they have the digest that `file` gives. */
export async function writeCached(file: PackagedFile, pieces: Uint8Array[]): Promise<void> {
  await withCache(async (cache) => {
    const contents = new Blob(pieces as BlobPart[]);
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", await contents.arrayBuffer()));
    const digest = Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
    if (!digest.startsWith(file.digest)) return;
    await cache.delete(keyOf(file), { ignoreSearch: true });
    await cache.put(keyOf(file), new Response(contents));
  });
}
