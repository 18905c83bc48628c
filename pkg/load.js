// From a loader's options to the wasm and its models, each held once however many jobs use it.
import { object } from "./arguments.js";
import { prepareBig5 } from "./big5.js";
import { failure, messageOf } from "./errors.js";
import { checkLoadOptions } from "./load-options.js";
import { lease } from "./shared.js";
import { locate } from "./source.js";
import init, { initSync, ModelFile } from "./wasm/bindings.js";
import wasmFile from "./wasm/file.js";
function job(file, use, free) {
    return {
        free,
        run(signal, report) {
            async function* counted(pieces) {
                let loaded = 0;
                for await (const piece of pieces) {
                    signal.throwIfAborted();
                    loaded += piece.length;
                    report(loaded);
                    yield piece;
                }
                report(loaded, loaded);
            }
            return file.read(signal, (pieces) => use(counted(pieces)));
        },
    };
}
async function startWasm(pieces) {
    const parts = [];
    for await (const piece of pieces)
        parts.push(piece);
    const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
    parts.reduce((offset, part) => {
        bytes.set(part, offset);
        return offset + part.length;
    }, 0);
    try {
        const module = await WebAssembly.compile(bytes);
        // `init` looks at Response, which makes Node load all of fetch; old browsers refuse `initSync`.
        if ("process" in globalThis)
            initSync({ module });
        else
            await init({ module_or_path: module });
    }
    catch (error) {
        const page = /^\s*</.test(new TextDecoder().decode(bytes.slice(0, 64)));
        const cause = page ? "it is an HTML page, as a server sends for a missing file" : messageOf(error);
        throw failure("WASM_FAILED", `the WebAssembly module cannot start: ${cause}`, error);
    }
}
/** Copies a model into the wasm as it arrives. It downloads while the wasm is still starting. */
async function openModel(kind, pieces) {
    let file;
    try {
        for await (const piece of pieces) {
            await started;
            file ??= new ModelFile();
            file.append(piece);
        }
    }
    catch (error) {
        file?.free();
        throw error;
    }
    await started;
    return (file ?? new ModelFile()).open(kind);
}
let announceStart;
const started = /* @__PURE__ */ new Promise((resolve) => {
    announceStart = resolve;
});
/** Fetches models, and hands them to one job that owns them from then on. */
export class Loader {
    #options;
    #controller = new AbortController();
    #progress = [];
    #leases = [];
    constructor(options) {
        this.#options = checkLoadOptions(object(options));
    }
    #lease(key, file, use, free) {
        const index = this.#progress.push([0, file.bytes ?? 0]) - 1;
        return lease(key, job(file, use, free), this.#controller.signal, (loaded, total) => {
            this.#progress[index] = [loaded, total ?? Math.max(loaded, file.bytes ?? 0)];
            const sum = (column) => this.#progress.reduce((all, row) => all + row[column], 0);
            // A listener that throws must not fail a download that others share.
            if (loaded > 0)
                queueMicrotask(() => this.#options.onProgress?.({ loaded: sum(0), total: sum(1) }));
        });
    }
    /** `name` is the option that gave the source. */
    model(kind, source, name) {
        const model = this.#model(kind, source, name);
        // A loader that fails for another cause aborts this one, and then nobody is waiting to hear of it.
        model.catch(() => { });
        return model;
    }
    async #model(kind, source, name) {
        const file = locate(source, name, this.#options);
        const held = this.#lease(file.url ? `${kind} ${file.url}` : {}, file, (pieces) => openModel(kind, pieces), (model) => model.free());
        this.#leases.push(held);
        return (await held).value;
    }
    /** Runs `build`, which asks for models. The function that it is given lets go of them. */
    async run(build) {
        const { signal, wasm, cache } = this.#options;
        const abort = () => this.#controller.abort(signal?.reason);
        const release = () => {
            for (const held of this.#leases)
                held.then((lease) => lease.release(), () => { });
        };
        if (signal?.aborted)
            abort();
        signal?.addEventListener("abort", abort);
        try {
            // The wasm is never let go of: it cannot be unloaded.
            const ready = this.#lease("wasm", locate(wasm ?? wasmFile, "wasm", { cache }), startWasm, () => { }).then(announceStart);
            return (await Promise.all([ready, build(release), prepareBig5()]))[1];
        }
        catch (error) {
            abort();
            release();
            throw error;
        }
        finally {
            signal?.removeEventListener("abort", abort);
        }
    }
}
