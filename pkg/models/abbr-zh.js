export default {
  name: "abbr-zh.bin",
  get url() {
    return new URL("./abbr-zh.bin", import.meta.url).href;
  },
  bytes: 2931372,
  digest: "5c68e69acb6210bf",
};
