export default {
  name: "abbr-zh.bin",
  get url() {
    return new URL("./abbr-zh.bin", import.meta.url).href;
  },
  bytes: 3977428,
  digest: "08bfbc7fa1f6455c",
};
