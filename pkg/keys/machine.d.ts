import type { Composer } from "./composer.js";
import { ComposingKeyboard } from "./composing-keyboard.js";
import type { Key, TypingTarget } from "./types.js";
export declare class KeyMachine {
    #private;
    /** Takes the words of a keyboard that composes them itself, in place of `insertText`. */
    readonly composingKeyboard: ComposingKeyboard;
    constructor(composer: Composer, target: TypingTarget);
    get english(): boolean;
    set english(english: boolean);
    get isComposing(): boolean;
    get hasCandidates(): boolean;
    /** Whether typed text is the input method's to handle at all. */
    get isActive(): boolean;
    /** Whether `text`, typed now, would join the keys of the composition. */
    joinsComposition(text: string): boolean;
    /** Whether `keyDown` would take `key` as a command, so that nothing else should act on it. */
    isCommand(key: Key): boolean;
    keyDown(key: Key): void;
    keyUp(key: Key): void;
    /** Handles text that is about to go into the field. If this returns true, the field must leave it out. */
    insertText(text: string): boolean;
    /** Undoes the last choice if the caret is at the end, and otherwise deletes a key. */
    backspace(): void;
    enter(): void;
    /** Chooses a candidate of the page, if it has one at `index`. */
    choose(index: number): void;
    turnPage(by: number): void;
    /** Writes out any keys and goes idle. Call it when the typist turns to something else, so that nothing is lost. */
    flush(): void;
}
