// Starts the one worker, and turns calls into messages.

import { builtIn } from "./download.js";
import { failure, messageOf } from "./errors.js";
import type { Progress } from "./types.js";
import type { Call, Reply } from "./worker-service.js";

interface Waiter {
  resolve(reply: Reply): void;
  reject(error: unknown): void;
  onProgress?: (progress: Progress) => void;
}

interface NodeWorker {
  postMessage(call: Call): void;
  on(event: "message" | "error", listener: (value: never) => void): void;
  ref(): void;
  unref(): void;
}

const waiting = /* @__PURE__ */ new Map<number, Waiter>();
let connection: Promise<(call: Call) => void> | undefined;
let calls = 0;
/** An idle worker must not keep Node from exiting. */
let thread: NodeWorker | undefined;

function receive(reply: Reply): void {
  const waiter = waiting.get(reply.id);
  if (reply.progress) {
    waiter?.onProgress?.(reply.progress);
    return;
  }
  waiting.delete(reply.id);
  if (waiting.size === 0) thread?.unref();
  if (reply.error) waiter?.reject(failure(reply.error.code, reply.error.message));
  else waiter?.resolve(reply);
}

async function startWorker(): Promise<(call: Call) => void> {
  const started = new Promise((resolve, reject) => waiting.set(0, { resolve, reject }));
  const crash = (event: { message?: string }) => {
    for (const id of [...waiting.keys()])
      receive({ id, error: { code: "WASM_FAILED", message: `the worker failed: ${event.message}` } });
  };
  let worker: Pick<NodeWorker, "postMessage">;
  if ("Worker" in globalThis) {
    // Bundlers look for exactly this expression.
    const started = new Worker(new URL("./worker-host.js", import.meta.url), { type: "module" });
    started.onmessage = (event) => receive(event.data);
    started.onerror = crash;
    worker = started;
  } else {
    const node = await builtIn<{ Worker: new (url: URL, options: object) => NodeWorker }>(
      "node:worker_threads",
    );
    const here = import.meta.url;
    thread = new node.Worker(new URL(here.replace(/client\.js.*/, "host.js")), { execArgv: [] });
    thread.on("message", receive);
    thread.on("error", crash);
    worker = thread;
  }
  await started;
  return (call) => worker.postMessage(call);
}

/** A page's CSP may forbid workers, and a script from another origin cannot be one. */
async function onMainThread(): Promise<(call: Call) => void> {
  waiting.delete(0);
  const answer = (await import("./worker-service.js")).service(receive);
  return (call) => answer(structuredClone(call));
}

/** Calls a method in the worker. A result that stays there comes back as an object of such calls. */
export async function call(
  target: number,
  method: string,
  args: unknown[],
  signal?: AbortSignal,
  onProgress?: Waiter["onProgress"],
): Promise<unknown> {
  connection ??= startWorker().catch(onMainThread);
  const send = await connection.catch((error) => {
    connection = undefined;
    throw failure("DOWNLOAD_FAILED", `cannot load the worker's script: ${messageOf(error)}`, error);
  });
  const id = ++calls;
  const abort = () => send({ id });
  const reply = await new Promise<Reply>((resolve, reject) => {
    waiting.set(id, { resolve, reject, onProgress });
    thread?.ref();
    try {
      send({ id, target, method, args });
    } catch (error) {
      receive({
        id,
        error: {
          code: "INVALID_ARGUMENT",
          message: `an argument cannot be sent to the worker: ${messageOf(error)}`,
        },
      });
    }
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
  }).finally(() => signal?.removeEventListener("abort", abort));
  if (!reply.methods) return reply.value;
  return Object.fromEntries(
    reply.methods.map((name) => [name, (...args: unknown[]) => call(id, name, args)]),
  );
}
