// Writing into an input, a textarea or a contenteditable as typing would, so that undo and frameworks follow.

import { failure } from "../../base/errors.js";

export type Field = HTMLInputElement | HTMLTextAreaElement;

export const isField = (element: HTMLElement): element is Field =>
  /^(input|textarea)$/.test(element.localName);

/** Throws an error that describes `element`, and says what was `expected` in its place. */
export function refuseElement(element: unknown, expected: string): never {
  const { localName, type, id } = (element ?? {}) as Partial<HTMLInputElement>;
  const attributes = `${localName === "input" ? ` type="${type}"` : ""}${id ? ` id="${id}"` : ""}`;
  const other = typeof element === "string" ? `the string ${JSON.stringify(element)}` : String(element);
  throw failure(
    "INVALID_ARGUMENT",
    `the element should be ${expected}, not ${localName ? `<${localName}${attributes}>` : other}`,
  );
}

/** The element that takes the typing: `element`, or the one contenteditable that an editor has put in it. */
export function editableOf(element: HTMLElement): HTMLElement {
  const name = element?.localName;
  if (name === "textarea" || (name === "input" && /^(text|search)$/.test((element as Field).type)))
    return element;
  // An editor that is read-only for now says contenteditable="false".
  if (name && name !== "input" && element.hasAttribute("contenteditable")) return element;
  const inner = element?.querySelectorAll?.<HTMLElement>("[contenteditable]:not([contenteditable] *)");
  if (inner?.length === 1) return inner[0];
  return refuseElement(element, "a textarea, an input of type text or search, or a contenteditable");
}

export function isLocked(element: HTMLElement): boolean {
  if (isField(element)) return element.readOnly || element.matches(":disabled");
  return !element.isContentEditable || element.getAttribute("aria-readonly") === "true";
}

function hasFocus(element: HTMLElement): boolean {
  return (element.getRootNode() as Document).activeElement === element && element.ownerDocument.hasFocus();
}

/** Chromium keeps a selection for each shadow tree. */
export function selectionOf(element: HTMLElement): Selection | null {
  return (element.getRootNode() as Document).getSelection?.() ?? element.ownerDocument.getSelection();
}

/** The selected range of a contenteditable, if the selection is in it. */
export function selectedRange(element: HTMLElement): Range | undefined {
  const selection = selectionOf(element);
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return range && element.contains(range.commonAncestorContainer) ? range : undefined;
}

/** How many more UTF-16 units the element takes in place of its selection. */
export function remainingLength(element: HTMLElement): number {
  if (!isField(element) || element.maxLength < 0) return Infinity;
  return (
    element.maxLength - element.value.length + (element.selectionEnd ?? 0) - (element.selectionStart ?? 0)
  );
}

/**
 * Puts as much of `text` as fits in place of the selection, as one step of undo, and gives what it put.
 * A contenteditable that has lost the selection is written to at `fallback`.
 */
export function insert(element: HTMLElement, text: string, fallback?: Range): string {
  if (isLocked(element)) return "";
  const room = Math.max(0, remainingLength(element));
  // A surrogate pair is never cut in half.
  const data = text.length > room ? text.slice(0, room).replace(/[\ud800-\udbff]$/, "") : text;
  if (text && !data) return "";
  const init = {
    bubbles: true,
    composed: true,
    inputType: data ? "insertText" : "deleteContentBackward",
    data: data || null,
  };
  // Only execCommand enters the browser's undo history, and editors watch the page for what it does.
  const typeByCommand = () =>
    hasFocus(element) && element.ownerDocument.execCommand(data ? "insertText" : "delete", false, data);
  if (isField(element)) {
    const start = element.selectionStart ?? 0;
    const end = element.selectionEnd ?? 0;
    // Setting the selection, even to what it is, ends the browser's current step of undo.
    element.setSelectionRange(start, end);
    if (typeByCommand()) return data;
    element.setRangeText(data, start, end, "end");
  } else {
    const range = selectedRange(element);
    // Some editors make every edit themselves, when they are told that it is coming.
    if (
      range &&
      (!element.dispatchEvent(new InputEvent("beforeinput", { ...init, cancelable: true })) ||
        typeByCommand())
    )
      return data;
    const place = range ?? fallback;
    if (!place || !element.contains(place.commonAncestorContainer)) return "";
    place.deleteContents();
    place.insertNode(new Text(data));
    place.collapse();
  }
  element.dispatchEvent(new InputEvent("input", init));
  return data;
}
