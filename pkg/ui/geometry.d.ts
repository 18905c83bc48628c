export interface Box {
    left: number;
    top: number;
    right: number;
    bottom: number;
}
/** How `element` is scaled, turned and skewed on the screen. */
export declare function linearTransform(element: Element): DOMMatrix;
/** The upright box around `box` once `matrix` has moved it. */
export declare function transformed(matrix: DOMMatrix, box: Box): Box;
/** From the corner of `element`'s border to the screen. */
export declare function toScreen(element: HTMLElement): DOMMatrix;
export declare function overlap(a: Box, b: Box): Box;
/** The part of the screen's plane in which the content of `element` is not cut off. */
export declare function clip(element: Element): Box;
/** What can be seen of the page, above any on-screen keyboard. */
export declare function viewport(element: Element): Box;
/** Calls `moved` whenever `element` may have moved on the screen, until `signal` aborts. */
export declare function watchPlace(element: Element, moved: () => void, signal: AbortSignal): void;
