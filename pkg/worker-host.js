// The script that the worker runs, in a browser or in Node. Its first message says that it started.
import { builtIn } from "./download.js";
import { service } from "./worker-service.js";
function listen(port) {
    const answer = service((reply) => port.postMessage(reply));
    port.onmessage = (event) => answer(event.data);
    port.postMessage({ id: 0 });
}
if ("postMessage" in globalThis)
    listen(globalThis);
else
    builtIn("node:worker_threads").then(({ parentPort }) => listen(parentPort));
