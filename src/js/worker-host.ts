// The script that the worker runs, in a browser or in Node. Its first message says that it started.

import { builtIn } from "./download.js";
import { service } from "./worker-service.js";

function listen(port: MessagePort): void {
  const answer = service((reply) => port.postMessage(reply));
  port.onmessage = (event) => answer(event.data);
  port.postMessage({ id: 0 });
}

if ("postMessage" in globalThis) listen(globalThis as unknown as MessagePort);
else builtIn<{ parentPort: MessagePort }>("node:worker_threads").then(({ parentPort }) => listen(parentPort));
