/** Something that holds memory in the wasm until it is disposed of. */
export declare class Handle<T extends {
    free(): void;
}> {
    #private;
    constructor(inner: T, release?: () => void);
    get inner(): T;
    readonly dispose: () => void;
}
/** A new job, once `trial` has shown that its options are sound. */
export declare function tried<T extends {
    dispose(): void;
}>(job: T, trial: () => unknown): T;
