// The calls in flight to one worker, or to the main thread in its place.

import { failure, messageOf, warnOfLostWords } from "../base/errors.js";
import type { JobObserver } from "../jobs/observer.js";
import type { Progress } from "../load/types.js";
import type { Call, Reply } from "./messages.js";

/** Whatever answers calls. */
export interface Endpoint {
  send(call: Call): void;
  /** Says whether any call is waiting. An idle worker must not keep Node from exiting. */
  setBusy?(busy: boolean): void;
  stop?(): void;
}

interface Waiter {
  resolve(reply: Reply): void;
  reject(error: unknown): void;
  onProgress?: (progress: Progress) => void;
}

/** What hears news of an object in the worker, for as long as that lives. */
interface ObjectListeners {
  onPersistError?: (error: unknown) => void;
  observer?: JobObserver;
}

interface CallOptions extends ObjectListeners, Pick<Waiter, "onProgress"> {
  signal?: AbortSignal;
}

export class Connection {
  readonly #endpoint: Endpoint;
  readonly #waiting = new Map<number, Waiter>();
  readonly #listeners = new Map<number, ObjectListeners>();
  #lastId = 0;
  #causeOfDeath: string | undefined;

  constructor(endpoint: Endpoint) {
    this.#endpoint = endpoint;
    endpoint.setBusy?.(false);
  }

  get isDead(): boolean {
    return this.#causeOfDeath !== undefined;
  }

  receive(reply: Reply): void {
    const waiter = this.#waiting.get(reply.id);
    const listeners = this.#listeners.get(reply.id);
    if (reply.persistError !== undefined)
      (listeners?.onPersistError ?? warnOfLostWords)(new Error(reply.persistError));
    else if (reply.changed) listeners?.observer?.onChange();
    else if (reply.progress) waiter?.onProgress?.(reply.progress);
    else {
      this.#waiting.delete(reply.id);
      this.#endpoint.setBusy?.(this.#waiting.size > 0);
      if (reply.error) {
        this.#listeners.delete(reply.id);
        waiter?.reject(failure(reply.error.code, reply.error.message));
      } else waiter?.resolve(reply);
    }
  }

  /** Fails every waiting call, and every later one. */
  die(cause: string): void {
    this.#causeOfDeath ??= cause;
    this.#endpoint.stop?.();
    for (const id of [...this.#waiting.keys()]) this.#refuse(id);
  }

  #refuse(id: number): void {
    const message = `the worker has stopped (${this.#causeOfDeath}); call the loader again for a new one`;
    this.receive({ id, error: { code: "WASM_FAILED", message } });
  }

  #send(call: Call): void {
    try {
      if (this.isDead) this.#refuse(call.id);
      else this.#endpoint.send(call);
    } catch (error) {
      const message = `an argument cannot be sent to the worker: ${messageOf(error)}`;
      this.receive({ id: call.id, error: { code: "INVALID_ARGUMENT", message } });
    }
  }

  /** Calls a method in the worker. If the result is an object that stays there, this gives a proxy for it. */
  async call(
    request: Required<Omit<Call, "id">>,
    { signal, onProgress, onPersistError, observer }: CallOptions = {},
  ): Promise<unknown> {
    if (request.method === "dispose") {
      this.#listeners.get(request.target)?.observer?.onDispose();
      this.#listeners.delete(request.target);
      // A dead worker has nothing left to free.
      if (this.isDead) return;
    }
    const id = ++this.#lastId;
    if (onPersistError || observer) this.#listeners.set(id, { onPersistError, observer });
    const abort = () => this.#send({ id });
    const { methods, value } = await new Promise<Reply>((resolve, reject) => {
      this.#waiting.set(id, { resolve, reject, onProgress });
      this.#endpoint.setBusy?.(true);
      this.#send({ id, ...request });
      if (signal?.aborted) abort();
      signal?.addEventListener("abort", abort);
    }).finally(() => signal?.removeEventListener("abort", abort));
    if (!methods) return value;
    return Object.fromEntries(
      methods.map((method) => [method, (...args: unknown[]) => this.call({ target: id, method, args })]),
    );
  }
}
