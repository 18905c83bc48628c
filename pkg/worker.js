import { absolute, builtIn, checkLoadOptions, converter_default, failure, hanlattice_default, isName, messageOf, object, warnOfLostWords, watchLock } from "./common.js";
import { abbreviatorModels, converterModels, correctorModels } from "./catalogues.js";
import { attachableAbbreviator, attachableCorrector } from "./fields.js";
// pkg/worker-connection.js
var Connection = class {
	#endpoint;
	#waiting = /* @__PURE__ */ new Map();
	#persistErrors = /* @__PURE__ */ new Map();
	#calls = 0;
	#cause;
	constructor(endpoint) {
		this.#endpoint = endpoint;
		endpoint.setBusy?.(false);
	}
	get dead() {
		return this.#cause !== void 0;
	}
	receive(reply) {
		const waiter = this.#waiting.get(reply.id);
		if (reply.persistError !== void 0) {
			(this.#persistErrors.get(reply.id) ?? warnOfLostWords)(new Error(reply.persistError));
			return;
		}
		if (reply.progress) {
			waiter?.onProgress?.(reply.progress);
			return;
		}
		this.#waiting.delete(reply.id);
		this.#endpoint.setBusy?.(this.#waiting.size > 0);
		if (reply.error) waiter?.reject(failure(reply.error.code, reply.error.message));
		else waiter?.resolve(reply);
	}
	die(cause) {
		this.#cause ??= cause;
		this.#endpoint.stop?.();
		for (const id of [...this.#waiting.keys()]) this.#refuse(id);
	}
	#refuse(id) {
		const message = `the worker has stopped (${this.#cause}); call the loader again for a new one`;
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
			if (this.dead) this.#refuse(call.id);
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
	async call(request, signal, onProgress, onPersistError) {
		if (this.dead && request.method === "dispose") return;
		const id = ++this.#calls;
		if (onPersistError) this.#persistErrors.set(id, onPersistError);
		if (request.method === "dispose") this.#persistErrors.delete(request.target);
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
// pkg/worker-client.js
const inBrowser = async (receive, die) => {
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
const inNode = async (receive, die) => {
	const node = await builtIn("node:worker_threads");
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
function toWorker() {
	return new Promise((resolve, reject) => {
		let connection;
		const starting = ("Worker" in globalThis ? inBrowser : inNode)((reply) => {
			if (connection) connection.receive(reply);
			else starting.then((endpoint) => {
				connection = new Connection(endpoint);
				resolve(connection);
			});
		}, (cause) => connection ? connection.die(cause) : reject(new Error(cause)));
		starting.catch(reject);
	});
}
async function toMainThread() {
	const answer = (await import("./worker-service.js").then((n) => n.worker_service_exports)).service((reply) => connection.receive(reply));
	const connection = new Connection({ send: (call) => answer(structuredClone(call)) });
	return connection;
}
let latest;
function connect() {
	const afresh = () => toWorker().catch(toMainThread).catch((error) => {
		throw failure("DOWNLOAD_FAILED", `cannot load the worker's script: ${messageOf(error)}`, error);
	});
	latest = latest?.then((connection) => connection.dead ? afresh() : connection, afresh) ?? afresh();
	return latest;
}
// pkg/worker.js
async function load(job, catalogue, given) {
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
		if (source instanceof URL || typeof source === "string" && !(name === "model" && isName(source))) options[name] = absolute(source).href;
	}
	const request = {
		target: 0,
		method: job,
		args: [catalogue, options]
	};
	return (await connect()).call(request, signal, onProgress, onPersistError);
}
function loadConverter(options) {
	return load("converter", converterModels(), options);
}
function loadCorrector(options) {
	return load("corrector", correctorModels(), options).then(attachableCorrector);
}
function loadAbbreviator(options) {
	return load("abbreviator", abbreviatorModels(), options).then(attachableAbbreviator);
}
export { loadAbbreviator, loadConverter, loadCorrector };
