// Starts the one worker, and turns calls into messages.
import { builtIn } from "./download.js";
import { failure, messageOf } from "./errors.js";
const waiting = /* @__PURE__ */ new Map();
let connection;
let calls = 0;
/** An idle worker must not keep Node from exiting. */
let thread;
function receive(reply) {
    const waiter = waiting.get(reply.id);
    if (reply.progress) {
        waiter?.onProgress?.(reply.progress);
        return;
    }
    waiting.delete(reply.id);
    if (waiting.size === 0)
        thread?.unref();
    if (reply.error)
        waiter?.reject(failure(reply.error.code, reply.error.message));
    else
        waiter?.resolve(reply);
}
async function startWorker() {
    const started = new Promise((resolve, reject) => waiting.set(0, { resolve, reject }));
    const crash = (event) => {
        for (const id of [...waiting.keys()])
            receive({ id, error: { code: "WASM_FAILED", message: `the worker failed: ${event.message}` } });
    };
    let worker;
    if ("Worker" in globalThis) {
        // Bundlers look for exactly this expression.
        const started = new Worker(new URL("./worker-host.js", import.meta.url), { type: "module" });
        started.onmessage = (event) => receive(event.data);
        started.onerror = crash;
        worker = started;
    }
    else {
        const node = await builtIn("node:worker_threads");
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
async function onMainThread() {
    waiting.delete(0);
    const answer = (await import("./worker-service.js")).service(receive);
    return (call) => answer(structuredClone(call));
}
/** Calls a method in the worker. A result that stays there comes back as an object of such calls. */
export async function call(target, method, args, signal, onProgress) {
    connection ??= startWorker().catch(onMainThread);
    const send = await connection.catch((error) => {
        connection = undefined;
        throw failure("DOWNLOAD_FAILED", `cannot load the worker's script: ${messageOf(error)}`, error);
    });
    const id = ++calls;
    const abort = () => send({ id });
    const reply = await new Promise((resolve, reject) => {
        waiting.set(id, { resolve, reject, onProgress });
        thread?.ref();
        try {
            send({ id, target, method, args });
        }
        catch (error) {
            receive({
                id,
                error: {
                    code: "INVALID_ARGUMENT",
                    message: `an argument cannot be sent to the worker: ${messageOf(error)}`,
                },
            });
        }
        if (signal?.aborted)
            abort();
        signal?.addEventListener("abort", abort);
    }).finally(() => signal?.removeEventListener("abort", abort));
    if (!reply.methods)
        return reply.value;
    return Object.fromEntries(reply.methods.map((name) => [name, (...args) => call(id, name, args)]));
}
