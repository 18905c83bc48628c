import type { CompositionState } from "../composition.js";
import type { Caret } from "./caret.js";
export interface WindowActions {
    choose(index: number): void;
    turn(by: number): void;
}
export declare class CandidateWindow {
    #private;
    constructor(field: HTMLElement, caret: Caret, lang: string, actions: WindowActions);
    contains(event: Event): boolean;
    /** Shows `state` with the candidate `active` marked, and numbers the candidates if digits pick them. */
    show({ preedit, preeditCaret, candidates, page, hasNextPage }: CompositionState, active: number, numbered: boolean): void;
    /** Lays the keys over the text at the caret, in the field's own type, and the candidates beside them. */
    place(): void;
    hide(): void;
    destroy(): void;
}
