// Answers the calls of "hanlattice/worker": in the worker, or on the main thread if none will start.
import { openAbbreviator } from "./abbreviator.js";
import { openConverter } from "./converter.js";
import { openCorrector } from "./corrector.js";
import { failure, isFailure, messageOf } from "./errors.js";
export function service(reply) {
    const loaders = {
        converter: openConverter,
        corrector: openCorrector,
        abbreviator: openAbbreviator,
    };
    const objects = new Map();
    const loading = new Map();
    function run({ id, target = 0, method = "", args = [] }) {
        if (target === 0) {
            const controller = new AbortController();
            loading.set(id, controller);
            const onProgress = (progress) => reply({ id, progress });
            const onPersistError = (error) => reply({ id, persistError: messageOf(error) });
            return loaders[method](args[0], {
                ...args[1],
                signal: controller.signal,
                onProgress,
                onPersistError,
            });
        }
        const object = objects.get(target);
        if (method === "dispose")
            objects.delete(target);
        else if (!object)
            throw failure("DISPOSED", "this object has been disposed of");
        return object?.[method](...args);
    }
    return async (call) => {
        const { id } = call;
        if (!call.method)
            return loading.get(id)?.abort();
        try {
            const value = (await run(call));
            if (!value?.dispose)
                return reply({ id, value });
            objects.set(id, value);
            reply({ id, methods: Object.keys(value).filter((name) => name !== "attach") });
        }
        catch (error) {
            reply({
                id,
                error: { code: isFailure(error) ? error.code : "WASM_FAILED", message: messageOf(error) },
            });
        }
        finally {
            loading.delete(id);
        }
    };
}
