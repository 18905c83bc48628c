export default {
  name: "lm-hans-small.bin",
  get url() {
    return new URL("./lm-hans-small.bin", import.meta.url).href;
  },
  bytes: 2494449,
  digest: "2a07606c6be34b18",
};
