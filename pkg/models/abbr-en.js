export default {
  name: "abbr-en.bin",
  get url() {
    return new URL("./abbr-en.bin", import.meta.url).href;
  },
  bytes: 267821,
  digest: "847e2ede3c8dc95d",
};
