// Makes an element a checked editor: underlines, and a popup at the word by mouse, touch and keyboard.

import type { Corrector, CorrectorAttachOptions, Finding } from "../../jobs/corrector.js";
import { isComposing } from "../dom/composing.js";
import { insert, isLocked } from "../dom/editable.js";
import { FloatingBox } from "../dom/floating.js";
import { inPageLanguage } from "../dom/language.js";
import { cangjieSpelling, findingRows, TITLE } from "./finding-popup.js";
import type { Awaitable, StartDrawing } from "./types.js";
import { Underlines } from "./underlines.js";

export type Checker = Awaitable<Pick<Corrector, "check" | "ignore" | "allow" | "codes">>;

class CheckedEditor {
  readonly underlines: Underlines<Finding>;
  readonly #element: HTMLElement;
  readonly #checker: Checker;
  readonly #options: CorrectorAttachOptions;
  readonly #popup: FloatingBox;

  constructor(checker: Checker, element: HTMLElement, options: CorrectorAttachOptions, signal: AbortSignal) {
    this.#element = element;
    this.#checker = checker;
    this.#options = options;
    this.#popup = new FloatingBox(element, "popup");
    this.#popup.root.setAttribute("role", "dialog");
    const { errors, threshold, limit } = options;
    this.underlines = new Underlines<Finding>(
      element,
      {
        name: "error",
        border: "2px solid",
        find: (text) => checker.check(text, { errors, threshold, limit }),
        shouldWait: () => isComposing(element),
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

  #open(finding: Finding | undefined): void {
    const { underlines } = this;
    if (!finding) return void this.#close();
    const { text } = underlines;
    const { root } = this.#popup;
    const closeThen =
      (action: (word: string) => unknown) =>
      async (word = "") => {
        // A script may have changed the text with no event, and the finding's offsets would then be wrong.
        const edited = underlines.followEdits();
        this.#close();
        if (!edited) await action(word);
      };
    const rows = findingRows(this.#element, text, finding, isLocked(this.#element), {
      apply: closeThen((suggestion) => {
        this.#element.focus({ preventScroll: true });
        underlines.surface.select(finding);
        insert(this.#element, suggestion);
      }),
      ignore: closeThen(() => this.#checker.ignore(text, finding)),
      allow: closeThen(async (word) => {
        await this.#checker.allow(word);
        this.#options.onAllow?.(word);
      }),
    });
    root.replaceChildren(...rows);
    root.setAttribute("aria-label", `${inPageLanguage(this.#element, TITLE)}: ${finding.original}`);
    if (/^(cangjie|quick)$/.test(finding.kind)) this.#addCangjieCodes(finding, rows[0]).catch(reportError);
    underlines.active = finding;
    this.#popup.open(underlines.layer);
    this.#place();
    underlines.draw();
  }

  async #addCangjieCodes({ original, suggestions }: Finding, reason: HTMLElement): Promise<void> {
    for (const text of [original, suggestions[0].text])
      reason.append(`\n${cangjieSpelling(await this.#checker.codes(text))}`);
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
    // Removing it moves the focus, which calls this again. Emptying it first makes that call return at once.
    this.#popup.root.replaceChildren();
    this.#popup.close();
    if (focused) this.#element.focus({ preventScroll: true });
    this.underlines.active = undefined;
    this.underlines.draw();
  }

  /** Opens the next or the previous finding, counting from the open one or else from the caret, and focuses it. */
  #openNext(by: 1 | -1): void {
    const { found, active, surface } = this.underlines;
    const caret = surface.caretOffset();
    // With no finding on that side of the caret, this wraps round: to the first, or by -1 to the last.
    const atCaret =
      by > 0
        ? Math.max(
            0,
            found.findIndex(({ end }) => end >= caret),
          )
        : found.findLastIndex(({ start }) => start <= caret);
    const isInPopup = active && this.#popup.root.matches(":focus-within");
    const next = isInPopup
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
    if (isComposing(this.#element)) return;
    if ((key === "F8" || (altKey && key === "ArrowDown")) && this.underlines.found.length > 0)
      this.#openNext(shiftKey ? -1 : 1);
    else if (key === "Escape" && this.#popup.isOpen) this.#close();
    else if (focused >= 0 && /^(Arrow|Tab)/.test(key)) buttons.at((focused + by) % buttons.length)?.focus();
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

export const start: StartDrawing<Checker, CorrectorAttachOptions> = (checker, element, options, signal) =>
  new CheckedEditor(checker, element, options, signal).underlines;
