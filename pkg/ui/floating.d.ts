import { type Box } from "./geometry.js";
export declare const ACCENTED: {
    color: string;
    background: string;
};
/** Some words in English, Simplified and Traditional. */
export type Translated = readonly [string, string, string];
/** `words` in the language of the page that `element` is in. */
export declare function inPageLanguage(element: Element, words: Translated): string;
export declare function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, name: string, style: Partial<CSSStyleDeclaration>, ...children: (Node | string)[]): HTMLElementTagNameMap[Tag];
export declare class Floating {
    #private;
    readonly root: HTMLElement;
    constructor(owner: HTMLElement, name: string);
    get isOpen(): boolean;
    /** Shows it as a child of `home`, above all else. */
    open(home: ParentNode): void;
    /** Moves it below `text`, or above where there is no room, and in any case onto the screen. */
    place(text: Box): void;
    close(): void;
}
