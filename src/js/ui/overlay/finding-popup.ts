// What is offered at an underlined word: the suggestions, the reason, and the buttons Ignore and Allow.

import type { Codes, Finding } from "../../jobs/corrector.js";
import { ACCENT_STYLE, createElement } from "../dom/elements.js";
import { inPageLanguage, type Translated } from "../dom/language.js";

const REASONS: Record<Finding["kind"], Translated> = {
  sound: ["They sound alike", "读音相同或相近", "讀音相同或相近"],
  shape: ["They look alike", "字形相近", "字形相近"],
  cangjie: ["Their Cangjie codes are close", "仓颉码相近", "倉頡碼相近"],
  quick: ["Their Quick codes are the same", "速成码相同", "速成碼相同"],
  learnt: ["People often confuse them", "常被写混", "常被寫混"],
  doubled: ["It was typed twice", "多打了一遍", "多打了一遍"],
  swapped: ["Two characters are swapped", "两字颠倒", "兩字顛倒"],
  particle: ["的, 地 and 得 are confused", "的、地、得用错", "的、地、得用錯"],
  missing: ["A character is missing", "漏了一个字", "漏了一個字"],
  extra: ["There is an extra character", "多了一个字", "多了一個字"],
  script: ["A character of the other script", "简繁混用", "簡繁混用"],
  stock: ["A common misspelling", "常见错别字", "常見錯別字"],
  user: ["One of your own corrections", "自定义的更正", "自訂的更正"],
};
export const TITLE: Translated = ["Spelling suggestions", "修改建议", "修改建議"];
const DELETE: Translated = ["Delete", "删除", "刪除"];
const IGNORE: Translated = ["Ignore", "忽略", "忽略"];
const ALLOW: Translated = ["Allow “{}”", "不再提示“{}”", "不再提示「{}」"];
/** The Cangjie radicals of the keys A to Y. */
const RADICALS = "日月金木水火土竹戈十大中一弓人心手口尸廿山女田難卜";
/** A suggestion after the first needs this confidence to be shown. Less would crowd the popup with wrong ones. */
const MIN_CONFIDENCE = 0.01;
/** How many characters on each side are read to find the word that a finding is in. Few words are longer. */
const WORD_CONTEXT_LENGTH = 8;

export interface FindingActions {
  apply(text: string): void;
  ignore(): void;
  allow(word: string): void;
}

/**
 * The word to offer to allow: the one that the corrected text has at the finding, but spelt as it was typed.
 * It is more than the one wrong character, since allowing a character would allow it everywhere.
 */
function wordToAllow(text: string, { start, end, suggestions }: Finding): string {
  const before =
    /\p{Script=Han}*$/u.exec(text.slice(Math.max(0, start - WORD_CONTEXT_LENGTH), start))?.[0] ?? "";
  const after = /^\p{Script=Han}*/u.exec(text.slice(end, end + WORD_CONTEXT_LENGTH))?.[0] ?? "";
  const meant = suggestions[0].text;
  const words =
    Intl.Segmenter && new Intl.Segmenter("zh", { granularity: "word" }).segment(before + meant + after);
  const [first, last] = [before.length, before.length + meant.length - 1].map((at) => words?.containing(at));
  const left = first ? before.length - first.index : 0;
  const right = last ? Math.max(0, last.index + last.segment.length - before.length - meant.length) : 0;
  const word = text.slice(start - left, end + right);
  if ([...word].length > 1) return word;
  // A character that is split off is most often a suffix, so it goes with the word before it.
  const previous = words?.containing(before.length - 1)?.segment ?? [...before].at(-1);
  return previous ? previous + word : word + ([...after][0] ?? "");
}

/** The codes of some characters, each as its radicals and its keys. */
export function cangjieSpelling(codes: Codes[]): string {
  const radicals = (code: string) =>
    [...code].map((key) => RADICALS[key.charCodeAt(0) - "a".charCodeAt(0)] ?? "").join("");
  return codes
    .map(({ character, cangjie: [code = ""] }) => `${character} ${radicals(code)} ${code.toUpperCase()}`)
    .join(" ");
}

/** The popup's rows: the reason, the suggestions, which are disabled if the text is `locked`, and the other actions. */
export function findingRows(
  owner: HTMLElement,
  text: string,
  finding: Finding,
  locked: boolean,
  actions: FindingActions,
): HTMLElement[] {
  const translate = (words: Translated) => inPageLanguage(owner, words);
  const button = (name: string, label: string, style: Partial<CSSStyleDeclaration>, onclick: () => void) => {
    const shape = {
      all: "unset",
      outline: "revert",
      outlineOffset: "1px",
      padding: "7px 12px",
      borderRadius: "5px",
      cursor: "pointer",
    };
    return Object.assign(createElement("button", name, { ...shape, ...style }, label), {
      type: "button",
      onclick,
    });
  };
  const row = (...buttons: HTMLElement[]) =>
    createElement(
      "div",
      "row",
      { display: "flex", flexWrap: "wrap", gap: "4px", padding: "2px" },
      ...buttons,
    );
  const suggestions = finding.suggestions
    .filter(({ confidence }, rank) => rank === 0 || confidence >= MIN_CONFIDENCE)
    .map(({ text }, rank) => {
      const style = { fontSize: "18px", opacity: locked ? "0.6" : "1", ...(rank === 0 ? ACCENT_STYLE : {}) };
      return Object.assign(
        button("suggestion", text || translate(DELETE), style, () => actions.apply(text)),
        { disabled: locked },
      );
    });
  const word = wordToAllow(text, finding);
  const small = { fontSize: "14px" };
  const reason = finding.reason ?? translate(REASONS[finding.kind]);
  return [
    createElement(
      "div",
      "reason",
      { ...small, padding: "4px 6px", maxWidth: "22em", whiteSpace: "pre-line" },
      reason,
    ),
    row(...suggestions),
    row(
      button("ignore", translate(IGNORE), small, actions.ignore),
      button(
        "allow",
        translate(ALLOW).replace("{}", () => word),
        small,
        () => actions.allow(word),
      ),
    ),
  ];
}
