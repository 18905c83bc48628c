// Answers the calls of "hanlattice/worker": in the worker, or on the main thread if none will start.

import { openAbbreviator } from "./abbreviator.js";
import { openConverter } from "./converter.js";
import { openCorrector } from "./corrector.js";
import type { ErrorCode } from "./errors.js";
import { failure, isFailure, messageOf } from "./errors.js";
import type { Progress } from "./types.js";

/** A method of the object numbered `target`; of the loaders if that is zero. Or, with no method, an abort. */
export interface Call {
  id: number;
  target?: number;
  method?: string;
  args?: unknown[];
}

export interface Reply {
  id: number;
  progress?: Progress;
  /** Why the object that this call made cannot keep its words. */
  persistError?: string;
  value?: unknown;
  /** The result is an object that stays here, under the call's id, with these methods. */
  methods?: string[];
  /** In a worker's first message: the Web Lock that it holds whenever it has work. */
  lock?: string;
  error?: { code: ErrorCode; message: string };
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

export function service(reply: (reply: Reply) => void): (call: Call) => Promise<void> {
  const loaders = {
    converter: openConverter,
    corrector: openCorrector,
    abbreviator: openAbbreviator,
  } as Methods;
  const objects = new Map<number, Methods>();
  const loading = new Map<number, AbortController>();

  function run({ id, target = 0, method = "", args = [] }: Call): unknown {
    if (target === 0) {
      const controller = new AbortController();
      loading.set(id, controller);
      const onProgress = (progress: Progress) => reply({ id, progress });
      const onPersistError = (error: unknown) => reply({ id, persistError: messageOf(error) });
      return loaders[method](args[0], {
        ...(args[1] as object),
        signal: controller.signal,
        onProgress,
        onPersistError,
      });
    }
    const object = objects.get(target);
    if (method === "dispose") objects.delete(target);
    else if (!object) throw failure("DISPOSED", "this object has been disposed of");
    return object?.[method](...args);
  }

  return async (call) => {
    const { id } = call;
    if (!call.method) return loading.get(id)?.abort();
    try {
      const value = (await run(call)) as Methods | undefined;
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
