// A box that floats beside some text, above all else on the page.

import { createElement } from "./elements.js";
import { type Box, visibleViewport } from "./geometry.js";

/** The CSS variables that theme it. */
const THEME = ["text", "background", "border", "accent", "accent-text", "font"];
/** Pixels between the box and the text, and between the box and the edge of the screen. */
export const GAP = 4;
/** The box begins this many pixels left of the text, about its padding, so that its first word is under the text. */
const OVERHANG = 12;
/** The greatest that CSS allows, for browsers that have no top layer to put a popover in. */
const MAX_Z_INDEX = "2147483647";

export class FloatingBox {
  readonly root: HTMLElement;
  /** The element that it belongs to, and takes its theme from. */
  readonly #owner: HTMLElement;

  constructor(owner: HTMLElement, name: string) {
    this.#owner = owner;
    this.root = createElement("div", name, {
      position: "fixed",
      inset: "auto",
      display: "block",
      zIndex: MAX_Z_INDEX,
      boxSizing: "border-box",
      margin: "0",
      padding: "4px",
      width: "max-content",
      maxWidth: `calc(100vw - ${2 * GAP}px)`,
      font: "16px/1.5 var(--hanlattice-font, system-ui, sans-serif)",
      textAlign: "start",
      whiteSpace: "normal",
      color: "var(--hanlattice-text, CanvasText)",
      background: "var(--hanlattice-background, Canvas)",
      border: "1px solid var(--hanlattice-border, #8888)",
      borderRadius: "8px",
      boxShadow: "0 4px 18px #0003",
      userSelect: "none",
      overflowWrap: "anywhere",
    });
    this.root.popover = "manual";
    // The field must keep the focus, and with it a phone's keyboard.
    this.root.addEventListener("mousedown", (event) => event.preventDefault());
  }

  get isOpen(): boolean {
    return this.root.isConnected;
  }

  /** Shows it as a child of `parent`. */
  open(parent: ParentNode): void {
    if (this.isOpen) return;
    const style = getComputedStyle(this.#owner);
    for (const name of THEME)
      this.root.style.setProperty(`--hanlattice-${name}`, style.getPropertyValue(`--hanlattice-${name}`));
    parent.append(this.root);
    if (this.isOpen) this.root.showPopover?.();
  }

  /** Moves it below `text`, or above where there is no room, and in any case onto the screen. */
  place(text: Box): void {
    const { width, height } = this.root.getBoundingClientRect();
    const screen = visibleViewport(this.#owner);
    const below = text.bottom + GAP;
    const above = text.top - GAP - height;
    const goesBelow = below + height <= screen.bottom || above < screen.top;
    const top = Math.min(goesBelow ? below : above, screen.bottom - height);
    this.root.style.left = `${Math.max(screen.left + GAP, Math.min(text.left - OVERHANG, screen.right - width - GAP))}px`;
    this.root.style.top = `${Math.max(screen.top, top)}px`;
  }

  close(): void {
    this.root.remove();
  }
}
