export default {
  name: "hanlattice.wasm",
  get url() {
    return new URL("./hanlattice.wasm", import.meta.url).href;
  },
  bytes: 775320,
  digest: "c74b9ebdabf3c4ed",
};
