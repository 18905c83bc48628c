export interface Box {
    left: number;
    top: number;
    right: number;
    bottom: number;
}
/** How `element` is scaled, turned and skewed on the screen. */
export declare function linearTransform(element: Element): DOMMatrix;
/** The upright box around `box` once `matrix` has moved it. */
export declare function transformBox(matrix: DOMMatrix, box: Box): Box;
/** The matrix from coordinates within `element`, counted from the corner of its border, to those of the screen. */
export declare function toScreen(element: HTMLElement): DOMMatrix;
export declare const isEmpty: (box: Box) => boolean;
export declare function intersection(a: Box, b: Box): Box;
/** The box outside which the content of `element` is cut off, by its own overflow or by an ancestor's. */
export declare function clipBox(element: Element): Box;
/** What can be seen of the page, above any on-screen keyboard. */
export declare function visibleViewport(element: Element): Box;
/** Calls `moved` whenever `element` may have moved on the screen, until `signal` aborts. */
export declare function watchPosition(element: Element, moved: () => void, signal: AbortSignal): void;
