export default {
  name: "lm-hans-cfs.bin",
  get url() {
    return new URL("./lm-hans-cfs.bin", import.meta.url).href;
  },
  bytes: 2973650,
  digest: "fd69395278460578",
};
