export default {
  name: "lm-hans-large.bin",
  get url() {
    return new URL("./lm-hans-large.bin", import.meta.url).href;
  },
  bytes: 9976745,
  digest: "3af5c07d65ab7280",
};
