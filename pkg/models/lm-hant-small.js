export default {
  name: "lm-hant-small.bin",
  get url() {
    return new URL("./lm-hant-small.bin", import.meta.url).href;
  },
  bytes: 2494341,
  digest: "534c6d831ee2c6b5",
};
