// Lines under spans of an element's text, drawn in a layer beside it so that the element is never touched.

import { make } from "./floating.js";
import { type Box, clip, linearTransform, overlap, transformed, viewport, watchPlace } from "./geometry.js";
import { type Span, type Surface, surfaceOf } from "./surface.js";

/** Milliseconds without an edit before the text is read again. */
const PAUSE = 200;
/** With more spans than this, only those near the screen are measured. */
const MANY = 100;
/** Pixels around a word within which a finger or a pointer counts as on it. */
const REACH = 3;

export interface Underlining<Found extends Span> {
  /** The name of each line's class, and its CSS border. */
  name: string;
  border: string;
  find(text: string): Found[] | Promise<Found[]>;
  /** Whether to put off finding. */
  waits?(): boolean;
  /** Called with what is found; when the text is edited; and after each drawing. */
  onFound?(found: Found[]): void;
  onEdit(): void;
  onDraw(): void;
}

/** The `spans` of `before` that an edit to `after` has not touched, in their new places. */
function followEdit<Found extends Span>(spans: Found[], before: string, after: string): Found[] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const by = after.length - before.length;
  return spans.flatMap((span) =>
    span.end <= head
      ? [span]
      : span.start >= before.length - tail
        ? [{ ...span, start: span.start + by, end: span.end + by }]
        : [],
  );
}

export class Underlines<Found extends Span> {
  /** It comes just after the element, so it scrolls, is transformed and is covered as that is. */
  readonly layer = make("div", "layer", { all: "unset", position: "absolute", width: "0", height: "0" });
  readonly surface: Surface;
  text = "";
  found: Found[] = [];
  /** The one that is picked out. */
  active: Found | undefined;
  readonly #element: HTMLElement;
  readonly #options: Underlining<Found>;
  readonly #signal: AbortSignal;
  readonly #lines = make("div", "lines", { all: "unset", pointerEvents: "none" });
  #timer = 0;
  #frame = 0;
  #finding = false;

  constructor(element: HTMLElement, options: Underlining<Found>, signal: AbortSignal) {
    this.#element = element;
    this.#options = options;
    this.#signal = signal;
    this.layer.append(this.#lines);
    this.surface = surfaceOf(element, () => this.#onChange(), signal);
    watchPlace(element, () => this.draw(), signal);
    element.ownerDocument.fonts.addEventListener("loadingdone", () => this.draw(), { signal });
    signal.addEventListener("abort", () => this.layer.remove());
    this.refresh(0);
  }

  /** Moves what was found along with any edit, and says whether there was one. */
  catchUp(): boolean {
    const text = this.surface.read();
    if (text === this.text) return false;
    [this.found, this.text] = [followEdit(this.found, this.text, text), text];
    this.#options.onEdit();
    this.refresh(PAUSE);
    return true;
  }

  #onChange(): void {
    if (this.#signal.aborted) return;
    this.catchUp();
    this.draw();
  }

  /** Reads the text again after `delay` milliseconds. One question is out at a time. */
  refresh(delay = 0): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(async () => {
      if (this.#signal.aborted) return;
      if (this.#finding || this.#options.waits?.()) return this.refresh(PAUSE);
      this.catchUp();
      clearTimeout(this.#timer);
      const { text } = this;
      this.#finding = true;
      try {
        const found = await this.#options.find(text);
        if (this.#signal.aborted) return;
        this.catchUp();
        this.found = followEdit(found, text, this.text);
        this.active = this.found.find(({ start }) => start === this.active?.start);
        this.draw();
        if (text === this.text) this.#options.onFound?.(found);
      } catch (error) {
        if (!this.#signal.aborted) reportError(error);
      } finally {
        this.#finding = false;
      }
    }, delay);
  }

  /** The boxes, as far as they can be seen, of the spans on the screen and within a screen of it. */
  #visible(): [Found, Box][] {
    if (this.found.length === 0) return [];
    const [measure, shown, screen] = [this.surface.measure(), clip(this.#element), viewport(this.#element)];
    const height = screen.bottom - screen.top;
    const [top, bottom] = [
      Math.max(shown.top, screen.top - height),
      Math.min(shown.bottom, screen.bottom + height),
    ];
    const firstPast = (edge: number) => {
      let [low, high] = [0, this.found.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((measure(this.found[middle])[0]?.bottom ?? edge) > edge) high = middle;
        else low = middle + 1;
      }
      return low;
    };
    const near = this.found.length > MANY ? this.found.slice(firstPast(top), firstPast(bottom)) : this.found;
    return near.flatMap((span) =>
      measure(span).flatMap((whole): [Found, Box][] => {
        const box = overlap(whole, shown);
        // A word whose foot is cut off has no line.
        return box.right > box.left && box.bottom > box.top && whole.bottom - box.bottom < 1
          ? [[span, box]]
          : [];
      }),
    );
  }

  /** Gives a function that lays an element of the layer over a box on the screen. */
  placer(): (element: HTMLElement, box: Box) => HTMLElement {
    const { left, top } = this.layer.getBoundingClientRect();
    const toLayer = linearTransform(this.layer).inverse().translate(-left, -top);
    return (element, onScreen) => {
      const box = transformed(toLayer, onScreen);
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
      this.catchUp();
      const [visible, place, { name, border }] = [this.#visible(), this.placer(), this.#options];
      const style = getComputedStyle(this.#element);
      this.layer.style.zIndex = style.zIndex;
      this.layer.style.setProperty(`--hanlattice-${name}`, style.getPropertyValue(`--hanlattice-${name}`));
      const line = ([span, box]: [Found, Box]) => {
        const background =
          span === this.active ? "color-mix(in srgb, currentColor 18%, transparent)" : "none";
        const color = `var(--hanlattice-${name}, ${name === "error" ? "#d92d20" : style.color})`;
        return place(make("div", name, { all: "unset", borderBottom: border, color, background }), box);
      };
      this.#lines.replaceChildren(...visible.map(line));
      this.#options.onDraw();
    });
  }

  /** The span under a point of the screen. */
  at({ clientX: x, clientY: y }: MouseEvent): Found | undefined {
    const visible = this.#visible();
    const within = (reach: number) =>
      visible.find(
        ([, box]) =>
          x >= box.left - reach && x <= box.right + reach && y >= box.top - reach && y <= box.bottom + reach,
      );
    return (within(0) ?? within(REACH))?.[0];
  }

  /** The first box of `span`, if it can be seen. */
  boxOf(span: Found): Box | undefined {
    const [whole] = this.surface.measure()(span);
    const box = whole && overlap(overlap(whole, clip(this.#element)), viewport(this.#element));
    return box && box.right > box.left && box.bottom > box.top ? box : undefined;
  }

  /** Scrolls `span` onto the screen. */
  reveal(span: Found): void {
    if (this.boxOf(span)) return;
    this.surface.reveal(span);
    const [[box], screen] = [this.surface.measure()(span), viewport(this.#element)];
    if (box && (box.top < screen.top || box.bottom > screen.bottom))
      this.#element.ownerDocument.defaultView?.scrollBy({
        top: box.top - (screen.top + screen.bottom) / 2,
        behavior: "instant",
      });
  }
}
