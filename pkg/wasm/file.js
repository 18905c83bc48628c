export default {
  name: "hanlattice.wasm",
  get url() {
    return new URL("./hanlattice.wasm", import.meta.url).href;
  },
  bytes: 274239,
  digest: "e84088663ca40fff",
};
