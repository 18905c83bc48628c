import type { Box } from "./geometry.js";
export declare class Caret {
    #private;
    constructor(element: HTMLElement);
    /** Where it is on the screen, kept within the element if it has scrolled out of sight. */
    get box(): Box;
    /** The end of the paragraph, up to the caret. */
    get textBefore(): string;
    /** Selects the `length` letters before it. */
    selectBack(length: number): void;
    /** Takes the hidden copy of the field out of the page, until `box` is next read. */
    removeMirror(): void;
}
