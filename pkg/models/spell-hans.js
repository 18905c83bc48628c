export default {
  name: "spell-hans.bin",
  get url() {
    return new URL("./spell-hans.bin", import.meta.url).href;
  },
  bytes: 1213493,
  digest: "2652447e75d53edd",
};
