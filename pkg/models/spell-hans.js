export default {
  name: "spell-hans.bin",
  get url() {
    return new URL("./spell-hans.bin", import.meta.url).href;
  },
  bytes: 51904,
  digest: "387503ec6d07979d",
};
