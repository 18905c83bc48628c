export default {
  name: "spell-hans.bin",
  get url() {
    return new URL("./spell-hans.bin", import.meta.url).href;
  },
  bytes: 1218243,
  digest: "b42448f88da04839",
};
