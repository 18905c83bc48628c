export default {
  name: "spell-hans.bin",
  get url() {
    return new URL("./spell-hans.bin", import.meta.url).href;
  },
  bytes: 1441346,
  digest: "58bf23f4bb99acb3",
};
