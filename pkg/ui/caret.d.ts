import type { Box } from "./geometry.js";
export declare class Caret {
    #private;
    constructor(element: HTMLElement);
    get box(): Box;
    /** The end of the paragraph, up to the caret. */
    get before(): string;
    /** Selects the `length` letters before it. */
    selectBack(length: number): void;
    /** Takes what it measures with out of the page. */
    rest(): void;
}
