// An engine is one of the package's wasm files, with the glue that wasm-bindgen wrote for it. Each has
// a memory of its own, and none knows of the others, so a failure in one leaves the rest working.

import { failure, messageOf } from "../base/errors.js";
import type { Pieces } from "./source.js";
import type { PackagedFile } from "./types.js";

interface Build<Bindings> {
  file: PackagedFile;
  /** An export that smaller builds lack, by which a user's own copy of the file is recognised. */
  marker: string;
  instantiate(module: WebAssembly.Module): Promise<void>;
  /** The glue's classes and functions. They work once the engine is running. */
  bindings: Bindings;
}

/** It starts at most once, and never stops, since a wasm cannot be unloaded. */
export class Engine<Bindings = unknown> {
  readonly build: Build<Bindings>;
  isRunning = false;
  #starting: Promise<void> | undefined;

  constructor(build: Build<Bindings>) {
    this.build = build;
  }

  /** Starts it from `module`, unless it has started already. After a failure, it may be tried again. */
  async start(module: WebAssembly.Module): Promise<void> {
    this.#starting ??= this.build.instantiate(module);
    try {
      await this.#starting;
      this.isRunning = true;
    } catch (error) {
      this.#starting = undefined;
      throw error;
    }
  }
}

async function concatenate(pieces: Pieces): Promise<Uint8Array<ArrayBuffer>> {
  const parts = [];
  for await (const piece of pieces) parts.push(piece);
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** Enough of a file to get past the blank lines with which an HTML page may begin. */
const HEAD_BYTES = 64;

/** Compiles a wasm file, and starts whichever of `engines` it belongs to, if any. They come largest first. */
export async function startFromFile(engines: readonly Engine[], pieces: Pieces): Promise<void> {
  const bytes = await concatenate(pieces);
  try {
    const module = await WebAssembly.compile(bytes);
    const exports = WebAssembly.Module.exports(module).map(({ name }) => name);
    await engines.find(({ build }) => exports.includes(build.marker))?.start(module);
  } catch (error) {
    const isHtml = /^\s*</.test(new TextDecoder().decode(bytes.slice(0, HEAD_BYTES)));
    const cause = isHtml ? "it is an HTML page, as a server sends for a missing file" : messageOf(error);
    throw failure("WASM_FAILED", `the WebAssembly module cannot start: ${cause}`, error);
  }
}
