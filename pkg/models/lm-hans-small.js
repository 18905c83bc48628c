export default {
  name: "lm-hans-small.bin",
  get url() {
    return new URL("./lm-hans-small.bin", import.meta.url).href;
  },
  bytes: 2494764,
  digest: "88dcbca69d678e18",
};
