import type { View } from "../../keys/types.js";
import type { Caret } from "../dom/caret.js";
export interface WindowActions {
    choose(index: number): void;
    turnPage(by: number): void;
}
export declare class CandidateWindow {
    #private;
    constructor(field: HTMLElement, caret: Caret, lang: string, actions: WindowActions);
    contains(event: Event): boolean;
    show({ state, highlighted, digitsChoose }: View): void;
    /** Lays the keys over the text at the caret, in the field's own font, and the candidates beside them. */
    place(): void;
    hide(): void;
    destroy(): void;
}
