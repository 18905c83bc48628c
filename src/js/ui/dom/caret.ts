// The caret of an element that is typed into: where it is, and what comes before it.

import { isField, selectedRange, selectionOf } from "./editable.js";
import type { Box } from "./geometry.js";
import { Mirror } from "./mirror.js";

/** How much of the text before the caret is read as context. A composition keeps no more than this. */
const CONTEXT_LENGTH = 200;
/** A usual line's height over its font's size. It caps the caret's height when only a whole block can be measured. */
const LINE_HEIGHT = 1.4;

/** Where the start of `range` is on the screen, in a contenteditable. */
function boxOf(element: HTMLElement, range: Range): Box {
  const caret = range.cloneRange();
  caret.collapse(true);
  const { startContainer: node, startOffset: offset } = caret;
  const own = caret.getClientRects()[0];
  if (own) return own;
  // Between elements a range has no box, so the box of a neighbour is used, or else that of the parent.
  const after = node.childNodes[offset];
  const before = node.childNodes[offset - 1];
  if (after ?? before) caret.selectNode(after ?? before);
  const boxes = caret.getClientRects();
  const box =
    boxes[after ? 0 : boxes.length - 1] ??
    ((node as Element).getBoundingClientRect ? (node as Element) : element).getBoundingClientRect();
  const left = before && !after ? box.right : box.left;
  const line = LINE_HEIGHT * Number.parseFloat(getComputedStyle(element).fontSize);
  return { left, right: left, top: box.top, bottom: Math.min(box.bottom, box.top + line) };
}

export class Caret {
  readonly #element: HTMLElement;
  readonly #mirror: Mirror | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#mirror = isField(element) ? new Mirror(element) : undefined;
  }

  /** Where it is on the screen, kept within the element if it has scrolled out of sight. */
  get box(): Box {
    const element = this.#element;
    const whole = element.getBoundingClientRect();
    let box: Box | undefined;
    if (isField(element)) {
      const offset = element.selectionStart ?? 0;
      this.#mirror?.update();
      box = this.#mirror?.boxes(offset, offset + 1)[0];
    } else {
      const range = selectedRange(element);
      box = range && boxOf(element, range);
    }
    if (!box) return whole;
    const height = box.bottom - box.top;
    const left = Math.max(whole.left, Math.min(box.left, whole.right));
    const top = Math.max(whole.top, Math.min(box.top, whole.bottom - height));
    return { left, right: left, top, bottom: top + height };
  }

  /** The end of the paragraph, up to the caret. */
  get textBefore(): string {
    const element = this.#element;
    if (isField(element)) {
      const offset = element.selectionStart ?? 0;
      return element.value.slice(Math.max(0, offset - CONTEXT_LENGTH), offset);
    }
    const range = selectedRange(element)?.cloneRange();
    if (!range) return "";
    let block = range.startContainer;
    while (block !== element && block.parentNode && !/^(P|DIV|LI|H\d|TD|TH|PRE)$/.test(block.nodeName))
      block = block.parentNode;
    range.collapse(true);
    range.setStart(block, 0);
    return range.toString().slice(-CONTEXT_LENGTH);
  }

  /** Selects the `length` letters before it. */
  selectBack(length: number): void {
    const element = this.#element;
    if (isField(element))
      element.setSelectionRange(Math.max(0, (element.selectionStart ?? 0) - length), element.selectionEnd);
    else if (selectedRange(element))
      for (let left = length; left > 0; left--)
        selectionOf(element)?.modify("extend", "backward", "character");
  }

  /** Takes the hidden copy of the field out of the page, until `box` is next read. */
  removeMirror(): void {
    this.#mirror?.remove();
  }
}
