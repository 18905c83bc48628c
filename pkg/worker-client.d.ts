import type { Progress } from "./types.js";
import type { Reply } from "./worker-service.js";
interface Waiter {
    resolve(reply: Reply): void;
    reject(error: unknown): void;
    onProgress?: (progress: Progress) => void;
}
/** Calls a method in the worker. A result that stays there comes back as an object of such calls. */
export declare function call(target: number, method: string, args: unknown[], signal?: AbortSignal, onProgress?: Waiter["onProgress"]): Promise<unknown>;
export {};
