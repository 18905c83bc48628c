import type { Disposable } from "../load/types.js";
export interface Candidate {
    text: string;
    /** A sentence converts all the keys, a word the first of them or those at the caret; a next word is offered after a commit. */
    kind: "sentence" | "word" | "next";
}
/** All that an input method shows. */
export interface CompositionState {
    /** The keys typed, and the caret among them. */
    input: string;
    caret: number;
    /** The parts already chosen, then the other keys with spaces between their syllables. */
    preedit: string;
    preeditCaret: number;
    /** What committing would write. */
    text: string;
    /** One page of candidates. Pages count from zero. */
    candidates: Candidate[];
    page: number;
    hasNextPage: boolean;
    canUndo: boolean;
    /** What this action wrote, for you to insert. Mostly "". */
    committed: string;
}
/** One text field's input method. Each action returns the state after it. */
export interface Composition extends Disposable {
    /** The state after the last action. */
    state(): CompositionState;
    /** Inserts keys at the caret. */
    type(keys: string): CompositionState;
    /** Deletes the key before the caret. */
    backspace(): CompositionState;
    /** Deletes the key after the caret. */
    delete(): CompositionState;
    /** Moves the caret by a number of keys; ±Infinity goes to an end. Inside the keys, the candidates are then for the word there. */
    moveCaret(by: number): CompositionState;
    /** Turns to a page of candidates, or to the last if there are fewer. */
    setPage(page: number): CompositionState;
    /** Chooses a candidate of the page. If no keys are left after it, this commits; a choice at the caret keeps the rest. */
    choose(index: number): CompositionState;
    /** Undoes the last choice. */
    undo(): CompositionState;
    /** Writes the parts chosen and the best conversion of the rest. */
    commit(): CompositionState;
    /** Writes the parts chosen and the other keys as they were typed. */
    commitRaw(): CompositionState;
    /** Drops the keys, the choices and any next words. */
    clear(): CompositionState;
    /** Says what text stands before the keys. A commit adds to it by itself. */
    setContext(text: string): CompositionState;
}
