export type Field = HTMLInputElement | HTMLTextAreaElement;
/** No browser tells, so this lays the same text out in a hidden copy of the field. */
export declare function caretRectangle(field: Field): {
    left: number;
    top: number;
    bottom: number;
};
