// Shows the full forms of the abbreviations in an element's text, by hover, touch and keyboard.

import type { Abbreviator, AnnotateOptions, Annotation } from "../../jobs/abbreviator.js";
import { createElement } from "../dom/elements.js";
import { FloatingBox } from "../dom/floating.js";
import { inPageLanguage, type Translated } from "../dom/language.js";
import type { Awaitable, StartDrawing } from "./types.js";
import { Underlines } from "./underlines.js";

export type Annotator = Awaitable<Pick<Abbreviator, "annotate">>;

const HINT: Translated = [
  "Abbreviations; the arrow keys move among them",
  "简称，用方向键逐个查看",
  "簡稱，用方向鍵逐一查看",
];

/** The region that a `lang` attribute around `element` names. */
function regionOf(element: HTMLElement): AnnotateOptions["region"] {
  const named = /^zh.*-(cn|tw|hk|mo)\b/.exec(
    element.closest("[lang]")?.getAttribute("lang")?.toLowerCase() ?? "",
  )?.[1];
  return (named === "mo" ? "hk" : named) as AnnotateOptions["region"];
}

class GlossedText {
  readonly underlines: Underlines<Annotation>;
  readonly #element: HTMLElement;
  readonly #tip: FloatingBox;
  /**
   * An unseen button over the current abbreviation, which the arrow keys move. It is the Tab key's only stop
   * here, since a stop at each abbreviation would make the page's own links tedious to reach.
   */
  readonly #tabStop = createElement("button", "cursor", {
    all: "unset",
    outline: "revert",
    position: "absolute",
    pointerEvents: "none",
  });
  #currentIndex = 0;

  constructor(
    annotator: Annotator,
    element: HTMLElement,
    { dictionary, region = regionOf(element) }: AnnotateOptions,
    signal: AbortSignal,
  ) {
    this.#element = element;
    this.#tip = new FloatingBox(element, "tip");
    this.#tip.root.setAttribute("role", "tooltip");
    this.#tip.root.setAttribute("aria-live", "polite");
    this.#tip.root.style.padding = "4px 10px";
    this.#tabStop.type = "button";
    this.underlines = new Underlines<Annotation>(
      element,
      {
        name: "abbreviation",
        border: "2px dotted",
        find: (text) => annotator.annotate(text, { dictionary, region }),
        onEdit: () => this.#show(),
        onDraw: () => this.#place(),
      },
      signal,
    );
    const page = element.ownerDocument;
    const listening = { signal, passive: true };
    const showAtPointer = (event: MouseEvent) => {
      const path = event.composedPath();
      if (!path.includes(this.#tip.root))
        this.#show(path.includes(element) ? this.underlines.at(event) : undefined);
    };
    page.addEventListener(
      "click",
      (event) => event.target === this.#tabStop || showAtPointer(event),
      listening,
    );
    page.addEventListener(
      "pointermove",
      (event) => event.pointerType === "touch" || this.#hasFocus || showAtPointer(event),
      listening,
    );
    page.addEventListener("keydown", ({ key }) => key === "Escape" && this.#show(), listening);
    this.#tabStop.onfocus = this.#tabStop.onclick = () => this.#step(0);
    this.#tabStop.onblur = () => this.#show();
    this.#tabStop.onkeydown = (event) => {
      if (!event.key.startsWith("Arrow")) return;
      event.preventDefault();
      this.#step(/Up|Left/.test(event.key) ? -1 : 1);
    };
  }

  get #hasFocus(): boolean {
    return this.#tabStop.matches(":focus");
  }

  /** Shows the abbreviation `by` places on from the current one, wrapping round at either end. */
  #step(by: number): void {
    const { found } = this.underlines;
    this.#currentIndex = found.length > 0 ? (this.#currentIndex + by + found.length) % found.length : 0;
    if (found[this.#currentIndex]) this.underlines.reveal(found[this.#currentIndex]);
    this.#show(found[this.#currentIndex]);
  }

  /** Shows the full form of `annotation`, or with none, hides the tooltip. */
  #show(annotation?: Annotation): void {
    if (annotation === this.underlines.active && this.#tip.isOpen === Boolean(annotation)) return;
    this.underlines.active = annotation;
    if (annotation) {
      this.#tip.open(this.underlines.layer);
      this.#tip.root.textContent = annotation.full;
    }
    this.#place();
    this.underlines.draw();
  }

  /** Moves the tooltip and the tab stop to their words. */
  #place(): void {
    const { active, found, layer, surface } = this.underlines;
    const box = active && this.underlines.boxOf(active);
    if (box) this.#tip.place(box);
    else this.#tip.close();
    const current = found[this.#currentIndex] ?? found[0];
    if (!current) return void this.#tabStop.remove();
    if (!this.#tabStop.isConnected) layer.prepend(this.#tabStop);
    this.#tabStop.setAttribute(
      "aria-label",
      `${current.short}: ${current.full}. ${inPageLanguage(this.#element, HINT)}`,
    );
    const place =
      this.underlines.boxOf(current) ?? (this.#hasFocus ? surface.measurer()(current)[0] : undefined);
    if (place) this.underlines.positioner()(this.#tabStop, place);
  }
}

export const start: StartDrawing<Annotator, AnnotateOptions> = (annotator, element, options, signal) =>
  new GlossedText(annotator, element, options, signal).underlines;
