// Shares a task, such as a download, among the callers that need it. Each holds a lease on its result. When
// the last lease is released, the task is aborted if it is still running, and its result is freed.

import { failure } from "../base/errors.js";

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

interface SharedTask {
  task: Task<unknown>;
  result: Promise<unknown>;
  controller: AbortController;
  /** One listener for each lease, so this also counts the leases. */
  holders: Set<ProgressListener>;
  latestProgress: Parameters<ProgressListener>;
}

const sharedTasks = /* @__PURE__ */ new Map<unknown, SharedTask>();

function start(key: unknown, task: Task<unknown>): SharedTask {
  const controller = new AbortController();
  const holders = new Set<ProgressListener>();
  const report: ProgressListener = (...progress) => {
    shared.latestProgress = progress;
    for (const listener of holders) listener(...progress);
  };
  const result = Promise.resolve().then(() => task.run(controller.signal, report));
  const shared: SharedTask = { task, result, controller, holders, latestProgress: [0] };
  sharedTasks.set(key, shared);
  return shared;
}

/** The task that is leased under `key`, if there is one. */
export const leasedTask = (key: unknown): Task<unknown> | undefined => sharedTasks.get(key)?.task;

/** Leases the result of the task under `key`. If there is none yet, `task` is started as that task. */
export function lease<T>(
  key: unknown,
  task: Task<T>,
  signal: AbortSignal,
  onProgress?: ProgressListener,
): Promise<Lease<T>> {
  const shared = sharedTasks.get(key) ?? start(key, task);
  const result = shared.result as Promise<T>;
  const holder: ProgressListener = (...progress) => onProgress?.(...progress);
  shared.holders.add(holder);
  holder(...shared.latestProgress);
  const release = () => {
    if (!shared.holders.delete(holder) || shared.holders.size > 0) return;
    sharedTasks.delete(key);
    shared.controller.abort();
    // The task may have failed, and the wasm refuses to free a model that was in use when it ran out of memory.
    result.then(task.free).catch(() => {});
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
