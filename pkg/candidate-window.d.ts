import { type Field } from "./caret.js";
import type { CompositionState } from "./composition.js";
export interface WindowActions {
    choose(index: number): void;
    turn(by: number): void;
}
export declare class CandidateWindow {
    #private;
    constructor(field: Field, lang: string, actions: WindowActions);
    /** Shows `state` with the candidate `active` marked, and numbers the candidates if digits pick them. */
    show(state: CompositionState, active: number, numbered: boolean): void;
    /** Moves the window to the caret: below it, or above where there is no room. */
    place(): void;
    hide(): void;
    destroy(): void;
}
