export default {
  name: "abbr-zh.bin",
  get url() {
    return new URL("./abbr-zh.bin", import.meta.url).href;
  },
  bytes: 2912992,
  digest: "1823b3b744907462",
};
