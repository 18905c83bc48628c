export default {
  name: "lm-hans-tiny.bin",
  get url() {
    return new URL("./lm-hans-tiny.bin", import.meta.url).href;
  },
  bytes: 998183,
  digest: "be4e9f73fce92944",
};
