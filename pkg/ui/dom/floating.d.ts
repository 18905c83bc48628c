import { type Box } from "./geometry.js";
/** Pixels between the box and the text, and between the box and the edge of the screen. */
export declare const GAP = 4;
export declare class FloatingBox {
    #private;
    readonly root: HTMLElement;
    constructor(owner: HTMLElement, name: string);
    get isOpen(): boolean;
    /** Shows it as a child of `parent`. */
    open(parent: ParentNode): void;
    /** Moves it below `text`, or above where there is no room, and in any case onto the screen. */
    place(text: Box): void;
    close(): void;
}
