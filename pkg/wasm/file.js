export default {
  name: "hanlattice.wasm",
  get url() {
    return new URL("./hanlattice.wasm", import.meta.url).href;
  },
  bytes: 737225,
  digest: "be4ca030dc883c4b",
};
