// The life of an object whose memory is in the wasm, from its first check to its disposal.

import { disposedFailure } from "../base/errors.js";

/** Holds an object of the wasm's, and refuses to give it out once it has been freed. */
export class Handle<T extends { free(): void }> {
  #inner: T | undefined;
  readonly #onDispose: () => void;

  constructor(inner: T, onDispose: () => void) {
    this.#inner = inner;
    this.#onDispose = onDispose;
  }

  get inner(): T {
    if (!this.#inner) throw disposedFailure();
    return this.#inner;
  }

  readonly dispose = (): void => {
    this.#inner?.free();
    this.#inner = undefined;
    this.#onDispose();
  };
}

/** Runs `setUp` on a new job, and disposes of the job if that throws, as it does for an unsound option. */
export function setUpOrDispose(job: { dispose(): void }, setUp: () => unknown): void {
  try {
    setUp();
  } catch (error) {
    // After a trap the wasm still counts the job as in use, and would refuse to free it.
    if (!(error instanceof WebAssembly.RuntimeError)) job.dispose();
    throw error;
  }
}
