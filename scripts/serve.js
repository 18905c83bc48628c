// A static file server, for the demo and for the tests.
// usage: node scripts/serve.js FOLDER [PORT]

import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

/** Files of this many bytes are sent as they are. They are models, in which gzip takes long to find little. */
const LARGEST_PACKED = 1_500_000;

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".md": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Answers requests with the files of `folder`, as if it were at the path `prefix`.
 * @param {string} folder
 * @returns {import("node:http").RequestListener}
 */
export function files(folder, prefix = "/") {
  return async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      if (!path.startsWith(prefix)) throw new Error("outside the site");
      const name = normalize(`/${path.slice(prefix.length)}`).replace(/[/\\]$/, "/index.html");
      const [file, type] = [join(folder, name), TYPES[extname(name)] ?? "application/octet-stream"];
      const { mtimeMs, size } = await stat(file);
      const etag = `W/"${mtimeMs}-${size}"`;
      const headers = { "content-type": type, "cache-control": "no-cache", etag, vary: "accept-encoding" };
      if (request.headers["if-none-match"] === etag) return void response.writeHead(304, headers).end();
      const packs = size < LARGEST_PACKED && /\bgzip\b/.test(String(request.headers["accept-encoding"]));
      const body = await readFile(file).then((bytes) => (packs ? promisify(gzip)(bytes) : bytes));
      response
        .writeHead(200, {
          ...headers,
          "content-length": body.length,
          ...(packs && { "content-encoding": "gzip" }),
        })
        .end(body);
    } catch {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    }
  };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [folder, port = "8080"] = process.argv.slice(2);
  const server = createServer(files(folder)).listen(Number(port), "127.0.0.1", () => {
    console.log(
      `The demo is at http://localhost:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`,
    );
  });
  server.on("error", (error) => {
    console.error(
      `cannot serve on port ${port} (${error.message}); choose another with ./build.sh serve PORT`,
    );
    process.exit(1);
  });
}
