/** The colours of the first choice. */
export declare const ACCENT_STYLE: {
    color: string;
    background: string;
};
/** An element of the class `hanlattice-NAME`. */
export declare function createElement<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, name: string, style: Partial<CSSStyleDeclaration>, ...children: (Node | string)[]): HTMLElementTagNameMap[Tag];
