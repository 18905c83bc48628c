// Makes an element a checked editor: underlines, and a popup at the word by mouse, touch and keyboard.

import type { Corrector, CorrectorAttachOptions, Finding } from "../corrector.js";
import type { Awaitable, Start } from "../overlay.js";
import { composing, insert, isLocked, systemComposing } from "./editable.js";
import { findingRows, spelt, TITLE } from "./finding-popup.js";
import { Floating, inPageLanguage } from "./floating.js";
import { Underlines } from "./underlines.js";

type Checker = Awaitable<Pick<Corrector, "check" | "ignore" | "allow" | "codes">>;

class CheckedEditor {
  readonly underlines: Underlines<Finding>;
  readonly #element: HTMLElement;
  readonly #checker: Checker;
  readonly #options: CorrectorAttachOptions;
  readonly #popup: Floating;

  constructor(checker: Checker, element: HTMLElement, options: CorrectorAttachOptions, signal: AbortSignal) {
    this.#element = element;
    this.#checker = checker;
    this.#options = options;
    this.#popup = new Floating(element, "popup");
    this.#popup.root.setAttribute("role", "dialog");
    const { errors, threshold, limit } = options;
    this.underlines = new Underlines<Finding>(
      element,
      {
        name: "error",
        border: "2px solid",
        find: (text) => checker.check(text, { errors, threshold, limit }),
        waits: () => this.#waits,
        onFound: options.onFindings,
        onEdit: () => this.#close(),
        onDraw: () => this.#place(),
      },
      signal,
    );
    const listening = { signal, capture: true };
    element.addEventListener("beforeinput", () => this.#close(), listening);
    element.addEventListener("click", (event) => this.#open(this.underlines.at(event)), listening);
    for (const target of [element, this.#popup.root])
      target.addEventListener("keydown", (event) => this.#onKey(event), listening);
    for (const name of ["pointerdown", "focusin"])
      element.ownerDocument.addEventListener(
        name,
        (event) => event.composedPath().includes(this.#popup.root) || this.#close(),
        listening,
      );
  }

  get #waits(): boolean {
    return systemComposing.has(this.#element) || composing.has(this.#element);
  }

  #open(finding: Finding | undefined): void {
    const { underlines } = this;
    if (!finding) return void this.#close();
    const [{ text }, { root }] = [underlines, this.#popup];
    const then =
      (action: (word: string) => unknown) =>
      async (word = "") => {
        // An edit that nothing told of must not let a suggestion land on other text.
        const edited = underlines.catchUp();
        this.#close();
        if (!edited) await action(word);
      };
    const rows = findingRows(this.#element, text, finding, isLocked(this.#element), {
      apply: then((suggestion) => {
        this.#element.focus({ preventScroll: true });
        underlines.surface.select(finding);
        insert(this.#element, suggestion);
      }),
      ignore: then(() => this.#checker.ignore(text, finding)),
      allow: then(async (word) => {
        await this.#checker.allow(word);
        this.#options.onAllow?.(word);
      }),
    });
    root.replaceChildren(...rows);
    root.setAttribute("aria-label", `${inPageLanguage(this.#element, TITLE)}: ${finding.original}`);
    if (/^(cangjie|quick)$/.test(finding.kind)) this.#addCodes(finding, rows[0]).catch(reportError);
    underlines.active = finding;
    this.#popup.open(underlines.layer);
    this.#place();
    underlines.draw();
  }

  async #addCodes({ original, suggestions }: Finding, reason: HTMLElement): Promise<void> {
    for (const text of [original, suggestions[0].text])
      reason.append(`\n${spelt(await this.#checker.codes(text))}`);
    this.#place();
  }

  #place(): void {
    if (!this.#popup.isOpen) return;
    const { active } = this.underlines;
    const box = active && this.underlines.boxOf(active);
    if (box) this.#popup.place(box);
    else this.#close();
  }

  #close(): void {
    if (!this.#popup.isOpen || !this.#popup.root.hasChildNodes()) return;
    const focused = this.#popup.root.matches(":focus-within");
    // Emptied first, since the focus leaving it closes it again.
    this.#popup.root.replaceChildren();
    this.#popup.close();
    if (focused) this.#element.focus({ preventScroll: true });
    this.underlines.active = undefined;
    this.underlines.draw();
  }

  /** Opens the finding after or before the open one, or the caret, and puts the focus in it. */
  #step(by: 1 | -1): void {
    const { found, active, surface } = this.underlines;
    const caret = surface.caret();
    const atCaret =
      by > 0
        ? Math.max(
            0,
            found.findIndex(({ end }) => end >= caret),
          )
        : found.findLastIndex(({ start }) => start <= caret);
    const inside = active && this.#popup.root.matches(":focus-within");
    const next = inside
      ? found.at((found.indexOf(active) + by) % found.length)
      : (active ?? found.at(atCaret));
    if (next) this.underlines.reveal(next);
    this.#open(next);
    this.#popup.root.querySelector<HTMLElement>("button:enabled")?.focus({ preventScroll: true });
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey, altKey } = event;
    const buttons = [...this.#popup.root.querySelectorAll<HTMLElement>("button:enabled")];
    const focused = buttons.indexOf(event.target as HTMLElement);
    const by = /^Arrow(Up|Left)$/.test(key) || (key === "Tab" && shiftKey) ? -1 : 1;
    if (this.#waits) return;
    if ((key === "F8" || (altKey && key === "ArrowDown")) && this.underlines.found.length > 0)
      this.#step(shiftKey ? -1 : 1);
    else if (key === "Escape" && this.#popup.isOpen) this.#close();
    else if (focused >= 0 && /^(Arrow|Tab)/.test(key)) buttons.at((focused + by) % buttons.length)?.focus();
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

export const start: Start<Checker, CorrectorAttachOptions> = (checker, element, options, signal) =>
  new CheckedEditor(checker, element, options, signal).underlines;
