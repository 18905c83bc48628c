// Follows a keyboard that composes Latin words, as Android's do.
//
// Its edits cannot be cancelled, so its letters go into the field and are *held* there: they count as
// the input method's keys, and whatever that writes next takes their place.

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

export class SoftKeyboard {
  readonly #receiver: KeyReceiver;
  /** Whether the last key came from such a keyboard; unknown until one is pressed. */
  #soft: boolean | undefined;
  /** The letters of words that it has finished. */
  #finished = "";
  /** The word that it is composing, and the keys that this begins with, if it is being followed. */
  #word: { text: string; keys: string } | undefined;

  constructor(receiver: KeyReceiver) {
    this.#receiver = receiver;
  }

  /** Gives the letters before the caret that are held, for the caller to replace. */
  release(): string {
    const held = this.#finished + (this.#word?.text ?? "");
    [this.#finished, this.#word] = ["", undefined];
    return held;
  }

  /** A desktop's input method sends the same code, but says which key was pressed. */
  onKeyDown({ keyCode, key, code }: KeyboardEvent): void {
    this.#soft = keyCode === 229 && !code && key !== "Process";
  }

  /** `resumes` is whether the keyboard has taken up a word that was already written. */
  onStart(resumes: boolean): void {
    // Apple's keyboards compose only when they are an input method themselves.
    const touch = matchMedia("(pointer: coarse)").matches && !navigator.vendor.startsWith("Apple");
    if (!resumes && (this.#soft ?? touch)) this.#word = { text: "", keys: "" };
    else this.#receiver.settle();
  }

  onUpdate(text: string): void {
    const word = this.#word;
    if (!word) return;
    // An input method shows Chinese, or spaces between its syllables.
    if (/[^ -~]| ./.test(text)) return void this.#standAside();
    const keys = text.slice(0, this.#receiver.keysIn(text));
    let same = 0;
    while (same < keys.length && keys[same] === word.keys[same]) same++;
    this.#word = { text, keys };
    this.#receiver.edit(word.keys.length - same, keys.slice(same));
  }

  onEnd(text: string): void {
    this.onUpdate(text);
    const word = this.#word;
    if (!word) return;
    [this.#finished, this.#word] = [this.#finished + text, undefined];
    for (const character of text.slice(word.keys.length)) this.#receiver.press(character);
  }

  #standAside(): void {
    this.release();
    this.#receiver.abandon();
  }
}
