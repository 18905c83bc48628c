import type { Box } from "../dom/geometry.js";
export interface Span {
    start: number;
    end: number;
}
export interface Surface {
    /** The text as it is now. Offsets are into the text that was last read. */
    read(): string;
    /** Gives a function that finds the boxes of a span, until the page next changes. */
    measurer(): (span: Span) => Box[];
    caretOffset(): number;
    select(span: Span): void;
    /** Scrolls a span into sight. */
    reveal(span: Span): void;
}
/** The surface of `element`, which calls `changed` whenever its text may have changed, until `signal` aborts. */
export declare function surfaceOf(element: HTMLElement, changed: () => void, signal: AbortSignal): Surface;
