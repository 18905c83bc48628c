// Where the text of an input or a textarea is. No browser tells, so it is laid out again in a hidden copy.

import { commonEnds } from "../../base/sequences.js";
import type { Field } from "./editable.js";
import { type Box, toScreen, transformBox } from "./geometry.js";

/** The styles that decide where text falls. */
const LAYOUT_STYLES =
  /^(font|padding|text-(align|indent|transform|spacing-trim|autospace|rendering)$|(letter|word)-spacing$|line-(height|break)$|tab-size$|direction$|word-break$|overflow-wrap$)/;

export class Mirror {
  readonly #field: Field;
  readonly #copy: HTMLElement;
  /** The field's lines. Each is a block of the copy, so that an edit lays out only its own. */
  #lines: string[] = [];
  /** From a place in the copy to the same place in the field, on the screen. */
  #toScreen = new DOMMatrix();

  constructor(field: Field) {
    this.#field = field;
    this.#copy = field.ownerDocument.createElement("div");
    this.#copy.style.cssText =
      "all:initial;position:fixed;top:0;left:0;height:0;overflow:hidden;visibility:hidden;box-sizing:border-box";
  }

  /** Copies the field's text, style and place as they are now. */
  update(): void {
    const field = this.#field;
    const copy = this.#copy;
    const style = getComputedStyle(field);
    for (const name of style)
      if (LAYOUT_STYLES.test(name)) copy.style.setProperty(name, style.getPropertyValue(name));
    const multiline = field.localName === "textarea";
    // clientWidth is rounded, and a fraction of a pixel can move a character to the next line.
    const parts =
      style.boxSizing === "border-box" ? [style.width] : [style.width, style.paddingLeft, style.paddingRight];
    const exact = parts.reduce((sum, part) => sum + (Number.parseFloat(part) || 0), 0);
    copy.style.width = `${field.clientWidth + exact - Math.round(exact)}px`;
    copy.style.whiteSpace = multiline ? style.whiteSpace : "pre";
    copy.lang = field.closest("[lang]")?.getAttribute("lang") ?? "";
    this.#setLines(field.value.split("\n"));
    if (!copy.isConnected) field.ownerDocument.documentElement.append(copy);

    const origin = copy.getBoundingClientRect();
    const line = copy.children[0].getBoundingClientRect();
    const padding = Number.parseFloat(style.paddingTop) + Number.parseFloat(style.paddingBottom);
    // An input centres its one line between its top and bottom.
    const centring = multiline ? 0 : (field.clientHeight - padding - line.height) / 2;
    this.#toScreen = toScreen(field).translate(
      field.clientLeft - field.scrollLeft - origin.left,
      field.clientTop - field.scrollTop - origin.top + centring,
    );
  }

  /** Replaces the blocks of the lines that have changed. */
  #setLines(lines: string[]): void {
    const blocks = this.#copy.children;
    const { prefix, suffix } = commonEnds(this.#lines, lines);
    for (let index = this.#lines.length - suffix; index > prefix; index--) blocks[index - 1].remove();
    const fresh = this.#copy.ownerDocument.createDocumentFragment();
    for (const line of lines.slice(prefix, lines.length - suffix)) {
      const block = fresh.appendChild(this.#copy.ownerDocument.createElement("div"));
      block.style.cssText = "all:unset;display:block";
      // An empty line, and the caret at the end of any, need something to measure.
      block.textContent = `${line}\u200b`;
    }
    this.#copy.insertBefore(fresh, blocks[prefix] ?? null);
    this.#lines = lines;
  }

  /** The boxes on the screen of a part of one line. */
  boxes(start: number, end: number): Box[] {
    let line = 0;
    let offset = start;
    while (line < this.#lines.length - 1 && offset > this.#lines[line].length)
      offset -= this.#lines[line++].length + 1;
    const text = this.#copy.children[line].firstChild as Text;
    const range = new Range();
    range.setStart(text, Math.min(offset, text.length));
    range.setEnd(text, Math.min(offset + end - start, text.length));
    return [...range.getClientRects()].map((box) => transformBox(this.#toScreen, box));
  }

  remove(): void {
    this.#copy.remove();
  }
}
