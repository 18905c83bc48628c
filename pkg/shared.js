// Work that several callers wait for, and that stops when the last of them leaves.
import { failure } from "./errors.js";
const entries = new Map();
function start(key, job) {
    const [controller, holders] = [new AbortController(), new Set()];
    const report = (...progress) => {
        entry.progress = progress;
        for (const listener of holders)
            listener(...progress);
    };
    const result = Promise.resolve().then(() => job.run(controller.signal, report));
    const entry = { result, controller, holders, progress: [0] };
    entries.set(key, entry);
    return entry;
}
/** Holds the result of the job called `key`, starting it unless someone holds it already. */
export function lease(key, job, signal, onProgress) {
    const entry = entries.get(key) ?? start(key, job);
    const result = entry.result;
    const listener = (...progress) => onProgress(...progress);
    entry.holders.add(listener);
    listener(...entry.progress);
    const release = () => {
        if (!entry.holders.delete(listener) || entry.holders.size > 0)
            return;
        entries.delete(key);
        entry.controller.abort();
        result.then(job.free, () => { });
    };
    return new Promise((resolve, reject) => {
        const fail = (error) => {
            release();
            reject(error);
        };
        const abort = () => fail(failure("ABORTED", "loading was aborted", signal.reason));
        if (signal.aborted)
            return abort();
        signal.addEventListener("abort", abort, { once: true });
        result
            .then((value) => resolve({ value, release }), fail)
            .finally(() => signal.removeEventListener("abort", abort));
    });
}
