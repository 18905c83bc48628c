// Follows a keyboard that composes Latin words, as Android's do.
//
// Its edits cannot be cancelled, so its letters go into the field. They count as the input method's keys all
// the same, and whatever the input method writes next takes their place.

import { commonEnds } from "../base/sequences.js";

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

/** A Chinese input method shows characters, or spaces between its syllables. A Latin keyboard shows neither. */
const FROM_INPUT_METHOD = /[^ -~]| ./;

export class ComposingKeyboard {
  readonly #receiver: KeyReceiver;
  /** The letters of the words that it has finished, which have not been replaced yet. */
  #finishedLetters = "";
  /** The word that is being followed, and as much of its start as is keys of the layout. */
  #word: { text: string; keys: string } | undefined;

  constructor(receiver: KeyReceiver) {
    this.#receiver = receiver;
  }

  /** Gives the letters that it has put before the caret, for the caller to replace, and forgets them. */
  takeLetters(): string {
    const letters = this.#finishedLetters + (this.#word?.text ?? "");
    this.#finishedLetters = "";
    this.#word = undefined;
    return letters;
  }

  /** Begins to follow a word. Updates to a word that is not followed are ignored. */
  startWord(): void {
    this.#word = { text: "", keys: "" };
  }

  updateWord(text: string): void {
    const word = this.#word;
    if (!word) return;
    if (FROM_INPUT_METHOD.test(text)) {
      this.takeLetters();
      this.#receiver.dropKeys();
      return;
    }
    const keys = text.slice(0, this.#receiver.countLeadingKeys(text));
    const unchanged = commonEnds(keys, word.keys).prefix;
    this.#word = { text, keys };
    this.#receiver.editKeys(word.keys.length - unchanged, keys.slice(unchanged));
  }

  endWord(text: string): void {
    this.updateWord(text);
    const word = this.#word;
    if (!word) return;
    this.#finishedLetters += text;
    this.#word = undefined;
    for (const character of text.slice(word.keys.length)) this.#receiver.typeCharacter(character);
  }
}
