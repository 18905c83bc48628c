import { type Box } from "./geometry.js";
import { type Span, type Surface } from "./surface.js";
export interface Underlining<Found extends Span> {
    /** The name of each line's class, and its CSS border. */
    name: string;
    border: string;
    find(text: string): Found[] | Promise<Found[]>;
    /** Whether to put off finding. */
    waits?(): boolean;
    /** Called with what is found; when the text is edited; and after each drawing. */
    onFound?(found: Found[]): void;
    onEdit(): void;
    onDraw(): void;
}
export declare class Underlines<Found extends Span> {
    #private;
    /** It comes just after the element, so it scrolls, is transformed and is covered as that is. */
    readonly layer: HTMLDivElement;
    readonly surface: Surface;
    text: string;
    found: Found[];
    /** The one that is picked out. */
    active: Found | undefined;
    constructor(element: HTMLElement, options: Underlining<Found>, signal: AbortSignal);
    /** Moves what was found along with any edit, and says whether there was one. */
    catchUp(): boolean;
    /** Reads the text again after `delay` milliseconds. One question is out at a time. */
    refresh(delay?: number): void;
    /** Gives a function that lays an element of the layer over a box on the screen. */
    placer(): (element: HTMLElement, box: Box) => HTMLElement;
    /** Draws the lines again before the next frame. */
    draw(): void;
    /** The span under a point of the screen. */
    at({ clientX: x, clientY: y }: MouseEvent): Found | undefined;
    /** The first box of `span`, if it can be seen. */
    boxOf(span: Found): Box | undefined;
    /** Scrolls `span` onto the screen. */
    reveal(span: Found): void;
}
