import type { CompositionState } from "../jobs/composition.js";
/** A key that goes down or comes up. */
export interface Key {
    /** As a KeyboardEvent's `key` names it: "a", " ", "Backspace". */
    name: string;
    shift?: boolean;
    control?: boolean;
    alt?: boolean;
    meta?: boolean;
    /** Windows reports this key as Control and Alt, but it types characters and makes no shortcuts. */
    altGraph?: boolean;
    /** The system's own input method, or a phone's keyboard, is handling the key. */
    handledBySystem?: boolean;
}
/** What the typist should see. With no candidates, nothing is shown. */
export interface View {
    state: CompositionState;
    /** The index of the candidate that Space chooses, or -1 if it chooses none. */
    highlighted: number;
    /** Whether digits choose candidates, which are then numbered. */
    digitsChoose: boolean;
}
/** The field that is typed into, with whatever shows the candidates. */
export interface TypingTarget {
    /** Whether it is read-only or disabled. */
    isLocked(): boolean;
    /** Whether it has reached its greatest length. */
    isFull(): boolean;
    textBeforeCaret(): string;
    /** Called before the first key of a composition. The text will belong where the caret is now. */
    markPlace(): void;
    /**
     * Writes `text` at the caret, in place of `replaced`, which stands just before the caret. That is empty unless
     * a phone's keyboard has put its letters into the field. `text` may be empty too, but never both.
     */
    write(text: string, replaced: string): void;
    show(view: View): void;
    onModeChange(english: boolean): void;
}
