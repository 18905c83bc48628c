// The calls in flight to one worker, or to the main thread in its place.
import { failure, messageOf, warnOfLostWords } from "./errors.js";
export class Connection {
    #endpoint;
    #waiting = new Map();
    /** What hears of each converter's failing to keep its words. */
    #persistErrors = new Map();
    #calls = 0;
    /** Why the worker died, once it has. */
    #cause;
    constructor(endpoint) {
        this.#endpoint = endpoint;
        endpoint.setBusy?.(false);
    }
    get dead() {
        return this.#cause !== undefined;
    }
    receive(reply) {
        const waiter = this.#waiting.get(reply.id);
        if (reply.persistError !== undefined) {
            (this.#persistErrors.get(reply.id) ?? warnOfLostWords)(new Error(reply.persistError));
            return;
        }
        if (reply.progress) {
            waiter?.onProgress?.(reply.progress);
            return;
        }
        this.#waiting.delete(reply.id);
        this.#endpoint.setBusy?.(this.#waiting.size > 0);
        if (reply.error)
            waiter?.reject(failure(reply.error.code, reply.error.message));
        else
            waiter?.resolve(reply);
    }
    /** Fails every waiting call, and every later one. */
    die(cause) {
        this.#cause ??= cause;
        this.#endpoint.stop?.();
        for (const id of [...this.#waiting.keys()])
            this.#refuse(id);
    }
    #refuse(id) {
        const message = `the worker has stopped (${this.#cause}); call the loader again for a new one`;
        this.receive({ id, error: { code: "WASM_FAILED", message } });
    }
    #send(call) {
        try {
            if (this.dead)
                this.#refuse(call.id);
            else
                this.#endpoint.send(call);
        }
        catch (error) {
            const message = `an argument cannot be sent to the worker: ${messageOf(error)}`;
            this.receive({ id: call.id, error: { code: "INVALID_ARGUMENT", message } });
        }
    }
    /** Calls a method in the worker. A result that stays there comes back as an object of such calls. */
    async call(request, signal, onProgress, onPersistError) {
        // A dead worker holds nothing.
        if (this.dead && request.method === "dispose")
            return;
        const id = ++this.#calls;
        if (onPersistError)
            this.#persistErrors.set(id, onPersistError);
        if (request.method === "dispose")
            this.#persistErrors.delete(request.target);
        const abort = () => this.#send({ id });
        const { methods, value } = await new Promise((resolve, reject) => {
            this.#waiting.set(id, { resolve, reject, onProgress });
            this.#endpoint.setBusy?.(true);
            this.#send({ id, ...request });
            if (signal?.aborted)
                abort();
            signal?.addEventListener("abort", abort);
        }).finally(() => signal?.removeEventListener("abort", abort));
        if (!methods)
            return value;
        return Object.fromEntries(methods.map((method) => [method, (...args) => this.call({ target: id, method, args })]));
    }
}
