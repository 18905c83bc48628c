import type { Field } from "./editable.js";
import { type Box } from "./geometry.js";
export declare class Mirror {
    #private;
    constructor(field: Field);
    /** Copies the field's text, style and place as they are now. */
    update(): void;
    /** The boxes on the screen of a part of one line. */
    boxes(start: number, end: number): Box[];
    remove(): void;
}
