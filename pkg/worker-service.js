import { disposedFailure, isFailure, messageOf } from "./common.js";
import { openAbbreviator, openConverter, openCorrector } from "./jobs.js";
// pkg/worker/service.js
function service(reply) {
	const loaders = {
		converter: openConverter,
		corrector: openCorrector,
		abbreviator: openAbbreviator
	};
	const objects = /* @__PURE__ */ new Map();
	const loading = /* @__PURE__ */ new Map();
	function load(id, job, [catalogue, options]) {
		const controller = new AbortController();
		loading.set(id, controller);
		const onProgress = (progress) => reply({
			id,
			progress
		});
		const onPersistError = (error) => reply({
			id,
			persistError: messageOf(error)
		});
		const observer = {
			onChange: () => objects.has(id) && reply({
				id,
				changed: true
			}),
			onDispose() {}
		};
		const { signal } = controller;
		return loaders[job](catalogue, {
			...options,
			signal,
			onProgress,
			onPersistError
		}, observer);
	}
	function run({ id, target = 0, method = "", args = [] }) {
		if (target === 0) return load(id, method, args);
		const object = objects.get(target);
		if (method === "dispose") objects.delete(target);
		else if (!object) throw disposedFailure();
		return object?.[method](...args);
	}
	return async (call) => {
		const { id } = call;
		if (!call.method) return loading.get(id)?.abort();
		try {
			const value = await run(call);
			if (!value?.dispose) return reply({
				id,
				value
			});
			objects.set(id, value);
			reply({
				id,
				methods: Object.keys(value)
			});
		} catch (error) {
			reply({
				id,
				error: {
					code: isFailure(error) ? error.code : "WASM_FAILED",
					message: messageOf(error)
				}
			});
		} finally {
			loading.delete(id);
		}
	};
}
export { service };
