export default {
  name: "spell-hant.bin",
  get url() {
    return new URL("./spell-hant.bin", import.meta.url).href;
  },
  bytes: 38527,
  digest: "8df01b26f4170074",
};
