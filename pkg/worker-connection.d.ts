import type { Progress } from "./types.js";
import type { Call, Reply } from "./worker-service.js";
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
export declare class Connection {
    #private;
    constructor(endpoint: Endpoint);
    get dead(): boolean;
    receive(reply: Reply): void;
    /** Fails every waiting call, and every later one. */
    die(cause: string): void;
    /** Calls a method in the worker. A result that stays there comes back as an object of such calls. */
    call(request: Required<Omit<Call, "id">>, signal?: AbortSignal, onProgress?: Waiter["onProgress"], onPersistError?: (error: unknown) => void): Promise<unknown>;
}
export {};
