/** In the worker: gives a function that runs each piece of work under the lock, in order. */
export declare function lockedRunner(name: string): (work: () => Promise<void>) => Promise<void>;
/** In the page: gives a function to call with whether any call is waiting. While one is, the lock is watched. */
export declare function watchLock(name: string, onDeath: () => void): (busy: boolean) => void;
