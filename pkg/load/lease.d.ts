/** Hears of the bytes loaded so far, and of the total once that is known. */
export type ProgressListener = (loaded: number, total?: number) => void;
export interface Task<T> {
    run(signal: AbortSignal, report: ProgressListener): Promise<T>;
    /** Frees the result once nobody holds it. */
    free?(result: T): void;
}
export interface Lease<T> {
    value: T;
    release(): void;
}
/** The task that is leased under `key`, if there is one. */
export declare const leasedTask: (key: unknown) => Task<unknown> | undefined;
/** Leases the result of the task under `key`. If there is none yet, `task` is started as that task. */
export declare function lease<T>(key: unknown, task: Task<T>, signal: AbortSignal, onProgress?: ProgressListener): Promise<Lease<T>>;
