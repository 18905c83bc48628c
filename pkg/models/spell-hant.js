export default {
  name: "spell-hant.bin",
  get url() {
    return new URL("./spell-hant.bin", import.meta.url).href;
  },
  bytes: 1067985,
  digest: "ca3da6144b39d35f",
};
