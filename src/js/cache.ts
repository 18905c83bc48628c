// Keeps the package's files in the browser, each under the digest of its contents. A store that is
// missing, forbidden or full is no error: the file is only downloaded again next time.

import { readStream } from "./download.js";
import type { PackagedFile } from "./types.js";

const NAME = "hanlattice";

/** The same for every copy of a file, wherever it is served from. Nothing is ever fetched from it. */
const keyOf = ({ name, digest }: PackagedFile) => `https://hanlattice.invalid/${name}?${digest}`;

async function attempt<T>(use: (cache: Cache) => Promise<T>): Promise<T | undefined> {
  try {
    return await use(await caches.open(NAME));
  } catch {
    return undefined;
  }
}

export const hasCache = (): boolean => "caches" in globalThis;

export async function readCached(file: PackagedFile): Promise<AsyncIterable<Uint8Array> | undefined> {
  const response = await attempt((cache) => cache.match(keyOf(file)));
  return response && readStream(response.body);
}

/** Stores `pieces` in place of any older version, if they are what `file` says they are. */
export async function writeCached(file: PackagedFile, pieces: Uint8Array[]): Promise<void> {
  await attempt(async (cache) => {
    const contents = new Blob(pieces as BlobPart[]);
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", await contents.arrayBuffer()));
    if (
      !Array.from(hash, (byte) => byte.toString(16).padStart(2, "0"))
        .join("")
        .startsWith(file.digest)
    )
      return;
    await cache.delete(keyOf(file), { ignoreSearch: true });
    await cache.put(keyOf(file), new Response(contents));
  });
}
