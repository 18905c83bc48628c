import { failure } from "./errors.js";
/** Something that holds memory in the wasm until it is disposed of. */
export class Handle {
    #inner;
    #release;
    constructor(inner, release = () => { }) {
        this.#inner = inner;
        this.#release = release;
    }
    get inner() {
        if (!this.#inner)
            throw failure("DISPOSED", "this object has been disposed of");
        return this.#inner;
    }
    dispose = () => {
        this.#inner?.free();
        this.#inner = undefined;
        this.#release();
    };
}
/** A new job, once `trial` has shown that its options are sound. */
export function tried(job, trial) {
    try {
        trial();
        return job;
    }
    catch (error) {
        job.dispose();
        throw error;
    }
}
