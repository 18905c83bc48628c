// Lines under spans of an element's text, drawn in a layer beside it so that the element is never touched.

import { commonEnds, firstPassing } from "../../base/sequences.js";
import { createElement } from "../dom/elements.js";
import {
  type Box,
  clipBox,
  intersection,
  isEmpty,
  linearTransform,
  transformBox,
  visibleViewport,
  watchPosition,
} from "../dom/geometry.js";
import { type Span, type Surface, surfaceOf } from "./surface.js";

/** The pause in typing before the text is checked. Less would flag half-typed words, and more would feel slow. */
const EDIT_PAUSE_MS = 200;
/**
 * With more spans than this, a binary search finds those near the screen, and only they are measured. That is
 * quicker, but assumes that later text is lower on the page, which columns break.
 */
const MAX_SPANS_MEASURED = 100;
/** Pixels around a word within which a finger or a pointer counts as on it. More would catch taps beside it. */
const HIT_MARGIN = 3;

export interface UnderlineOptions<Found extends Span> {
  /** Names the class of each line, and the CSS variable of its colour. */
  name: string;
  /** The CSS border that draws a line. */
  border: string;
  find(text: string): Found[] | Promise<Found[]>;
  /** Whether to put off calling `find`. */
  shouldWait?(): boolean;
  /** Called with what is found, unless the text has changed meanwhile. */
  onFound?(found: Found[]): void;
  onEdit(): void;
  onDraw(): void;
}

/** The `spans` of `before` that an edit to `after` has not touched, in their new places. */
function shiftSpans<Found extends Span>(spans: Found[], before: string, after: string): Found[] {
  const { prefix, suffix } = commonEnds(before, after);
  const by = after.length - before.length;
  return spans.flatMap((span) => {
    if (span.end <= prefix) return [span];
    return span.start >= before.length - suffix
      ? [{ ...span, start: span.start + by, end: span.end + by }]
      : [];
  });
}

export class Underlines<Found extends Span> {
  /** It is the element's next sibling, so that whatever scrolls, transforms or covers the one does so to both. */
  readonly layer = createElement("div", "layer", {
    all: "unset",
    position: "absolute",
    width: "0",
    height: "0",
  });
  readonly surface: Surface;
  text = "";
  found: Found[] = [];
  /** The span that is highlighted, because its popup or tooltip is open. */
  active: Found | undefined;
  readonly #element: HTMLElement;
  readonly #options: UnderlineOptions<Found>;
  readonly #signal: AbortSignal;
  readonly #lines = createElement("div", "lines", { all: "unset", pointerEvents: "none" });
  #timer = 0;
  #frame = 0;
  #isFinding = false;

  constructor(element: HTMLElement, options: UnderlineOptions<Found>, signal: AbortSignal) {
    this.#element = element;
    this.#options = options;
    this.#signal = signal;
    this.layer.append(this.#lines);
    this.surface = surfaceOf(element, () => this.#onChange(), signal);
    watchPosition(element, () => this.draw(), signal);
    element.ownerDocument.fonts.addEventListener("loadingdone", () => this.draw(), { signal });
    signal.addEventListener("abort", () => this.layer.remove());
    this.refresh(0);
  }

  /** Moves what was found along with any edit, and says whether there was one. */
  followEdits(): boolean {
    const text = this.surface.read();
    if (text === this.text) return false;
    this.found = shiftSpans(this.found, this.text, text);
    this.text = text;
    this.#options.onEdit();
    this.refresh(EDIT_PAUSE_MS);
    return true;
  }

  #onChange(): void {
    if (this.#signal.aborted) return;
    this.followEdits();
    this.draw();
  }

  /** Finds the spans again after `delay` milliseconds, or later if the last call of `find` has yet to answer. */
  refresh(delay = 0): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(async () => {
      if (this.#signal.aborted) return;
      if (this.#isFinding || this.#options.shouldWait?.()) return this.refresh(EDIT_PAUSE_MS);
      this.followEdits();
      clearTimeout(this.#timer);
      const { text } = this;
      this.#isFinding = true;
      try {
        const found = await this.#options.find(text);
        if (this.#signal.aborted) return;
        this.followEdits();
        this.found = shiftSpans(found, text, this.text);
        this.active = this.found.find(({ start }) => start === this.active?.start);
        this.draw();
        if (text === this.text) this.#options.onFound?.(found);
      } catch (error) {
        if (!this.#signal.aborted) reportError(error);
      } finally {
        this.#isFinding = false;
      }
    }, delay);
  }

  /** The boxes, as far as they can be seen, of the spans on the screen and within a screen of it. */
  #visibleBoxes(): [Found, Box][] {
    if (this.found.length === 0) return [];
    const measure = this.surface.measurer();
    const shown = clipBox(this.#element);
    const screen = visibleViewport(this.#element);
    const height = screen.bottom - screen.top;
    const top = Math.max(shown.top, screen.top - height);
    const bottom = Math.min(shown.bottom, screen.bottom + height);
    const firstPast = (edge: number) =>
      firstPassing(this.found, (span) => (measure(span)[0]?.bottom ?? edge) > edge);
    const near =
      this.found.length > MAX_SPANS_MEASURED
        ? this.found.slice(firstPast(top), firstPast(bottom))
        : this.found;
    return near.flatMap((span) =>
      measure(span).flatMap((whole): [Found, Box][] => {
        const box = intersection(whole, shown);
        // The line is at a word's bottom edge, so if that is cut off, it is not drawn.
        return !isEmpty(box) && whole.bottom - box.bottom < 1 ? [[span, box]] : [];
      }),
    );
  }

  /** Gives a function that lays an element of the layer over a box on the screen. */
  positioner(): (element: HTMLElement, box: Box) => HTMLElement {
    const { left, top } = this.layer.getBoundingClientRect();
    const toLayer = linearTransform(this.layer).inverse().translate(-left, -top);
    return (element, onScreen) => {
      const box = transformBox(toLayer, onScreen);
      const size = { width: `${box.right - box.left}px`, height: `${box.bottom - box.top}px` };
      Object.assign(element.style, {
        position: "absolute",
        left: `${box.left}px`,
        top: `${box.top}px`,
        ...size,
      });
      return element;
    };
  }

  /** Draws the lines again before the next frame. */
  draw(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#signal.aborted) return;
      if (!this.#element.isConnected) return this.layer.remove();
      if (this.layer.parentNode !== this.#element.parentNode) this.#element.after(this.layer);
      this.followEdits();
      const visible = this.#visibleBoxes();
      const place = this.positioner();
      const { name, border } = this.#options;
      const style = getComputedStyle(this.#element);
      this.layer.style.zIndex = style.zIndex;
      this.layer.style.setProperty(`--hanlattice-${name}`, style.getPropertyValue(`--hanlattice-${name}`));
      const line = ([span, box]: [Found, Box]) => {
        const background =
          span === this.active ? "color-mix(in srgb, currentColor 18%, transparent)" : "none";
        const color = `var(--hanlattice-${name}, ${name === "error" ? "#d92d20" : style.color})`;
        return place(
          createElement("div", name, { all: "unset", borderBottom: border, color, background }),
          box,
        );
      };
      this.#lines.replaceChildren(...visible.map(line));
      this.#options.onDraw();
    });
  }

  /** The span under a point of the screen. */
  at({ clientX: x, clientY: y }: MouseEvent): Found | undefined {
    const visible = this.#visibleBoxes();
    const within = (margin: number) =>
      visible.find(
        ([, box]) =>
          x >= box.left - margin &&
          x <= box.right + margin &&
          y >= box.top - margin &&
          y <= box.bottom + margin,
      );
    return (within(0) ?? within(HIT_MARGIN))?.[0];
  }

  /** The first box of `span`, if it can be seen. */
  boxOf(span: Found): Box | undefined {
    const [whole] = this.surface.measurer()(span);
    const box =
      whole && intersection(intersection(whole, clipBox(this.#element)), visibleViewport(this.#element));
    return box && !isEmpty(box) ? box : undefined;
  }

  /** Scrolls `span` onto the screen. */
  reveal(span: Found): void {
    if (this.boxOf(span)) return;
    this.surface.reveal(span);
    const [box] = this.surface.measurer()(span);
    const screen = visibleViewport(this.#element);
    if (box && (box.top < screen.top || box.bottom > screen.bottom))
      this.#element.ownerDocument.defaultView?.scrollBy({
        top: box.top - (screen.top + screen.bottom) / 2,
        behavior: "instant",
      });
  }
}
