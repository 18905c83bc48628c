export default {
  name: "abbr-en.bin",
  get url() {
    return new URL("./abbr-en.bin", import.meta.url).href;
  },
  bytes: 269218,
  digest: "769a06a63094f1ff",
};
