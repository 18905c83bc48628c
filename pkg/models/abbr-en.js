export default {
  name: "abbr-en.bin",
  get url() {
    return new URL("./abbr-en.bin", import.meta.url).href;
  },
  bytes: 694887,
  digest: "f882ef8bc9274031",
};
