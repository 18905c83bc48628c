// The package keeps its wasm to itself, so tests and benchmarks catch the memory as the wasm starts.

const { instantiate } = WebAssembly;
/** @type {WebAssembly.Memory | undefined} */
let memory;

Object.assign(WebAssembly, {
  /** @type {(bytes: BufferSource, imports: WebAssembly.Imports) => Promise<unknown>} */
  async instantiate(bytes, imports) {
    const started = await instantiate(bytes, imports);
    memory = /** @type {WebAssembly.Memory} */ (started.instance.exports.memory);
    return started;
  },
});

/** The bytes of the latest wasm's memory. It only grows, so this is also its peak. */
export const memoryBytes = () => memory?.buffer.byteLength ?? 0;
