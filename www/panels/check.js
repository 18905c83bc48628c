// An editor with the checker attached, and what the page adds: a count, accepting all, and opening a file.

import { byId } from "../dom.js";
import { t } from "../i18n.js";
import { checkerFor, jobs } from "../jobs.js";
import { complain, onFile } from "../status.js";
import { panel } from "./panel.js";

const EXAMPLES = {
  hans: [
    "我们因该先吃饭，再去图书官看书。同事王林说，他己经把报告写好了。",
    "这个问题很重要，请大家认真考虎一下。",
    "她高兴的跳了起来，我们们都笑了。",
  ],
  hant: [
    "我己經知道了，這個間題很重要。皇后的頭髮很長，後面跟著侍衛。",
    "我們因該先吃飯，再去圖書官看書。",
    "她高興的跳了起來，我們們都笑了。",
  ],
};

const editor = /** @type {HTMLTextAreaElement} */ (byId("check-input"));
/** @type {{ checker: import("../pkg/worker.js").Corrector, threshold: number } | undefined} */
let attached;
let count = -1;

function showCount() {
  byId("check-count").textContent = count < 0 ? "" : t("findings", count);
  byId("accept-all").disabled = count <= 0;
}

/** @type {(text: string) => void} Replaces the whole text, so that Ctrl+Z undoes it. */
function replace(text) {
  editor.focus();
  editor.select();
  // The browser takes seconds to insert a long text as an edit.
  if (text.length > 20_000 || !document.execCommand("insertText", false, text)) {
    editor.value = text;
    editor.dispatchEvent(new Event("input"));
  }
}

const update = panel("check", EXAMPLES, [jobs.checker], async (text) => {
  const [checker, threshold] = [await checkerFor(text), Number(byId("threshold").value)];
  return () => {
    showCount();
    if (!checker || (checker === attached?.checker && threshold === attached.threshold)) return;
    /** @type {(findings: unknown[]) => void} */
    const onFindings = ({ length }) => {
      count = length;
      showCount();
    };
    checker.attach(editor, { threshold, onFindings });
    attached = { checker, threshold };
  };
});

byId("threshold").addEventListener("input", update);
byId("accept-all").addEventListener("click", () => {
  const text = editor.value;
  attached?.checker
    .correct(text, { threshold: attached.threshold })
    .then((corrected) => editor.value === text && replace(corrected), complain);
});
onFile(byId("open"), async (file) => {
  const text = await jobs.checker.job?.decode(await file.arrayBuffer());
  if (text === undefined) throw new Error(t("waiting"));
  replace(text.replace(/\r\n?/g, "\n"));
});
