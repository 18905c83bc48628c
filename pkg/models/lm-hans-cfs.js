export default {
  name: "lm-hans-cfs.bin",
  get url() {
    return new URL("./lm-hans-cfs.bin", import.meta.url).href;
  },
  bytes: 2944316,
  digest: "3c35ea9fa3673cfe",
};
