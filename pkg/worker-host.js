import { lockedRunner, nodeModule } from "./common.js";
import { service } from "./worker-service.js";
// pkg/worker-host.js
function listen(port, lock) {
	const answer = service((reply) => port.postMessage(reply));
	const run = lock ? lockedRunner(lock) : (work) => work();
	port.onmessage = (event) => run(() => answer(event.data));
	port.postMessage({
		id: 0,
		lock
	});
}
if ("postMessage" in globalThis) listen(globalThis, navigator.locks && `hanlattice ${Math.random()}`);
else nodeModule("node:worker_threads").then(({ parentPort }) => listen(parentPort));
