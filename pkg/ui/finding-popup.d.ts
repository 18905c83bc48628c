import type { Codes, Finding } from "../corrector.js";
import { type Translated } from "./floating.js";
export declare const TITLE: Translated;
export interface FindingActions {
    apply(text: string): void;
    ignore(): void;
    allow(word: string): void;
}
/** The codes of some characters, each as its radicals and its keys. */
export declare function spelt(codes: Codes[]): string;
/** The popup's rows: the reason, the suggestions unless the text is `locked`, and the other actions. */
export declare function findingRows(owner: HTMLElement, text: string, finding: Finding, locked: boolean, actions: FindingActions): HTMLElement[];
