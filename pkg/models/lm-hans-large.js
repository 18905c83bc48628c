export default {
  name: "lm-hans-large.bin",
  get url() {
    return new URL("./lm-hans-large.bin", import.meta.url).href;
  },
  bytes: 9980739,
  digest: "83e46f3d07db3b9d",
};
