// Work that several callers wait for, and that stops when the last of them leaves.

import { failure } from "./errors.js";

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

interface Entry {
  result: Promise<unknown>;
  controller: AbortController;
  holders: Set<Listener>;
  progress: Parameters<Listener>;
}

const entries = new Map<unknown, Entry>();

function start<T>(key: unknown, job: Job<T>): Entry {
  const [controller, holders] = [new AbortController(), new Set<Listener>()];
  const report: Listener = (...progress) => {
    entry.progress = progress;
    for (const listener of holders) listener(...progress);
  };
  const result = Promise.resolve().then(() => job.run(controller.signal, report));
  const entry: Entry = { result, controller, holders, progress: [0] };
  entries.set(key, entry);
  return entry;
}

/** Holds the result of the job called `key`, starting it unless someone holds it already. */
export function lease<T>(
  key: unknown,
  job: Job<T>,
  signal: AbortSignal,
  onProgress: Listener,
): Promise<Lease<T>> {
  const entry = entries.get(key) ?? start(key, job);
  const result = entry.result as Promise<T>;
  const listener: Listener = (...progress) => onProgress(...progress);
  entry.holders.add(listener);
  listener(...entry.progress);
  const release = () => {
    if (!entry.holders.delete(listener) || entry.holders.size > 0) return;
    entries.delete(key);
    entry.controller.abort();
    result.then(job.free, () => {});
  };
  return new Promise((resolve, reject) => {
    const fail = (error: unknown) => {
      release();
      reject(error);
    };
    const abort = () => fail(failure("ABORTED", "loading was aborted", signal.reason));
    if (signal.aborted) return abort();
    signal.addEventListener("abort", abort, { once: true });
    result
      .then((value) => resolve({ value, release }), fail)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}
