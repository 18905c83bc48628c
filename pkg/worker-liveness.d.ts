/** In the worker: a function that runs each piece of work under the lock, in order. */
export declare function underLock(name: string): (work: () => Promise<void>) => Promise<void>;
/** In the page: a function that is told whether any call is waiting. */
export declare function watchLock(name: string, onDeath: () => void): (busy: boolean) => void;
