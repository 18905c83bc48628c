/** Holds an object of the wasm's, and refuses to give it out once it has been freed. */
export declare class Handle<T extends {
    free(): void;
}> {
    #private;
    constructor(inner: T, onDispose: () => void);
    get inner(): T;
    readonly dispose: () => void;
}
/** Runs `setUp` on a new job, and disposes of the job if that throws, as it does for an unsound option. */
export declare function setUpOrDispose(job: {
    dispose(): void;
}, setUp: () => unknown): void;
