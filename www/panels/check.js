// An editor that underlines likely errors, and explains and mends them.

import { byId, make, marked, percent } from "../dom.js";
import { t } from "../i18n.js";
import { checkerFor, jobs } from "../jobs.js";
import { complain, onFile } from "../status.js";
import { panel } from "./panel.js";

/** @typedef {import("../pkg/index.js").Finding} Finding */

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
/** The Cangjie radicals of the keys A to Y. */
const RADICALS = "日月金木水火土竹戈十大中一弓人心手口尸廿山女田難卜";
/** @type {Record<string, string>} The kinds whose own names are taken by other strings. */
const CAPTIONS = { learnt: "learntKind", script: "scriptKind" };
/** How many findings are listed as buttons. All are underlined. */
const LISTED = 60;

const editor = /** @type {HTMLTextAreaElement} */ (byId("check-input"));
const [marks, list, card, undo] = ["check-marks", "check-results", "finding", "undo"].map((id) => byId(id));
/** The text last checked, its findings, and the one that is open. */
let shown = { text: "", findings: /** @type {Finding[]} */ ([]), active: -1 };
/** @type {import("../pkg/worker.js").Corrector | undefined} The checker that found them. */
let checker;
/** @type {{ before: string, after: string }[]} */
const history = [];

/** @type {(start: number, end: number, text: string) => void} Edits so that Ctrl+Z undoes it too. */
function replace(start, end, text) {
  const before = editor.value;
  editor.focus();
  editor.setSelectionRange(start, end);
  // The browser takes seconds to insert a long text as an edit.
  if (text.length > 20_000 || !document.execCommand("insertText", false, text)) {
    editor.setRangeText(text, start, end, "end");
    editor.dispatchEvent(new Event("input"));
  }
  history.push({ before, after: editor.value });
  undo.disabled = false;
}

/** @type {(finding: Finding) => Promise<HTMLElement>} The two spellings' codes, side by side. */
async function explanation({ original, kind, suggestions, reason }) {
  const sides = await Promise.all(
    [original, suggestions[0].text].map(async (text) => (await checker?.codes(text)) ?? []),
  );
  /** @type {(code?: string) => string} */
  const cangjie = (code = "") =>
    `${[...code].map((key) => RADICALS[key.charCodeAt(0) - 97] ?? "").join("")} ${code.toUpperCase()}`;
  /** @type {(name: string, cell: (codes: import("../pkg/index.js").Codes) => string) => HTMLElement} */
  const row = (name, cell) =>
    make(
      "tr",
      {},
      make("th", { scope: "row" }, t(name)),
      ...sides.map((side) => make("td", {}, side.map(cell).join(" "))),
    );
  return make(
    "table",
    {},
    make("caption", {}, reason ?? t(CAPTIONS[kind] ?? kind)),
    make(
      "tr",
      {},
      make("td", {}),
      ...["typed", "meant"].map((name) => make("th", { scope: "col" }, t(name))),
    ),
    row("character", (codes) => codes.character),
    row("pinyin", (codes) => codes.pinyin.join("/")),
    row("cangjieCode", (codes) => cangjie(codes.cangjie[0])),
  );
}

/** @type {(index: number, focus?: boolean) => void} */
function openFinding(index, focus = false) {
  const { text, findings } = shown;
  const finding = findings[index];
  shown.active = finding ? index : -1;
  marks.querySelector(".active")?.classList.remove("active");
  marks.children[index]?.classList.add("active");
  for (const [at, button] of list.querySelectorAll("button").entries())
    button.ariaExpanded = String(at === index);
  card.hidden = !finding;
  if (!finding) return;
  const choices = finding.suggestions
    .filter(({ confidence }, rank) => rank === 0 || confidence >= 0.01)
    .map((suggestion, rank) => {
      const onclick = () => editor.value === text && replace(finding.start, finding.end, suggestion.text);
      return make(
        "button",
        { type: "button", className: rank === 0 ? "primary" : "", onclick },
        `${suggestion.text} · ${percent(suggestion.confidence)}`,
      );
    });
  const ignore = () => {
    editor.focus();
    checker?.ignore(text, finding).then(update, complain);
  };
  const tools = make(
    "div",
    { className: "tools" },
    ...choices,
    make("button", { type: "button", onclick: ignore }, t("ignore")),
  );
  card.replaceChildren(tools);
  explanation(finding).then((table) => tools.after(table), complain);
  if (!focus) return;
  editor.scrollTop = /** @type {HTMLElement} */ (marks.children[index]).offsetTop - 40;
  choices[0].focus();
}

const update = panel("check", EXAMPLES, [jobs.checker], async (text) => {
  const job = await checkerFor(text);
  const findings = await job?.check(text, { threshold: Number(byId("threshold").value) });
  return (
    findings &&
    (() => {
      [shown, checker] = [{ text, findings, active: -1 }, job];
      marks.replaceChildren(marked(`${text}\n`, findings, (part) => make("mark", {}, part)));
      marks.scrollTop = editor.scrollTop;
      const buttons = findings
        .slice(0, LISTED)
        .map(({ original, suggestions }, index) =>
          make(
            "button",
            { type: "button", onclick: () => openFinding(index, true) },
            `${original} → ${suggestions[0].text}`,
          ),
        );
      list.replaceChildren(...buttons.map((button) => make("li", {}, button)));
      byId("check-count").textContent = t("findings", findings.length);
      byId("accept-all").disabled = findings.length === 0;
      openFinding(-1);
    })
  );
});

editor.addEventListener("scroll", () => {
  marks.scrollTop = editor.scrollTop;
});
editor.addEventListener("input", () => {
  undo.disabled = history.at(-1)?.after !== editor.value;
});
editor.addEventListener("click", () =>
  openFinding(
    shown.findings.findIndex(
      ({ start, end }) => start <= editor.selectionStart && editor.selectionStart <= end,
    ),
  ),
);
byId("check").addEventListener("keydown", (event) => {
  const { findings, active } = shown;
  if (event.key === "F8" && findings.length > 0) {
    event.preventDefault();
    const next =
      active >= 0
        ? active + (event.shiftKey ? findings.length - 1 : 1)
        : findings.findIndex(({ end }) => end >= editor.selectionStart);
    openFinding(Math.max(0, next) % findings.length, true);
  } else if (event.key === "Escape" && active >= 0) {
    editor.focus();
    openFinding(-1);
  }
});
byId("threshold").addEventListener("input", update);
byId("accept-all").addEventListener("click", () => {
  const { text, findings } = shown;
  const corrected =
    marked(text, findings, (_, { suggestions }) => new Text(suggestions[0].text)).textContent ?? text;
  if (editor.value === text) replace(0, text.length, corrected);
});
undo.addEventListener("click", () => {
  editor.value = history.pop()?.before ?? editor.value;
  editor.focus();
  editor.dispatchEvent(new Event("input"));
});
onFile(byId("open"), async (file) => {
  const text = await jobs.checker.job?.decode(await file.arrayBuffer());
  if (text !== undefined) replace(0, editor.value.length, text.replace(/\r\n?/g, "\n"));
});
