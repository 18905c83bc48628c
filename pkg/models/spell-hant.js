export default {
  name: "spell-hant.bin",
  get url() {
    return new URL("./spell-hant.bin", import.meta.url).href;
  },
  bytes: 1370052,
  digest: "e719dab594ca60b0",
};
