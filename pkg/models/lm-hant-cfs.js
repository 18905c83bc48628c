export default {
  name: "lm-hant-cfs.bin",
  get url() {
    return new URL("./lm-hant-cfs.bin", import.meta.url).href;
  },
  bytes: 2998631,
  digest: "51c4c1f55aafc609",
};
