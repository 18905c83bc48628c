export default {
  name: "lm-hant-cfs.bin",
  get url() {
    return new URL("./lm-hant-cfs.bin", import.meta.url).href;
  },
  bytes: 2976717,
  digest: "39adda26c77dd3de",
};
