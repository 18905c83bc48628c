// The field that is an input method, and the words that it learns.

import { byId, make, stored } from "../dom.js";
import { t } from "../i18n.js";
import { jobs } from "../jobs.js";
import { complain, onFile, say } from "../status.js";

/** @type {import("../pkg/index.js").FuzzyPair[]} */
const FUZZY = ["z/zh", "c/ch", "s/sh", "n/l", "an/ang", "en/eng", "in/ing"];
const [field, layout, fuzzy, mode] = ["ime-field", "layout", "fuzzy", "mode"].map((id) => byId(id));

/** @type {import("../pkg/index.js").Attachment | undefined} */
let attachment;
/** @type {string | null | undefined} What storage held when it was last read or written. */
let seen;
/** The words as they were then; they differ from `seen` if storage is unusable. */
let saved = "";
/** Words that cannot be read, as a later release may have stored, must not be written over. */
let unreadable = false;
const key = () => `words.${jobs.script}`;

function showCount() {
  byId("learnt").textContent = t("learnt", Math.max(0, saved.split("\n").length - 2));
}

/** Takes up what another tab has stored. It runs before each key, so no tab writes over another's words. */
function pull() {
  const [ime, text] = [jobs.ime.job, stored.get(key())];
  if (!ime || text === seen) return;
  seen = text;
  try {
    ime.importDictionary(text ?? "", { replace: true });
    unreadable = false;
  } catch (error) {
    unreadable = true;
    complain(error);
  }
  saved = ime.exportDictionary();
  showCount();
}

function push() {
  const text = jobs.ime.job?.exportDictionary();
  if (text === undefined || text === saved) return;
  saved = text;
  showCount();
  const error = unreadable ? "they are in a newer format" : stored.set(key(), text);
  if (error) complain(t("notSaved", String(error)));
  else seen = text;
}

function attach() {
  attachment?.detach();
  attachment = jobs.ime.job?.attach(field, {
    layout: /** @type {import("../pkg/index.js").InputOptions["layout"]} */ (layout.value),
    fuzzy: fuzzy.checked ? FUZZY : [],
    onCommit: push,
    onModeChange(english) {
      mode.ariaPressed = String(english);
    },
  });
  if (attachment) attachment.english = mode.ariaPressed === "true";
  field.placeholder = layout.value === "zhuyin" ? "su3cl3" : layout.value === "pinyin" ? "nihao" : "";
}

jobs.ime.addEventListener("change", () => {
  seen = undefined;
  pull();
  attach();
});
for (const control of [layout, fuzzy]) control.addEventListener("change", attach);
for (const name of ["storage", "focus", "keydown", "pointerdown"]) addEventListener(name, pull, true);
addEventListener("redraw", showCount);
// Shift+Delete forgets a word without committing anything.
field.addEventListener("keyup", (event) => event.key === "Delete" && push());
mode.addEventListener("click", () => {
  if (attachment) attachment.english = !attachment.english;
});
byId("export").addEventListener("click", () => {
  const href = URL.createObjectURL(new Blob([saved], { type: "text/plain;charset=utf-8" }));
  make("a", { href, download: `hanlattice-${jobs.script}.txt` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
});
onFile(byId("import"), async (file) => {
  const bytes = await file.arrayBuffer();
  pull();
  const { words = 0, skipped = [] } = jobs.ime.job?.importDictionary(bytes) ?? {};
  push();
  say(() => t("added", words));
  if (skipped.length > 0) complain(t("skipped", skipped.length, skipped[0]));
});
