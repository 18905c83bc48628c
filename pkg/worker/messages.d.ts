import type { ErrorCode } from "../base/errors.js";
import type { Progress } from "../load/types.js";
/** The `target` whose methods are the loaders. Every other object has the `id` of the call that made it. */
export declare const LOADERS = 0;
/** Calls a method of the object `target`. With no method, it aborts the earlier call with the same `id`. */
export interface Call {
    id: number;
    target?: number;
    method?: string;
    args?: unknown[];
}
/** The outcome of the call `id`, or news of that call or of the object that it made. */
export interface Reply {
    id: number;
    value?: unknown;
    /** In place of `value`: the result is an object that stays in the worker, and has these methods. */
    methods?: string[];
    error?: {
        code: ErrorCode;
        message: string;
    };
    /** News: how far the loader has come. */
    progress?: Progress;
    /** News: why the converter cannot keep its words. */
    persistError?: string;
    /** News: the job may now give other answers, since something was added to it or removed. */
    changed?: true;
    /** In a worker's first message: the name of the Web Lock that it holds whenever it has work. */
    lock?: string;
}
