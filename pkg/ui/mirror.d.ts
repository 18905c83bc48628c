import { type Box } from "./geometry.js";
export type Field = HTMLInputElement | HTMLTextAreaElement;
export declare class Mirror {
    #private;
    constructor(field: Field);
    /** Takes up the field's text, style and place as they are now. */
    update(): void;
    /** The boxes on the screen of a part of one line. */
    boxes(start: number, end: number): Box[];
    remove(): void;
}
