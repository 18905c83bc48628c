import { failure } from "./errors.js";

/** Something that holds memory in the wasm until it is disposed of. */
export class Handle<T extends { free(): void }> {
  #inner: T | undefined;
  readonly #release: () => void;

  constructor(inner: T, release: () => void = () => {}) {
    this.#inner = inner;
    this.#release = release;
  }

  get inner(): T {
    if (!this.#inner) throw failure("DISPOSED", "this object has been disposed of");
    return this.#inner;
  }

  readonly dispose = (): void => {
    this.#inner?.free();
    this.#inner = undefined;
    this.#release();
  };
}

/** A new job, once `trial` has shown that its options are sound. */
export function tried<T extends { dispose(): void }>(job: T, trial: () => unknown): T {
  try {
    trial();
    return job;
  } catch (error) {
    job.dispose();
    throw error;
  }
}
