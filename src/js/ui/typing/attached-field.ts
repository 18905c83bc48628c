// Joins a text field to the key machine: the field's events go in, and text and candidates come out.

import type { Attachment, FieldOptions } from "../../jobs/attach-types.js";
import type { Composer } from "../../keys/composer.js";
import { KeyMachine } from "../../keys/machine.js";
import type { Key, View } from "../../keys/types.js";
import { Caret } from "../dom/caret.js";
import { ownComposing } from "../dom/composing.js";
import { insert, isField, isLocked, remainingLength, selectedRange } from "../dom/editable.js";
import { watchPosition } from "../dom/geometry.js";
import { CandidateWindow } from "./candidate-window.js";

/** The `keyCode` of any key that a system input method or a phone's keyboard is handling. */
const SYSTEM_KEY_CODE = 229;

/** A field has one input method, so attaching again replaces it. */
const attached = /* @__PURE__ */ new WeakMap<HTMLElement, AttachedField>();

function keyOf(event: KeyboardEvent): Key {
  return {
    name: event.key,
    shift: event.shiftKey,
    control: event.ctrlKey,
    alt: event.altKey,
    meta: event.metaKey,
    // The events that a browser's autofill sends have no such method.
    altGraph: event.getModifierState?.("AltGraph"),
    handledBySystem: event.isComposing || (event.type === "keydown" && event.keyCode === SYSTEM_KEY_CODE),
  };
}

export class AttachedField implements Attachment {
  readonly #field: HTMLElement;
  /** A contenteditable may belong to an editor, which acts on events even when they are cancelled. */
  readonly #isRichText: boolean;
  readonly #options: FieldOptions;
  readonly #caret: Caret;
  readonly #window: CandidateWindow;
  readonly #machine: KeyMachine;
  readonly #onDetach: () => void;
  readonly #listeners = new AbortController();
  /** While this is set, the field's events come from our own writing, and are not for the machine. */
  #isWriting = false;
  /** Whether the system is between a `compositionstart` and its `compositionend`. */
  #systemIsComposing = false;
  /** Whether the last key came from a keyboard that composes Latin words. It is unknown until one is pressed. */
  #keyboardComposesLatin: boolean | undefined;
  /** Where the keys began in a contenteditable, in case it loses its selection before they are written. */
  #place: Range | undefined;

  /** `lang` is the language of the candidates. */
  constructor(
    field: HTMLElement,
    composer: Composer,
    lang: string,
    options: FieldOptions,
    onDetach: () => void,
  ) {
    attached.get(field)?.detach();
    attached.set(field, this);
    this.#field = field;
    this.#isRichText = !isField(field);
    this.#options = options;
    this.#onDetach = onDetach;
    this.#caret = new Caret(field);
    this.#machine = new KeyMachine(composer, {
      isLocked: () => isLocked(field),
      isFull: () => remainingLength(field) <= 0,
      textBeforeCaret: () => this.#caret.textBefore,
      markPlace: () => {
        this.#place = selectedRange(field)?.cloneRange();
      },
      write: (text, replaced) => this.#write(text, replaced),
      show: (view) => this.#show(view),
      onModeChange: (english) => options.onModeChange?.(english),
    });
    this.#window = new CandidateWindow(field, this.#caret, lang, this.#machine);
    this.#listen();
  }

  get english(): boolean {
    return this.#machine.english;
  }

  set english(english: boolean) {
    this.#machine.english = english;
  }

  readonly detach = (): void => {
    if (this.#listeners.signal.aborted) return;
    this.#machine.flush();
    this.#listeners.abort();
    this.#window.destroy();
    this.#onDetach();
  };

  #listen(): void {
    const field = this.#field;
    const machine = this.#machine;
    const { signal } = this.#listeners;
    const listening = { signal, capture: true };
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ) => field.addEventListener(name, (event) => this.#isWriting || listener(event), listening);
    on("keydown", (event) => this.#onKeyDown(event));
    on("keyup", (event) => machine.keyUp(keyOf(event)));
    // An editor would write this key itself if its selection spans blocks.
    on("keypress", (event) => {
      if (
        this.#isRichText &&
        machine.isActive &&
        event.key.length === 1 &&
        machine.joinsComposition(event.key)
      )
        event.stopImmediatePropagation();
    });
    on("beforeinput", (event) => this.#onBeforeInput(event));
    // Unlike the other listeners, this one also hears the event that `#write` sends.
    const noteComposing = ({ type }: Event) => {
      this.#systemIsComposing = type === "compositionstart";
    };
    for (const name of ["compositionstart", "compositionend"])
      field.addEventListener(name, noteComposing, listening);
    on("compositionstart", (event) => this.#onCompositionStart(event));
    on("compositionupdate", ({ data }) => machine.composingKeyboard.updateWord(data));
    on("compositionend", ({ data }) => machine.composingKeyboard.endWord(data));
    on("input", () => this.#window.place());
    on("paste", () => machine.flush());
    on("blur", () => machine.flush());
    const flushIfOutside = (event: Event) => {
      if (machine.hasCandidates && !this.#window.contains(event)) machine.flush();
    };
    field.ownerDocument.addEventListener("pointerdown", flushIfOutside, listening);
    watchPosition(field, () => this.#window.place(), signal);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const machine = this.#machine;
    const key = keyOf(event);
    // A desktop's input method sends the same code, but says which key was pressed.
    this.#keyboardComposesLatin = event.keyCode === SYSTEM_KEY_CODE && !event.code && event.key !== "Process";
    if (machine.isCommand(key)) {
      // The page must not take this Enter for "send", nor this Escape for "close".
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    machine.keyDown(key);
    // An editor's own bindings, such as that of a space after "1.", are not for the keys of a composition.
    if (this.#isRichText && machine.isComposing && machine.hasCandidates && !key.handledBySystem)
      event.stopImmediatePropagation();
  }

  /** Characters are taken here, and not on keydown, because a touch keyboard names no keys. */
  #onBeforeInput(event: InputEvent): void {
    const machine = this.#machine;
    if (!machine.isActive || event.isComposing || !event.cancelable) return;
    const { inputType, data } = event;
    const cancel = () => {
      event.preventDefault();
      if (this.#isRichText) event.stopImmediatePropagation();
    };
    if (inputType === "insertText") {
      if (machine.insertText(data ?? "")) cancel();
    } else if (machine.isComposing && inputType === "deleteContentBackward") {
      cancel();
      machine.backspace();
    } else if (machine.isComposing && (inputType === "insertLineBreak" || inputType === "insertParagraph")) {
      cancel();
      machine.enter();
    } else {
      machine.flush();
    }
  }

  /** Follows a keyboard that composes a new Latin word, and stands aside for any other composition. */
  #onCompositionStart({ data }: CompositionEvent): void {
    if (!this.#machine.isActive) return;
    const field = this.#field;
    const nothingSelected = isField(field)
      ? field.selectionStart === field.selectionEnd
      : selectedRange(field)?.collapsed;
    const resumesWrittenWord = data && nothingSelected;
    // Apple's keyboards compose only when they are an input method themselves.
    const likelyAndroid = matchMedia("(pointer: coarse)").matches && !navigator.vendor.startsWith("Apple");
    if (!resumesWrittenWord && (this.#keyboardComposesLatin ?? likelyAndroid))
      this.#machine.composingKeyboard.startWord();
    else this.#machine.flush();
  }

  #write(text: string, replaced: string): void {
    let written = text;
    if (text !== replaced) {
      this.#isWriting = true;
      try {
        this.#caret.selectBack(replaced.length);
        written = insert(this.#field, text, this.#place);
        // Replacing a keyboard's word ends its composition with no event, and Vue and Quill wait for one.
        if (this.#systemIsComposing)
          this.#field.dispatchEvent(
            new CompositionEvent("compositionend", { bubbles: true, composed: true, data: text }),
          );
      } finally {
        this.#isWriting = false;
      }
    }
    if (written) this.#options.onCommit?.(written);
  }

  #show(view: View): void {
    if (this.#machine.isComposing) ownComposing.add(this.#field);
    else ownComposing.delete(this.#field);
    if (this.#machine.hasCandidates) this.#window.show(view);
    else this.#window.hide();
  }
}
