export default {
  name: "abbr-zh.bin",
  get url() {
    return new URL("./abbr-zh.bin", import.meta.url).href;
  },
  bytes: 881600,
  digest: "c7a32009f97c26e7",
};
