export type Field = HTMLInputElement | HTMLTextAreaElement;
export declare const isField: (element: HTMLElement) => element is Field;
/** Throws an error that describes `element`, and says what was `expected` in its place. */
export declare function refuseElement(element: unknown, expected: string): never;
/** The element that takes the typing: `element`, or the one contenteditable that an editor has put in it. */
export declare function editableOf(element: HTMLElement): HTMLElement;
export declare function isLocked(element: HTMLElement): boolean;
/** Chromium keeps a selection for each shadow tree. */
export declare function selectionOf(element: HTMLElement): Selection | null;
/** The selected range of a contenteditable, if the selection is in it. */
export declare function selectedRange(element: HTMLElement): Range | undefined;
/** How many more UTF-16 units the element takes in place of its selection. */
export declare function remainingLength(element: HTMLElement): number;
/**
 * Puts as much of `text` as fits in place of the selection, as one step of undo, and gives what it put.
 * A contenteditable that has lost the selection is written to at `fallback`.
 */
export declare function insert(element: HTMLElement, text: string, fallback?: Range): string;
