export default {
  name: "hanlattice.wasm",
  get url() {
    return new URL("./hanlattice.wasm", import.meta.url).href;
  },
  bytes: 811360,
  digest: "3f94849a1a637659",
};
