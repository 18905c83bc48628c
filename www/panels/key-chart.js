// Which key is which symbol, on each zhuyin keyboard.

import { make } from "../dom.js";

const KEYS = ["1234567890-=", "qwertyuiop", "asdfghjkl;'", "zxcvbnm,./"];
/** @type {Record<string, string[]>} Each row's symbols, with a space after those of each key. */
export const ZHUYIN = {
  zhuyin: [
    "ㄅ ㄉ ˇ ˋ ㄓ ˊ ˙ ㄚ ㄞ ㄢ ㄦ",
    "ㄆ ㄊ ㄍ ㄐ ㄔ ㄗ ㄧ ㄛ ㄟ ㄣ",
    "ㄇ ㄋ ㄎ ㄑ ㄕ ㄘ ㄨ ㄜ ㄠ ㄤ",
    "ㄈ ㄌ ㄏ ㄒ ㄖ ㄙ ㄩ ㄝ ㄡ ㄥ",
  ],
  eten: [
    "˙ ˊ ˇ ˋ   ㄑ ㄢ ㄣ ㄤ ㄥ ㄦ",
    "ㄟ ㄝ ㄧ ㄜ ㄊ ㄡ ㄩ ㄞ ㄛ ㄆ",
    "ㄚ ㄙ ㄉ ㄈ ㄐ ㄏ ㄖ ㄎ ㄌ ㄗ ㄘ",
    "ㄠ ㄨ ㄒ ㄍ ㄅ ㄋ ㄇ ㄓ ㄔ ㄕ",
  ],
  hsu: [
    "",
    " ㄠ ㄧㄝ ㄖ ㄊ ㄚ ㄩ ㄞ ㄡ ㄆ",
    "ㄘㄟ ㄙ˙ ㄉˊ ㄈˇ ㄍㄜ ㄏㄛ ㄐㄓˋ ㄎㄤ ㄌㄥㄦ",
    "ㄗ ㄨ ㄒㄕ ㄑㄔ ㄅ ㄋㄣ ㄇㄢ",
  ],
};

/** @type {(chart: HTMLElement, layout: string) => void} */
export function showChart(chart, layout) {
  const rows = (ZHUYIN[layout] ?? []).map((symbols, row) => {
    const keys = symbols
      .split(" ")
      .map((symbol, column) => make("kbd", {}, make("small", {}, KEYS[row][column]), symbol));
    return make("div", {}, ...(symbols ? keys : []));
  });
  chart.replaceChildren(...rows);
}
