import type { Codes, Finding } from "../../jobs/corrector.js";
import { type Translated } from "../dom/language.js";
export declare const TITLE: Translated;
export interface FindingActions {
    apply(text: string): void;
    ignore(): void;
    allow(word: string): void;
}
/** The codes of some characters, each as its radicals and its keys. */
export declare function cangjieSpelling(codes: Codes[]): string;
/** The popup's rows: the reason, the suggestions, which are disabled if the text is `locked`, and the other actions. */
export declare function findingRows(owner: HTMLElement, text: string, finding: Finding, locked: boolean, actions: FindingActions): HTMLElement[];
