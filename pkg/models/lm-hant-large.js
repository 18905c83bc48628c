export default {
  name: "lm-hant-large.bin",
  get url() {
    return new URL("./lm-hant-large.bin", import.meta.url).href;
  },
  bytes: 9981191,
  digest: "a49b3145c2253000",
};
