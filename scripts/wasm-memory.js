// The package keeps its wasm to itself, so tests and benchmarks catch the memory of each as it starts.

const { instantiate } = WebAssembly;
/** @type {WebAssembly.Memory[]} */
const memories = [];

Object.assign(WebAssembly, {
  /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
  async instantiate(module, imports) {
    const instance = await instantiate(module, imports);
    memories.push(/** @type {WebAssembly.Memory} */ (instance.exports.memory));
    return instance;
  },
});

/** The bytes of memory of every wasm that has started. A memory only grows, so this is also the peak. */
export const memoryBytes = () => memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
