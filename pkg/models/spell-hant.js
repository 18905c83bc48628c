export default {
  name: "spell-hant.bin",
  get url() {
    return new URL("./spell-hant.bin", import.meta.url).href;
  },
  bytes: 1063223,
  digest: "5bbf881d47270d0f",
};
