// A static file server, for the demo and for the tests.
// usage: node scripts/serve.js FOLDER [PORT]

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { pathToFileURL } from "node:url";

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
      const body = await readFile(join(folder, name));
      const type = TYPES[extname(name)] ?? "application/octet-stream";
      response
        .writeHead(200, { "content-type": type, "content-length": body.length, "cache-control": "no-cache" })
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
