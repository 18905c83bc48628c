// Makes a text field an input method: which key does what, and how text reaches the field.

import type { Attachment, FieldOptions } from "../attach.js";
import type { Composition, CompositionState } from "../composition.js";
import { isZhuyin, spells } from "../layouts.js";
import { CandidateWindow } from "./candidate-window.js";
import { Caret } from "./caret.js";
import { composing, insert, isField, isLocked, rangeIn, room } from "./editable.js";
import { watchPlace } from "./geometry.js";
import { SoftKeyboard } from "./soft-keyboard.js";

/** @internal */
export interface Engine {
  composition: Composition;
  layout: string;
  lang: string;
  /** The Chinese form of a punctuation mark after some text. */
  punctuate(mark: string, context: string): string;
  forget(word: string): void;
}

/** What Ctrl and each key write on a zhuyin keyboard, whose own punctuation keys are symbols. */
const CONTROL_MARKS: Record<string, string> = { ",": "，", ".": "。", ";": "；" };

/** A composition takes 1,000 keys; rather than refuse one, what there is is written out at this many. */
const MOST_KEYS = 900;

/** A field has one input method, so attaching again replaces it. */
const attached = /* @__PURE__ */ new WeakMap<HTMLElement, Session>();

/** @internal */
export class Session implements Attachment {
  readonly #field: HTMLElement;
  readonly #caret: Caret;
  readonly #keyboard: SoftKeyboard;
  readonly #engine: Engine;
  readonly #options: FieldOptions;
  readonly #window: CandidateWindow;
  readonly #listeners = new AbortController();
  #state: CompositionState;
  #english = false;
  #active = 0;
  /** Digits are keys on the zhuyin keyboard, and text after a commit, until ↓ makes them choose. */
  #selecting = false;
  #loneShift = false;
  #writing = false;
  #keyboardComposes = false;
  /** Where the keys began in a contenteditable, should it lose its selection. */
  #place: Range | undefined;

  constructor(field: HTMLElement, engine: Engine, options: FieldOptions, onDetach: () => void) {
    attached.get(field)?.detach();
    attached.set(field, this);
    this.#listeners.signal.addEventListener("abort", onDetach);
    this.#field = field;
    this.#engine = engine;
    this.#options = options;
    this.#state = engine.composition.state();
    this.#caret = new Caret(field);
    this.#window = new CandidateWindow(field, this.#caret, engine.lang, {
      choose: (index) => this.#choose(index),
      turn: (by) => this.#turn(by),
    });
    this.#keyboard = new SoftKeyboard({
      keysIn: (text) =>
        [...text, "\0"].findIndex((key, at) => key === " " || !spells(engine.layout, text.slice(0, at), key)),
      edit: (removed, added) => this.#edit(removed, added),
      press: (text) => this.#onText(text) || this.#write(text),
      abandon: () => this.#show(engine.composition.clear()),
      settle: () => this.#settle(),
    });
    this.#listen();
  }

  #listen(): void {
    const [field, { signal }] = [this.#field, this.#listeners];
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ) => field.addEventListener(name, (event) => this.#writing || listener(event), { signal, capture: true });
    on("keydown", (event) => this.#onKeyDown(event));
    on("keyup", (event) => {
      if (event.key === "Shift" && this.#loneShift && !event.isComposing) this.english = !this.english;
      this.#loneShift = false;
    });
    // An editor would write this key itself if its selection spans blocks.
    on("keypress", (event) => {
      if (!isField(field) && this.#takesKeys && event.key.length === 1 && this.#spells(event.key))
        event.stopImmediatePropagation();
    });
    on("beforeinput", (event) => this.#onBeforeInput(event));
    for (const name of ["compositionstart", "compositionend"]) {
      const note = () => {
        this.#keyboardComposes = name === "compositionstart";
      };
      field.addEventListener(name, note, { signal, capture: true });
    }
    on("compositionstart", ({ data }) => {
      const collapsed = isField(field)
        ? field.selectionStart === field.selectionEnd
        : rangeIn(field)?.collapsed;
      if (this.#takesKeys) this.#keyboard.onStart(Boolean(data && collapsed));
    });
    on("compositionupdate", ({ data }) => this.#keyboard.onUpdate(data));
    on("compositionend", ({ data }) => this.#keyboard.onEnd(data));
    on("input", () => this.#window.place());
    // Whatever takes the typist elsewhere leaves the keys in the field, so that nothing is lost.
    for (const name of ["paste", "blur"] as const) on(name, () => this.#settle());
    field.ownerDocument.addEventListener(
      "pointerdown",
      (event) => this.#state.candidates.length === 0 || this.#window.contains(event) || this.#settle(),
      { signal, capture: true },
    );
    watchPlace(field, () => this.#window.place(), signal);
  }

  get english(): boolean {
    return this.#english;
  }

  set english(english: boolean) {
    if (english === this.#english) return;
    this.#settle();
    this.#english = english;
    this.#options.onModeChange?.(english);
  }

  readonly detach = (): void => {
    if (this.#listeners.signal.aborted) return;
    this.#settle();
    this.#listeners.abort();
    this.#window.destroy();
    this.#engine.composition.dispose();
  };

  get #composing(): boolean {
    return this.#state.input !== "";
  }

  get #digitsChoose(): boolean {
    return this.#selecting || (this.#composing && !isZhuyin(this.#engine.layout));
  }

  get #takesKeys(): boolean {
    return !this.#english && !isLocked(this.#field) && (this.#composing || room(this.#field) > 0);
  }

  #show(state: CompositionState, selecting = false, active = 0): void {
    this.#state = state;
    this.#selecting = selecting;
    this.#active = this.#composing || selecting ? active : -1;
    composing[this.#composing ? "add" : "delete"](this.#field);
    if (state.candidates.length > 0) this.#window.show(state, this.#active, this.#digitsChoose);
    else this.#window.hide();
  }

  /** Shows the state after an action, first writing whatever the action committed. */
  #apply(state: CompositionState, selecting = false): void {
    this.#state = state;
    this.#write(state.committed);
    if (this.#state === state) this.#show(state, selecting && state.input !== "");
  }

  /** Writes `text`, which may be empty, in place of any letters that are held. */
  #write(text: string): void {
    const held = this.#keyboard.release();
    let written = text;
    if (text !== held) {
      this.#writing = true;
      try {
        this.#caret.selectBack(held.length);
        written = insert(this.#field, text, this.#place);
        // Replacing a keyboard's word ends its composition unannounced, and Vue and Quill wait to hear.
        if (this.#keyboardComposes)
          this.#field.dispatchEvent(
            new CompositionEvent("compositionend", { bubbles: true, composed: true, data: text }),
          );
      } finally {
        this.#writing = false;
      }
    }
    if (written) this.#options.onCommit?.(written);
  }

  /** Pinyin may have been meant as letters, but zhuyin's symbols never are. */
  #finish(): void {
    const { composition } = this.#engine;
    this.#apply(isZhuyin(this.#engine.layout) ? composition.commit() : composition.commitRaw());
  }

  #settle(): void {
    this.#loneShift = false;
    if (this.#composing) this.#finish();
    this.#keyboard.release();
    this.#show(this.#engine.composition.clear());
  }

  /** Takes back the last `removed` keys, and adds `added`. */
  #edit(removed: number, added: string): void {
    const { composition } = this.#engine;
    if (!this.#composing) {
      composition.setContext(this.#caret.before);
      this.#place = rangeIn(this.#field)?.cloneRange();
    }
    for (let left = removed; left > 0; left--) composition.backspace();
    this.#show(
      added
        ? composition.type(added.slice(0, MOST_KEYS + 100 - this.#state.input.length))
        : composition.state(),
    );
  }

  #choose(index: number): void {
    if (index < this.#state.candidates.length)
      this.#apply(this.#engine.composition.choose(index), this.#selecting);
  }

  #turn(by: number): void {
    this.#show(this.#engine.composition.setPage(Math.max(0, this.#state.page + by)), this.#selecting);
  }

  #move(by: number): void {
    const { composition } = this.#engine;
    const { candidates, page, hasNextPage } = this.#state;
    const next = this.#digitsChoose ? this.#active + by : 0;
    if (next >= candidates.length && hasNextPage) this.#show(composition.setPage(page + 1), true);
    else if (next < 0 && page > 0)
      this.#show(composition.setPage(page - 1), true, composition.state().candidates.length - 1);
    else this.#show(this.#state, true, Math.max(0, Math.min(next, candidates.length - 1)));
  }

  #backspace(): void {
    const { composition } = this.#engine;
    const { canUndo, caret, input } = this.#state;
    this.#apply(canUndo && caret === input.length ? composition.undo() : composition.backspace());
  }

  #enter(): void {
    if (this.#selecting) this.#choose(this.#active);
    else this.#finish();
  }

  /** What a key that types nothing does now, if anything. */
  #command({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const { composition } = this.#engine;
    const move = (by: number) => () => this.#show(composition.moveCaret(by));
    const forget = () => {
      this.#engine.forget(this.#state.candidates[this.#active].text);
      this.#show(composition.setPage(0));
    };
    const offered = { Escape: () => this.#apply(composition.clear()), ArrowDown: () => this.#move(1) };
    const selecting = {
      ...offered,
      ArrowUp: () => this.#move(-1),
      PageDown: () => this.#turn(1),
      PageUp: () => this.#turn(-1),
      Enter: () => this.#enter(),
    };
    const editing = {
      Backspace: () => this.#backspace(),
      Delete: shiftKey ? forget : () => this.#show(composition.delete()),
    };
    const composing = {
      ...selecting,
      ...editing,
      ArrowLeft: move(-1),
      ArrowRight: move(1),
      Home: move(-Infinity),
      End: move(Infinity),
    };
    const commands: Record<string, () => void> = this.#composing
      ? composing
      : this.#selecting
        ? selecting
        : offered;
    return commands[key];
  }

  #onKeyDown(event: KeyboardEvent): void {
    this.#loneShift = event.key === "Shift" && !event.ctrlKey && !event.altKey && !event.metaKey;
    this.#keyboard.onKeyDown(event);
    if (event.isComposing || event.keyCode === 229) return;
    const shortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    const mark =
      event.ctrlKey &&
      shortcut &&
      isZhuyin(this.#engine.layout) &&
      this.#takesKeys &&
      CONTROL_MARKS[event.key];
    if (!mark && this.#state.candidates.length === 0) return;
    const punctuate = () => {
      this.#settle();
      this.#write(mark || "");
    };
    const command = mark ? punctuate : shortcut ? undefined : this.#command(event);
    if (command) {
      // The page must not take this Enter for "send", nor this Escape for "close".
      event.preventDefault();
      event.stopImmediatePropagation();
      command();
    } else if (
      shortcut
        ? event.key.length === 1
        : event.key === "Tab" || (!this.#composing && event.key.length > 1 && event.key !== "Shift")
    ) {
      this.#settle();
    } else if (this.#composing && !isField(this.#field)) {
      // An editor's own bindings, such as that of a space after "1.", are not for these keys.
      event.stopImmediatePropagation();
    }
  }

  /** Characters are taken here, not on keydown, because a touch keyboard names no keys. */
  #onBeforeInput(event: InputEvent): void {
    if (!this.#takesKeys || event.isComposing || !event.cancelable) return;
    const { inputType, data } = event;
    const cancel = () => {
      event.preventDefault();
      // Some editors make the edit themselves, whether or not it was cancelled.
      if (!isField(this.#field)) event.stopImmediatePropagation();
    };
    if (
      inputType === "insertText" &&
      data &&
      /^[ -~]+$/.test(data) &&
      (data.length === 1 || /^[a-z]+$/.test(data))
    ) {
      if (this.#onText(data)) cancel();
    } else if (
      this.#composing &&
      /^(deleteContentBackward|insertLineBreak|insertParagraph)$/.test(inputType)
    ) {
      cancel();
      if (inputType === "deleteContentBackward") this.#backspace();
      else this.#enter();
    } else {
      this.#settle();
    }
  }

  /** Whether `text` is a key of the layout just now. */
  #spells(text: string): boolean {
    const { layout } = this.#engine;
    if (this.#selecting && isZhuyin(layout) && /[ \d]/.test(text)) return false;
    return spells(layout, this.#state.input.slice(0, this.#state.caret), text);
  }

  /** Handles typed text, and says whether the field should now leave it out. */
  #onText(text: string): boolean {
    const { composition } = this.#engine;
    const choosing = this.#composing || this.#selecting;
    if (this.#spells(text)) {
      if (this.#state.input.length > MOST_KEYS) this.#apply(composition.commit());
      // Letters that are held leave the field, since this one is not joining them there.
      this.#write("");
      this.#edit(0, text);
    } else if (choosing && text === " ") this.#choose(this.#active);
    else if (this.#digitsChoose && /[1-9]/.test(text)) this.#choose(Number(text) - 1);
    else if (choosing && /[-=]/.test(text)) this.#turn(text === "=" ? 1 : -1);
    else {
      if (this.#composing) this.#apply(composition.commit());
      this.#show(composition.clear());
      // A mark after a digit may be part of 3.14 or 12:30.
      const plain = /[\w ]/.test(text) || (/[.,:]/.test(text) && /\d$/.test(this.#caret.before));
      const mark = plain ? text : this.#engine.punctuate(text, this.#caret.before);
      if (mark === text) return false;
      this.#write(mark);
    }
    return true;
  }
}
