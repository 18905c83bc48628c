// Starts the wasm, of which there are two builds: one that only converts, and the whole.
//
// The first is the second without the other jobs' functions, so both lay out their memory alike. When a
// page that converts comes to need another job, the whole takes over the memory of the first, and every
// model and object in it lives on.

import { failure, messageOf } from "./errors.js";
import { imports, use } from "./wasm/bindings.js";

interface Exports {
  memory: WebAssembly.Memory;
  __wbindgen_externrefs: WebAssembly.Table;
}

let running: Exports | undefined;
let [announceStart, announceWhole]: (() => void)[] = [];
export const started = /* @__PURE__ */ new Promise<void>((resolve) => {
  announceStart = resolve;
});
export const startedWhole = /* @__PURE__ */ new Promise<void>((resolve) => {
  announceWhole = resolve;
});

const isWhole = (exports: object | undefined): boolean => exports !== undefined && "corrector_new" in exports;
export const hasEveryJob = (): boolean => isWhole(running);

const PAGE = 1 << 16;

function takeOver(next: Exports, { memory, __wbindgen_externrefs: values }: Exports): void {
  next.memory.grow(Math.max(0, memory.buffer.byteLength - next.memory.buffer.byteLength) / PAGE);
  new Uint8Array(next.memory.buffer).set(new Uint8Array(memory.buffer));
  const table = next.__wbindgen_externrefs;
  table.grow(Math.max(0, values.length - table.length));
  for (let index = 0; index < values.length; index++) table.set(index, values.get(index));
}

export async function startWasm(pieces: AsyncIterable<Uint8Array>): Promise<void> {
  const parts = [];
  for await (const piece of pieces) parts.push(piece);
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => {
    bytes.set(part, offset);
    return offset + part.length;
  }, 0);
  try {
    const { instance, module } = await WebAssembly.instantiate(bytes, imports());
    if (running && (hasEveryJob() || !isWhole(instance.exports))) return;
    const next = use(instance, module) as Exports;
    if (running) takeOver(next, running);
    running = next;
  } catch (error) {
    const page = /^\s*</.test(new TextDecoder().decode(bytes.slice(0, 64)));
    const cause = page ? "it is an HTML page, as a server sends for a missing file" : messageOf(error);
    throw failure("WASM_FAILED", `the WebAssembly module cannot start: ${cause}`, error);
  }
  announceStart();
  if (hasEveryJob()) announceWhole();
}
