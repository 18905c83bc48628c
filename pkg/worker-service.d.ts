import type { ErrorCode } from "./errors.js";
import type { Progress } from "./types.js";
/** A method of the object numbered `target`; of the loaders if that is zero. Or, with no method, an abort. */
export interface Call {
    id: number;
    target?: number;
    method?: string;
    args?: unknown[];
}
export interface Reply {
    id: number;
    progress?: Progress;
    /** Why the object that this call made cannot keep its words. */
    persistError?: string;
    value?: unknown;
    /** The result is an object that stays here, under the call's id, with these methods. */
    methods?: string[];
    /** In a worker's first message: the Web Lock that it holds whenever it has work. */
    lock?: string;
    error?: {
        code: ErrorCode;
        message: string;
    };
}
export declare function service(reply: (reply: Reply) => void): (call: Call) => Promise<void>;
