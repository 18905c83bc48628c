// Runs the package and the demo in Chromium, each time in a new process, so that nothing is compiled or cached.

import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { files } from "../scripts/serve.js";
import { pipe } from "./programs.js";

const site = files(fileURLToPath(new URL("..", import.meta.url)));
/** An isolated page has a finer clock. */
const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

/** @type {<T>(use: (page: import("playwright-core").Page, url: string) => Promise<T>) => Promise<T>} */
async function inPage(use) {
  const server = createServer((request, response) =>
    request.url === "/"
      ? response.writeHead(200, { ...ISOLATED, "content-type": "text/html" }).end()
      : site(request, response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const executablePath =
    process.env.CHROMIUM ?? pipe("sh", ["-c", "which chromium chromium-browser google-chrome; true"])[0];
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-background-networking"],
  });
  try {
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    return await use(await browser.newPage({ locale: "zh-CN", bypassCSP: true }), `http://127.0.0.1:${port}`);
  } finally {
    await browser.close();
    server.close();
  }
}

/** @type {(model: string) => (lines: string[], script: "hans", mode?: string) => Promise<import("./programs.js").Run>} */
export const inChromium = (model) => (lines, script, mode) =>
  inPage(async (page, url) => {
    await page.goto(url);
    // The browser is still busy starting for a moment, on cores that the measurement needs.
    await page.waitForTimeout(1000);
    const task = JSON.stringify({ script, model, mode, lines });
    return page.evaluate(
      `import("/bench/peers/drive.js").then(({ drive }) => drive("/pkg/index.js", ${task}))`,
    );
  });

/** @type {(megabits: number, latency: number) => Promise<{ seconds: number, requests: number, bytes: number }>} A first visit to the demo, up to its first candidate. */
export const firstCandidate = (megabits, latency) =>
  inPage(async (page, url) => {
    const network = await page.context().newCDPSession(page);
    const rate = (megabits * 1e6) / 8;
    await network.send("Network.enable");
    await network.send("Network.emulateNetworkConditions", {
      offline: false,
      latency,
      downloadThroughput: rate,
      uploadThroughput: rate,
    });
    let [requests, bytes] = [0, 0];
    network.on("Network.loadingFinished", ({ encodedDataLength }) => {
      requests++;
      bytes += encodedDataLength;
    });
    await page.waitForTimeout(1000);
    await page.goto(`${url}/www/`, { waitUntil: "commit" });
    await page.waitForFunction('document.querySelector("#ime-field[aria-haspopup]")');
    await page.focus("#ime-field");
    await page.keyboard.press("n");
    const shown = await page.waitForFunction('document.querySelector("[role=option]") && performance.now()');
    return { seconds: Number(await shown.jsonValue()) / 1000, requests, bytes };
  });
