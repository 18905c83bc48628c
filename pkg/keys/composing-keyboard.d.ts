/** What such a keyboard's edits are passed on to. */
export interface KeyReceiver {
    /** How many of the first characters of `text` are keys of the layout. */
    countLeadingKeys(text: string): number;
    /** Takes back the last `removed` keys, and adds `added`. */
    editKeys(removed: number, added: string): void;
    /** Handles a character that ended the word, such as a space. */
    typeCharacter(character: string): void;
    /** Forgets the keys, and leaves the field as it is. */
    dropKeys(): void;
}
export declare class ComposingKeyboard {
    #private;
    constructor(receiver: KeyReceiver);
    /** Gives the letters that it has put before the caret, for the caller to replace, and forgets them. */
    takeLetters(): string;
    /** Begins to follow a word. Updates to a word that is not followed are ignored. */
    startWord(): void;
    updateWord(text: string): void;
    endWord(text: string): void;
}
