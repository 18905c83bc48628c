// Follows a keyboard that composes Latin words, as Android's do.
//
// Its edits cannot be cancelled, so its letters go into the field and are *held* there: they count as
// the input method's keys, and whatever that writes next takes their place.
export class SoftKeyboard {
    #receiver;
    /** Whether the last key came from such a keyboard; unknown until one is pressed. */
    #soft;
    /** The letters of words that it has finished. */
    #finished = "";
    /** The word that it is composing, and the keys that this begins with, if it is being followed. */
    #word;
    constructor(receiver) {
        this.#receiver = receiver;
    }
    /** Gives the letters before the caret that are held, for the caller to replace. */
    release() {
        const held = this.#finished + (this.#word?.text ?? "");
        [this.#finished, this.#word] = ["", undefined];
        return held;
    }
    /** A desktop's input method sends the same code, but says which key was pressed. */
    onKeyDown({ keyCode, key, code }) {
        this.#soft = keyCode === 229 && !code && key !== "Process";
    }
    /** `resumes` is whether the keyboard has taken up a word that was already written. */
    onStart(resumes) {
        // Apple's keyboards compose only when they are an input method themselves.
        const touch = matchMedia("(pointer: coarse)").matches && !navigator.vendor.startsWith("Apple");
        if (!resumes && (this.#soft ?? touch))
            this.#word = { text: "", keys: "" };
        else
            this.#receiver.settle();
    }
    onUpdate(text) {
        const word = this.#word;
        if (!word)
            return;
        // An input method shows Chinese, or spaces between its syllables.
        if (/[^ -~]| ./.test(text))
            return void this.#standAside();
        const keys = text.slice(0, this.#receiver.keysIn(text));
        let same = 0;
        while (same < keys.length && keys[same] === word.keys[same])
            same++;
        this.#word = { text, keys };
        this.#receiver.edit(word.keys.length - same, keys.slice(same));
    }
    onEnd(text) {
        this.onUpdate(text);
        const word = this.#word;
        if (!word)
            return;
        [this.#finished, this.#word] = [this.#finished + text, undefined];
        for (const character of text.slice(word.keys.length))
            this.#receiver.press(character);
    }
    #standAside() {
        this.release();
        this.#receiver.abandon();
    }
}
