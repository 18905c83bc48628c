// The calls in flight to one worker, or to the main thread in its place.

import { failure, messageOf, warnOfLostWords } from "./errors.js";
import type { Progress } from "./types.js";
import type { Call, Reply } from "./worker-service.js";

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

export class Connection {
  readonly #endpoint: Endpoint;
  readonly #waiting = new Map<number, Waiter>();
  /** What hears of each converter's failing to keep its words. */
  readonly #persistErrors = new Map<number, (error: unknown) => void>();
  #calls = 0;
  /** Why the worker died, once it has. */
  #cause: string | undefined;

  constructor(endpoint: Endpoint) {
    this.#endpoint = endpoint;
    endpoint.setBusy?.(false);
  }

  get dead(): boolean {
    return this.#cause !== undefined;
  }

  receive(reply: Reply): void {
    const waiter = this.#waiting.get(reply.id);
    if (reply.persistError !== undefined) {
      (this.#persistErrors.get(reply.id) ?? warnOfLostWords)(new Error(reply.persistError));
      return;
    }
    if (reply.progress) {
      waiter?.onProgress?.(reply.progress);
      return;
    }
    this.#waiting.delete(reply.id);
    this.#endpoint.setBusy?.(this.#waiting.size > 0);
    if (reply.error) waiter?.reject(failure(reply.error.code, reply.error.message));
    else waiter?.resolve(reply);
  }

  /** Fails every waiting call, and every later one. */
  die(cause: string): void {
    this.#cause ??= cause;
    this.#endpoint.stop?.();
    for (const id of [...this.#waiting.keys()]) this.#refuse(id);
  }

  #refuse(id: number): void {
    const message = `the worker has stopped (${this.#cause}); call the loader again for a new one`;
    this.receive({ id, error: { code: "WASM_FAILED", message } });
  }

  #send(call: Call): void {
    try {
      if (this.dead) this.#refuse(call.id);
      else this.#endpoint.send(call);
    } catch (error) {
      const message = `an argument cannot be sent to the worker: ${messageOf(error)}`;
      this.receive({ id: call.id, error: { code: "INVALID_ARGUMENT", message } });
    }
  }

  /** Calls a method in the worker. A result that stays there comes back as an object of such calls. */
  async call(
    request: Required<Omit<Call, "id">>,
    signal?: AbortSignal,
    onProgress?: Waiter["onProgress"],
    onPersistError?: (error: unknown) => void,
  ): Promise<unknown> {
    // A dead worker holds nothing.
    if (this.dead && request.method === "dispose") return;
    const id = ++this.#calls;
    if (onPersistError) this.#persistErrors.set(id, onPersistError);
    if (request.method === "dispose") this.#persistErrors.delete(request.target);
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
