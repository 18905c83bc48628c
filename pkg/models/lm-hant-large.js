export default {
  name: "lm-hant-large.bin",
  get url() {
    return new URL("./lm-hant-large.bin", import.meta.url).href;
  },
  bytes: 9977708,
  digest: "09fe2bceed726ec2",
};
