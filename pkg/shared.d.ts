export interface Job<T> {
    /** Reports bytes loaded so far, and the total if it is known. */
    run(signal: AbortSignal, report: (loaded: number, total?: number) => void): Promise<T>;
    /** Frees the result once nobody holds it. */
    free(result: T): void;
}
export interface Lease<T> {
    value: T;
    release(): void;
}
type Listener = (loaded: number, total?: number) => void;
/** Holds the result of the job called `key`, starting it unless someone holds it already. */
export declare function lease<T>(key: unknown, job: Job<T>, signal: AbortSignal, onProgress: Listener): Promise<Lease<T>>;
export {};
