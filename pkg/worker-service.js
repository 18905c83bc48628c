import { openAbbreviator, openConverter, openCorrector } from "./jobs.js";
import { failure, isFailure, messageOf } from "./common.js";
// \0rolldown/runtime.js
var __defProp = Object.defineProperty;
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) __defProp(target, name, {
		get: all[name],
		enumerable: true
	});
	if (!(flags & 1)) __defProp(target, Symbol.toStringTag, { value: "Module" });
	return flags & 2 ? target : Object.preventExtensions(target);
};
// pkg/worker-service.js
var worker_service_exports = /* @__PURE__ */ __exportAll({ service: () => service });
function service(reply) {
	const loaders = {
		converter: openConverter,
		corrector: openCorrector,
		abbreviator: openAbbreviator
	};
	const objects = /* @__PURE__ */ new Map();
	const loading = /* @__PURE__ */ new Map();
	function run({ id, target = 0, method = "", args = [] }) {
		if (target === 0) {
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
			return loaders[method](args[0], {
				...args[1],
				signal: controller.signal,
				onProgress,
				onPersistError
			});
		}
		const object = objects.get(target);
		if (method === "dispose") objects.delete(target);
		else if (!object) throw failure("DISPOSED", "this object has been disposed of");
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
export { service, worker_service_exports };
