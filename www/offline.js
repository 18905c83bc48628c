// Keeps the page's own files for use offline. The package keeps the models and the wasm itself.

/** @typedef {Event & { request: Request, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void }} WorkerEvent */
const worker =
  /** @type {{ addEventListener(name: string, listener: (event: WorkerEvent) => void): void, skipWaiting(): void, clients: { claim(): Promise<void> } }} */ (
    /** @type {unknown} */ (self)
  );
const home = new URL("./", location.href).href;
const CACHE = `hanlattice-demo ${home}`;

/** @type {(url: string, cache: Cache, seen: Set<string>) => Promise<void>} Stores a file and all that it names. */
async function keep(url, cache, seen) {
  if (seen.has(url)) return;
  seen.add(url);
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  const names = [
    ...(await response.clone().text()).matchAll(
      /(?:from |import |import\(|URL\(|href=|src=)"([\w./-]+\.(?:js|css|svg))"/g,
    ),
  ];
  await cache.put(url, response);
  await Promise.all(names.map(([, name]) => keep(new URL(name, url).href, cache, seen)));
}

worker.addEventListener("install", (event) => {
  worker.skipWaiting();
  event.waitUntil(caches.open(CACHE).then((cache) => keep(home, cache, new Set())));
});
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

/** @type {(request: Request) => Promise<Response>} The network first, so that a new release shows at once. */
async function answer(request) {
  const key = request.mode === "navigate" && !request.url.includes("/manual/") ? home : request.url;
  try {
    const response = await fetch(request);
    const copy =
      response.ok && request.url.split("?")[0].replace(/index\.html$/, "") === key && response.clone();
    if (copy)
      caches
        .open(CACHE)
        .then((cache) => cache.put(key, copy))
        .catch(() => {});
    return response;
  } catch (error) {
    return (await caches.match(key, { cacheName: CACHE })) ?? Promise.reject(error);
  }
}

worker.addEventListener("fetch", (event) => {
  if (event.request.url.startsWith(home) && !/\.(bin|wasm)$/.test(event.request.url))
    event.respondWith(answer(event.request));
});
