import { absoluteUrl, checkLoadOptions, converter_default, failure, hanlattice_default, isModelName, messageOf, nodeModule, object, warnOfLostWords, watchLock } from "./common.js";
import { abbreviatorModels, converterModels, correctorModels } from "./catalogues.js";
import { attachableAbbreviator, attachableCorrector } from "./fields.js";
// pkg/worker/connection.js
var Connection = class {
	#endpoint;
	#waiting = /* @__PURE__ */ new Map();
	#listeners = /* @__PURE__ */ new Map();
	#lastId = 0;
	#causeOfDeath;
	constructor(endpoint) {
		this.#endpoint = endpoint;
		endpoint.setBusy?.(false);
	}
	get isDead() {
		return this.#causeOfDeath !== void 0;
	}
	receive(reply) {
		const waiter = this.#waiting.get(reply.id);
		const listeners = this.#listeners.get(reply.id);
		if (reply.persistError !== void 0) (listeners?.onPersistError ?? warnOfLostWords)(new Error(reply.persistError));
		else if (reply.changed) listeners?.observer?.onChange();
		else if (reply.progress) waiter?.onProgress?.(reply.progress);
		else {
			this.#waiting.delete(reply.id);
			this.#endpoint.setBusy?.(this.#waiting.size > 0);
			if (reply.error) {
				this.#listeners.delete(reply.id);
				waiter?.reject(failure(reply.error.code, reply.error.message));
			} else waiter?.resolve(reply);
		}
	}
	die(cause) {
		this.#causeOfDeath ??= cause;
		this.#endpoint.stop?.();
		for (const id of [...this.#waiting.keys()]) this.#refuse(id);
	}
	#refuse(id) {
		const message = `the worker has stopped (${this.#causeOfDeath}); call the loader again for a new one`;
		this.receive({
			id,
			error: {
				code: "WASM_FAILED",
				message
			}
		});
	}
	#send(call) {
		try {
			if (this.isDead) this.#refuse(call.id);
			else this.#endpoint.send(call);
		} catch (error) {
			const message = `an argument cannot be sent to the worker: ${messageOf(error)}`;
			this.receive({
				id: call.id,
				error: {
					code: "INVALID_ARGUMENT",
					message
				}
			});
		}
	}
	async call(request, { signal, onProgress, onPersistError, observer } = {}) {
		if (request.method === "dispose") {
			this.#listeners.get(request.target)?.observer?.onDispose();
			this.#listeners.delete(request.target);
			if (this.isDead) return;
		}
		const id = ++this.#lastId;
		if (onPersistError || observer) this.#listeners.set(id, {
			onPersistError,
			observer
		});
		const abort = () => this.#send({ id });
		const { methods, value } = await new Promise((resolve, reject) => {
			this.#waiting.set(id, {
				resolve,
				reject,
				onProgress
			});
			this.#endpoint.setBusy?.(true);
			this.#send({
				id,
				...request
			});
			if (signal?.aborted) abort();
			signal?.addEventListener("abort", abort);
		}).finally(() => signal?.removeEventListener("abort", abort));
		if (!methods) return value;
		return Object.fromEntries(methods.map((method) => [method, (...args) => this.call({
			target: id,
			method,
			args
		})]));
	}
};
// pkg/worker/client.js
const startInBrowser = async (receive, die) => {
	const worker = new Worker(new URL("./worker-host.js", import.meta.url), { type: "module" });
	const endpoint = {
		send: (call) => worker.postMessage(call),
		stop: () => worker.terminate()
	};
	worker.onmessage = ({ data }) => {
		if (data.lock) endpoint.setBusy = watchLock(data.lock, () => die("it was ended"));
		receive(data);
	};
	worker.onerror = (event) => {
		event.preventDefault();
		die(event.message);
	};
	return endpoint;
};
const startInNode = async (receive, die) => {
	const node = await nodeModule("node:worker_threads");
	const here = import.meta.url;
	const thread = new node.Worker(new URL(here.replace(/[^/]*$/, "worker-host.js")), { execArgv: [] });
	thread.on("message", receive);
	thread.on("error", (error) => die(messageOf(error)));
	thread.on("exit", (code) => die(`it exited with code ${code}`));
	return {
		send: (call) => thread.postMessage(call),
		setBusy: (busy) => busy ? thread.ref() : thread.unref(),
		stop: () => thread.terminate()
	};
};
function connectToWorker() {
	return new Promise((resolve, reject) => {
		let connection;
		const starting = ("Worker" in globalThis ? startInBrowser : startInNode)((reply) => {
			if (connection) connection.receive(reply);
			else starting.then((endpoint) => {
				connection = new Connection(endpoint);
				resolve(connection);
			});
		}, (cause) => connection ? connection.die(cause) : reject(new Error(cause)));
		starting.catch(reject);
	});
}
async function connectToMainThread() {
	const answer = (await import("./worker-service.js")).service((reply) => connection.receive(reply));
	const connection = new Connection({ send: (call) => answer(structuredClone(call)) });
	return connection;
}
let latest;
function connect() {
	const connectAfresh = () => connectToWorker().catch(connectToMainThread).catch((error) => {
		throw failure("DOWNLOAD_FAILED", `cannot load the worker's script: ${messageOf(error)}`, error);
	});
	latest = latest?.then((connection) => connection.isDead ? connectAfresh() : connection, connectAfresh) ?? connectAfresh();
	return latest;
}
// pkg/worker.js
async function load(job, catalogue, given, observer) {
	const { signal, onProgress, onPersistError, ...rest } = checkLoadOptions(object(given));
	const options = {
		...rest,
		wasm: rest.wasm ?? (job === "converter" ? converter_default : hanlattice_default)
	};
	for (const name of [
		"model",
		"spellingModel",
		"abbreviationModel",
		"baseUrl",
		"wasm"
	]) {
		const source = options[name];
		if (source instanceof URL || typeof source === "string" && !(name === "model" && isModelName(source))) options[name] = absoluteUrl(source).href;
	}
	const request = {
		target: 0,
		method: job,
		args: [catalogue, options]
	};
	return (await connect()).call(request, {
		signal,
		onProgress,
		onPersistError,
		observer
	});
}
function loadConverter(options) {
	return load("converter", converterModels(), options);
}
function loadCorrector(options) {
	return attachableCorrector((observer) => load("corrector", correctorModels(), options, observer));
}
function loadAbbreviator(options) {
	return attachableAbbreviator((observer) => load("abbreviator", abbreviatorModels(), options, observer));
}
export { loadAbbreviator, loadConverter, loadCorrector };
