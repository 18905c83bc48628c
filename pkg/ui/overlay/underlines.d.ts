import { type Box } from "../dom/geometry.js";
import { type Span, type Surface } from "./surface.js";
export interface UnderlineOptions<Found extends Span> {
    /** Names the class of each line, and the CSS variable of its colour. */
    name: string;
    /** The CSS border that draws a line. */
    border: string;
    find(text: string): Found[] | Promise<Found[]>;
    /** Whether to put off calling `find`. */
    shouldWait?(): boolean;
    /** Called with what is found, unless the text has changed meanwhile. */
    onFound?(found: Found[]): void;
    onEdit(): void;
    onDraw(): void;
}
export declare class Underlines<Found extends Span> {
    #private;
    /** It is the element's next sibling, so that whatever scrolls, transforms or covers the one does so to both. */
    readonly layer: HTMLDivElement;
    readonly surface: Surface;
    text: string;
    found: Found[];
    /** The span that is highlighted, because its popup or tooltip is open. */
    active: Found | undefined;
    constructor(element: HTMLElement, options: UnderlineOptions<Found>, signal: AbortSignal);
    /** Moves what was found along with any edit, and says whether there was one. */
    followEdits(): boolean;
    /** Finds the spans again after `delay` milliseconds, or later if the last call of `find` has yet to answer. */
    refresh(delay?: number): void;
    /** Gives a function that lays an element of the layer over a box on the screen. */
    positioner(): (element: HTMLElement, box: Box) => HTMLElement;
    /** Draws the lines again before the next frame. */
    draw(): void;
    /** The span under a point of the screen. */
    at({ clientX: x, clientY: y }: MouseEvent): Found | undefined;
    /** The first box of `span`, if it can be seen. */
    boxOf(span: Found): Box | undefined;
    /** Scrolls `span` onto the screen. */
    reveal(span: Found): void;
}
