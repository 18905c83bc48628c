export default {
  name: "lm-hant-small.bin",
  get url() {
    return new URL("./lm-hant-small.bin", import.meta.url).href;
  },
  bytes: 2495109,
  digest: "be749c8292dafa96",
};
