import type { Field } from "./mirror.js";
/** The elements in which the package's own input method is composing. */
export declare const composing: WeakSet<HTMLElement>;
export declare const isField: (element: HTMLElement) => element is Field;
/** The element that takes the typing: `element`, or the one contenteditable that an editor has put in it. */
export declare function editable(element: HTMLElement): HTMLElement;
export declare function isLocked(element: HTMLElement): boolean;
export declare function hasFocus(element: HTMLElement): boolean;
/** Chromium keeps a selection for each shadow tree. */
export declare function selectionOf(element: HTMLElement): Selection | null;
/** The selected range of a contenteditable, if the selection is in it. */
export declare function rangeIn(element: HTMLElement): Range | undefined;
/** How many more UTF-16 units the element takes in place of its selection. */
export declare function room(element: HTMLElement): number;
/**
 * Puts as much of `text` as fits in place of the selection, as one step of undo, and gives that much.
 * A contenteditable that has lost the selection is written to at `fallback`.
 */
export declare function insert(element: HTMLElement, text: string, fallback?: Range): string;
/** The watched elements in which the system's input method is composing. */
export declare const systemComposing: WeakSet<HTMLElement>;
export declare function watchComposing(element: HTMLElement, signal: AbortSignal): void;
