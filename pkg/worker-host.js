// The script that the worker runs, in a browser or in Node. Its first message says that it started.
import { builtIn } from "./download.js";
import { underLock } from "./worker-liveness.js";
import { service } from "./worker-service.js";
function listen(port, lock) {
    const answer = service((reply) => port.postMessage(reply));
    const guarded = lock ? underLock(lock) : (work) => work();
    port.onmessage = (event) => guarded(() => answer(event.data));
    port.postMessage({ id: 0, lock });
}
// An insecure page has no Web Locks.
if ("postMessage" in globalThis)
    listen(globalThis, navigator.locks && `hanlattice ${Math.random()}`);
else
    builtIn("node:worker_threads").then(({ parentPort }) => listen(parentPort));
