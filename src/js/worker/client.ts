// Starts the one worker, and another whenever that has died.

import { failure, messageOf } from "../base/errors.js";
import { nodeModule } from "../load/download.js";
import { Connection, type Endpoint } from "./connection.js";
import { watchLock } from "./liveness.js";
import type { Call, Reply } from "./messages.js";

interface NodeWorker {
  postMessage(call: Call): void;
  on(event: "message" | "error" | "exit", listener: (value: never) => void): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

/** Starts a worker, whose replies go to `receive`. `die` is called if it fails or ends. */
type StartWorker = (receive: (reply: Reply) => void, die: (cause: string) => void) => Promise<Endpoint>;

const startInBrowser: StartWorker = async (receive, die) => {
  // Bundlers look for exactly this expression. The URL is relative to pkg/worker.js, into which this is bundled.
  const worker = new Worker(new URL("./worker-host.js", import.meta.url), { type: "module" });
  const endpoint: Endpoint = { send: (call) => worker.postMessage(call), stop: () => worker.terminate() };
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (data.lock) endpoint.setBusy = watchLock(data.lock, () => die("it was ended"));
    receive(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    die(event.message);
  };
  return endpoint;
};

const startInNode: StartWorker = async (receive, die) => {
  const node = await nodeModule<{ Worker: new (url: URL, options: object) => NodeWorker }>(
    "node:worker_threads",
  );
  // This is spelt otherwise than above, so that bundlers do not take it for a second worker.
  const here = import.meta.url;
  const thread = new node.Worker(new URL(here.replace(/[^/]*$/, "worker-host.js")), { execArgv: [] });
  thread.on("message", receive);
  thread.on("error", (error) => die(messageOf(error)));
  thread.on("exit", (code) => die(`it exited with code ${code}`));
  return {
    send: (call) => thread.postMessage(call),
    setBusy: (busy) => (busy ? thread.ref() : thread.unref()),
    stop: () => thread.terminate(),
  };
};

/** Connects once the worker's first message says that it has started. */
function connectToWorker(): Promise<Connection> {
  return new Promise((resolve, reject) => {
    let connection: Connection | undefined;
    const starting = ("Worker" in globalThis ? startInBrowser : startInNode)(
      (reply) => {
        if (connection) connection.receive(reply);
        else
          starting.then((endpoint) => {
            connection = new Connection(endpoint);
            resolve(connection);
          });
      },
      (cause) => (connection ? connection.die(cause) : reject(new Error(cause))),
    );
    starting.catch(reject);
  });
}

/** For when no worker will start: a page's CSP may forbid them, and a script from another origin cannot be one. */
async function connectToMainThread(): Promise<Connection> {
  const answer = (await import("./service.js")).service((reply) => connection.receive(reply));
  const connection: Connection = new Connection({ send: (call) => answer(structuredClone(call)) });
  return connection;
}

let latest: Promise<Connection> | undefined;

/** The connection that new jobs are loaded over. */
export function connect(): Promise<Connection> {
  const connectAfresh = () =>
    connectToWorker()
      .catch(connectToMainThread)
      .catch((error) => {
        throw failure("DOWNLOAD_FAILED", `cannot load the worker's script: ${messageOf(error)}`, error);
      });
  latest =
    latest?.then((connection) => (connection.isDead ? connectAfresh() : connection), connectAfresh) ??
    connectAfresh();
  return latest;
}
