// Starts the one worker, and another whenever that has died.

import { builtIn } from "./download.js";
import { failure, messageOf } from "./errors.js";
import { Connection, type Endpoint } from "./worker-connection.js";
import { watchLock } from "./worker-liveness.js";
import type { Call, Reply } from "./worker-service.js";

interface NodeWorker {
  postMessage(call: Call): void;
  on(event: "message" | "error" | "exit", listener: (value: never) => void): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

type Start = (receive: (reply: Reply) => void, die: (cause: string) => void) => Promise<Endpoint>;

const inBrowser: Start = async (receive, die) => {
  // Bundlers look for exactly this expression.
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

const inNode: Start = async (receive, die) => {
  const node = await builtIn<{ Worker: new (url: URL, options: object) => NodeWorker }>(
    "node:worker_threads",
  );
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
function toWorker(): Promise<Connection> {
  return new Promise((resolve, reject) => {
    let connection: Connection | undefined;
    const starting = ("Worker" in globalThis ? inBrowser : inNode)(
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

/** A page's CSP may forbid workers, and a script from another origin cannot be one. */
async function toMainThread(): Promise<Connection> {
  const answer = (await import("./worker-service.js")).service((reply) => connection.receive(reply));
  const connection: Connection = new Connection({ send: (call) => answer(structuredClone(call)) });
  return connection;
}

let latest: Promise<Connection> | undefined;

/** The connection that new jobs are loaded over. */
export function connect(): Promise<Connection> {
  const afresh = () =>
    toWorker()
      .catch(toMainThread)
      .catch((error) => {
        throw failure("DOWNLOAD_FAILED", `cannot load the worker's script: ${messageOf(error)}`, error);
      });
  latest = latest?.then((connection) => (connection.dead ? afresh() : connection), afresh) ?? afresh();
  return latest;
}
