// Answers the calls of "hanlattice/worker": in the worker, or on the main thread if none will start.

import { disposedFailure, isFailure, messageOf } from "../base/errors.js";
import { openAbbreviator } from "../jobs/abbreviator.js";
import { openConverter } from "../jobs/converter.js";
import { openCorrector } from "../jobs/corrector.js";
import type { JobObserver } from "../jobs/observer.js";
import type { Progress } from "../load/types.js";
import { type Call, LOADERS, type Reply } from "./messages.js";

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Gives a function that carries out a call, and passes the outcome to `reply`. */
export function service(reply: (reply: Reply) => void): (call: Call) => Promise<void> {
  const loaders = {
    converter: openConverter,
    corrector: openCorrector,
    abbreviator: openAbbreviator,
  } as Methods;
  const objects = new Map<number, Methods>();
  const loading = new Map<number, AbortController>();

  function load(id: number, job: string, [catalogue, options]: unknown[]): unknown {
    const controller = new AbortController();
    loading.set(id, controller);
    const onProgress = (progress: Progress) => reply({ id, progress });
    const onPersistError = (error: unknown) => reply({ id, persistError: messageOf(error) });
    const observer: JobObserver = {
      // The words that a loader's options add are no news, since the page does not have the job yet.
      onChange: () => objects.has(id) && reply({ id, changed: true }),
      // It is the page that disposes of a job, so it knows.
      onDispose() {},
    };
    const { signal } = controller;
    return loaders[job](catalogue, { ...(options as object), signal, onProgress, onPersistError }, observer);
  }

  function run({ id, target = LOADERS, method = "", args = [] }: Call): unknown {
    if (target === LOADERS) return load(id, method, args);
    const object = objects.get(target);
    if (method === "dispose") objects.delete(target);
    else if (!object) throw disposedFailure();
    return object?.[method](...args);
  }

  return async (call) => {
    const { id } = call;
    if (!call.method) return loading.get(id)?.abort();
    try {
      const value = (await run(call)) as Methods | undefined;
      // Plain data is sent back. What must be disposed of holds memory in the wasm, and stays here.
      if (!value?.dispose) return reply({ id, value });
      objects.set(id, value);
      reply({ id, methods: Object.keys(value) });
    } catch (error) {
      reply({
        id,
        error: { code: isFailure(error) ? error.code : "WASM_FAILED", message: messageOf(error) },
      });
    } finally {
      loading.delete(id);
    }
  };
}
