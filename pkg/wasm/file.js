export default {
  name: "hanlattice.wasm",
  get url() {
    return new URL("./hanlattice.wasm", import.meta.url).href;
  },
  bytes: 372044,
  digest: "e14116bce6628a58",
};
