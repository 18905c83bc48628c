// The field that is an input method, and the words that it learns.

import { byId, make, stored } from "../dom.js";
import { t } from "../i18n.js";
import { jobs } from "../jobs.js";
import { complain, onFile, say } from "../status.js";
import { showChart, ZHUYIN } from "./key-chart.js";
import { showLoading } from "./panel.js";

/** @typedef {NonNullable<import("../pkg/index.js").InputOptions["layout"]>} Layout */

/** @type {import("../pkg/index.js").FuzzyPair[]} */
const FUZZY = ["z/zh", "c/ch", "s/sh", "n/l", "an/ang", "en/eng", "in/ing"];
/** @type {Record<Layout, string>} The keys of 你好. */
const HELLO = {
  pinyin: "nihao",
  zhuyin: "su3cl3",
  hsu: "nefhwf",
  eten: "ne3hz3",
  xiaohe: "nihc",
  ziranma: "nihk",
  microsoft: "nihk",
};
const [field, layout, fuzzy, mode] = ["ime-field", "layout", "fuzzy", "mode"].map((id) => byId(id));

/** @type {import("../pkg/index.js").Attachment | undefined} */
let attachment;

function showCount() {
  const rows = jobs.ime.job?.exportDictionary().split("\n") ?? [];
  byId("learnt").textContent = t("learnt", Math.max(0, rows.length - 2));
}

function showLayout() {
  byId("ime-label").textContent = t(layout.value in ZHUYIN ? "zhuyinLabel" : "imeLabel");
  field.placeholder = t("tryKeys", HELLO[/** @type {Layout} */ (layout.value)]);
  showChart(byId("key-chart"), layout.value);
}

function attach() {
  attachment = jobs.ime.job?.attach(field, {
    layout: /** @type {Layout} */ (layout.value),
    fuzzy: fuzzy.checked ? FUZZY : [],
    onCommit: showCount,
    onModeChange(english) {
      mode.ariaPressed = String(english);
    },
  });
  if (attachment) attachment.english = mode.ariaPressed === "true";
}

/** Words may also be in localStorage, as an exported dictionary. Each such text is taken in once, and left there. */
function takeInStoredWords() {
  const text = stored.get(`words.${jobs.script}`);
  if (!text || stored.get(`imported.${jobs.script}`) === String(text.length)) return;
  try {
    jobs.ime.job?.importDictionary(text);
    stored.set(`imported.${jobs.script}`, String(text.length));
  } catch (error) {
    complain(error);
  }
}

const remembered = stored.get("layout") ?? "";
layout.value =
  remembered in HELLO
    ? remembered
    : /^zh(-hant)?-tw|^zh-hant$/i.test(navigator.language)
      ? "zhuyin"
      : "pinyin";
showLoading(field, jobs.ime);
jobs.ime.addEventListener("change", () => {
  takeInStoredWords();
  attach();
  showCount();
});
layout.addEventListener("change", () => {
  stored.set("layout", layout.value);
  showLayout();
  attach();
});
fuzzy.addEventListener("change", attach);
for (const name of ["redraw", "script"]) addEventListener(name, showLayout);
for (const name of ["redraw", "focus"]) addEventListener(name, showCount);
// Shift+Delete forgets a word without committing anything.
field.addEventListener("keyup", (event) => event.key === "Delete" && showCount());
mode.addEventListener("click", () => {
  if (attachment) attachment.english = !attachment.english;
});
byId("export").addEventListener("click", () => {
  const href = URL.createObjectURL(
    new Blob([jobs.ime.job?.exportDictionary() ?? ""], { type: "text/plain;charset=utf-8" }),
  );
  make("a", { href, download: `hanlattice-${jobs.script}.txt` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
});
onFile(byId("import"), async (file) => {
  const bytes = await file.arrayBuffer();
  if (!jobs.ime.job) throw new Error(t("waiting"));
  const { words, skipped } = jobs.ime.job.importDictionary(bytes);
  showCount();
  say(() => t("added", words));
  if (skipped.length > 0) complain(t("skipped", skipped.length, skipped[0]));
});
