// The script that the worker runs, in a browser or in Node. Its first message says that it started.

import { nodeModule } from "./load/download.js";
import { lockedRunner } from "./worker/liveness.js";
import { service } from "./worker/service.js";

function listen(port: MessagePort, lock?: string): void {
  const answer = service((reply) => port.postMessage(reply));
  const run = lock ? lockedRunner(lock) : (work: () => unknown) => work();
  port.onmessage = (event) => run(() => answer(event.data));
  port.postMessage({ id: 0, lock });
}

// An insecure page has no Web Locks.
if ("postMessage" in globalThis)
  listen(globalThis as unknown as MessagePort, navigator.locks && `hanlattice ${Math.random()}`);
else
  nodeModule<{ parentPort: MessagePort }>("node:worker_threads").then(({ parentPort }) => listen(parentPort));
