/** What a keyboard's composition is passed on to. */
export interface KeyReceiver {
    /** How many of the first characters of `text` are keys of the layout. */
    keysIn(text: string): number;
    /** Takes back the last `removed` keys, and adds `added`. */
    edit(removed: number, added: string): void;
    /** Handles a character that ended the word, such as a space. */
    press(text: string): void;
    /** Forgets the keys, and leaves the field as it is. */
    abandon(): void;
    /** Writes out the keys, because another input method is starting. */
    settle(): void;
}
export declare class SoftKeyboard {
    #private;
    constructor(receiver: KeyReceiver);
    /** Gives the letters before the caret that are held, for the caller to replace. */
    release(): string;
    /** A desktop's input method sends the same code, but says which key was pressed. */
    onKeyDown({ keyCode, key, code }: KeyboardEvent): void;
    /** `resumes` is whether the keyboard has taken up a word that was already written. */
    onStart(resumes: boolean): void;
    onUpdate(text: string): void;
    onEnd(text: string): void;
}
