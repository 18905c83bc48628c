import type { JobObserver } from "../jobs/observer.js";
import type { Progress } from "../load/types.js";
import type { Call, Reply } from "./messages.js";
/** Whatever answers calls. */
export interface Endpoint {
    send(call: Call): void;
    /** Says whether any call is waiting. An idle worker must not keep Node from exiting. */
    setBusy?(busy: boolean): void;
    stop?(): void;
}
interface Waiter {
    resolve(reply: Reply): void;
    reject(error: unknown): void;
    onProgress?: (progress: Progress) => void;
}
/** What hears news of an object in the worker, for as long as that lives. */
interface ObjectListeners {
    onPersistError?: (error: unknown) => void;
    observer?: JobObserver;
}
interface CallOptions extends ObjectListeners, Pick<Waiter, "onProgress"> {
    signal?: AbortSignal;
}
export declare class Connection {
    #private;
    constructor(endpoint: Endpoint);
    get isDead(): boolean;
    receive(reply: Reply): void;
    /** Fails every waiting call, and every later one. */
    die(cause: string): void;
    /** Calls a method in the worker. If the result is an object that stays there, this gives a proxy for it. */
    call(request: Required<Omit<Call, "id">>, { signal, onProgress, onPersistError, observer }?: CallOptions): Promise<unknown>;
}
export {};
