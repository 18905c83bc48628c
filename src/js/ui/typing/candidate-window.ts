// What an input method shows: the keys at the caret, and the candidates beside them.

import type { View } from "../../keys/types.js";
import type { Caret } from "../dom/caret.js";
import { ACCENT_STYLE, createElement } from "../dom/elements.js";
import { FloatingBox, GAP } from "../dom/floating.js";
import { linearTransform, visibleViewport } from "../dom/geometry.js";
import { inPageLanguage, type Translated } from "../dom/language.js";

export interface WindowActions {
  choose(index: number): void;
  turnPage(by: number): void;
}

const CANDIDATES: Translated = ["Candidates", "候选词", "候選字"];
const PAGES: Translated[] = [
  ["Previous page", "上一页", "上一頁"],
  ["Next page", "下一页", "下一頁"],
];

/** Only the digits 1 to 9 choose, so later candidates have no number. */
const NUMBERED_CANDIDATES = 9;

/** Counts the windows made, to give each an id of its own. */
let windowCount = 0;

export class CandidateWindow {
  readonly #field: HTMLElement;
  readonly #caret: Caret;
  readonly #actions: WindowActions;
  readonly #floating: FloatingBox;
  readonly #preedit = createElement("div", "preedit", {
    position: "fixed",
    whiteSpace: "pre",
    textDecoration: "underline",
    textUnderlineOffset: "0.15em",
    background: "inherit",
  });
  readonly #list = createElement("div", "candidates", { display: "flex", flexWrap: "wrap" });
  readonly #pageButtons: HTMLButtonElement[];
  /** The field's attributes as they were, to put back. */
  readonly #originalAttributes = new Map<string, string | null>();

  constructor(field: HTMLElement, caret: Caret, lang: string, actions: WindowActions) {
    this.#field = field;
    this.#caret = caret;
    this.#actions = actions;
    this.#floating = new FloatingBox(field, "window");
    this.#floating.root.lang = lang;
    this.#list.id = `hanlattice-candidates-${++windowCount}`;
    this.#list.setAttribute("role", "listbox");
    this.#pageButtons = [-1, 1].map((by, index) =>
      Object.assign(
        createElement(
          "button",
          "page",
          { all: "unset", padding: "6px 10px", cursor: "pointer" },
          "‹›"[index],
        ),
        {
          type: "button",
          tabIndex: -1,
          onclick: () => actions.turnPage(by),
        },
      ),
    );
    this.#floating.root.append(
      this.#preedit,
      createElement(
        "div",
        "row",
        { display: "flex", alignItems: "center" },
        this.#list,
        ...this.#pageButtons,
      ),
    );

    // ARIA allows no other role on a textarea, nor aria-expanded.
    if (field.localName === "input") this.#setFieldAttribute("role", "combobox");
    else if (field.localName !== "textarea" && !field.hasAttribute("role")) {
      this.#setFieldAttribute("role", "textbox");
      this.#setFieldAttribute("aria-multiline", "true");
    }
    this.#setFieldAttribute("aria-autocomplete", "list");
    this.#setFieldAttribute("aria-haspopup", "listbox");
    for (const name of ["autocomplete", "autocapitalize", "autocorrect"])
      this.#setFieldAttribute(name, "off");
    this.hide();
  }

  contains(event: Event): boolean {
    return event.composedPath().includes(this.#floating.root);
  }

  #setFieldAttribute(name: string, value: string | null): void {
    if (!this.#originalAttributes.has(name))
      this.#originalAttributes.set(name, this.#field.getAttribute(name));
    if (value === null) this.#field.removeAttribute(name);
    else if (value !== this.#field.getAttribute(name)) this.#field.setAttribute(name, value);
  }

  #createOption(text: string, index: number, active: boolean, numbered: boolean): HTMLElement {
    const option = createElement(
      "div",
      "candidate",
      { padding: "6px 9px", borderRadius: "5px", cursor: "pointer", ...(active ? ACCENT_STYLE : {}) },
      text,
    );
    Object.assign(option, { id: `${this.#list.id}-${index}`, onclick: () => this.#actions.choose(index) });
    option.setAttribute("role", "option");
    option.setAttribute("aria-selected", String(active));
    if (numbered && index < NUMBERED_CANDIDATES) {
      const number = createElement(
        "span",
        "number",
        { fontSize: "12px", marginRight: "4px" },
        String(index + 1),
      );
      number.setAttribute("aria-hidden", "true");
      option.prepend(number);
    }
    return option;
  }

  show({ state, highlighted, digitsChoose }: View): void {
    const { preedit, preeditCaret, candidates, page, hasNextPage } = state;
    const caret = createElement("span", "caret", { borderLeft: "1px solid" });
    this.#preedit.replaceChildren(preedit.slice(0, preeditCaret), caret, preedit.slice(preeditCaret));
    this.#preedit.hidden = !preedit;
    const options = candidates.map(({ text }, index) =>
      this.#createOption(text, index, index === highlighted, digitsChoose),
    );
    this.#list.replaceChildren(...options);
    this.#list.setAttribute("aria-label", inPageLanguage(this.#field, CANDIDATES));
    this.#pageButtons.forEach((button, index) => {
      button.disabled = index === 0 ? page === 0 : !hasNextPage;
      button.style.opacity = button.disabled ? "0.35" : "1";
      button.setAttribute("aria-label", inPageLanguage(this.#field, PAGES[index]));
    });
    // The window must be in the field's shadow tree for its ids to resolve, and in its dialog to be clickable.
    const tree = this.#field.getRootNode();
    const { body, documentElement } = this.#field.ownerDocument;
    const outer = tree instanceof ShadowRoot ? tree : body === this.#field ? documentElement : body;
    this.#floating.open(this.#field.parentElement?.closest("dialog, main, [role=main]") ?? outer);
    this.#announce(options[highlighted]?.id ?? null, true);
    this.place();
  }

  /** Lays the keys over the text at the caret, in the field's own font, and the candidates beside them. */
  place(): void {
    if (!this.#floating.isOpen) return;
    const caret = this.#caret.box;
    const { fontSize, fontFamily } = getComputedStyle(this.#field);
    const { c, d } = linearTransform(this.#field);
    const verticalScale = Math.hypot(c, d);
    const size = Number.parseFloat(fontSize) * verticalScale;
    this.#preedit.style.font = `${size}px/${Math.max(size, caret.bottom - caret.top)}px ${fontFamily}`;
    // The end of a long run of keys stays in sight.
    const left = Math.min(caret.left, visibleViewport(this.#field).right - this.#preedit.offsetWidth - GAP);
    Object.assign(this.#preedit.style, { left: `${left}px`, top: `${caret.top}px` });
    this.#floating.place(caret);
  }

  /** Tells screen readers whether the list is open, and the id of the highlighted candidate. */
  #announce(active: string | null, open: boolean): void {
    this.#setFieldAttribute("aria-activedescendant", active);
    this.#setFieldAttribute("aria-controls", open ? this.#list.id : null);
    if (this.#field.localName === "input") this.#setFieldAttribute("aria-expanded", String(open));
  }

  hide(): void {
    this.#floating.close();
    this.#caret.removeMirror();
    this.#announce(null, false);
  }

  destroy(): void {
    this.hide();
    for (const [name, value] of this.#originalAttributes) this.#setFieldAttribute(name, value);
  }
}
