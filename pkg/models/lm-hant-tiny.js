export default {
  name: "lm-hant-tiny.bin",
  get url() {
    return new URL("./lm-hant-tiny.bin", import.meta.url).href;
  },
  bytes: 997916,
  digest: "c867e4d8185b0d00",
};
