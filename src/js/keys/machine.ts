// The state machine of an input method: which key does what. It knows no DOM, so any keyboard can drive it.
//
// A key is reported as a browser reports it: `keyDown`, then `insertText` if it types a character and
// `keyDown` did not take it, then `keyUp`. The machine is always in one of these states:
//
//   idle        There are no keys. Next words may be on offer, but Space and digits are text.
//   composing   There are keys. Space chooses a candidate, and so do digits, except in zhuyin.
//   selecting   ↓ has moved into the candidates, with or without keys. Digits and Enter choose too.
//   English     Every key goes to the field as it is.

import type { Composition, CompositionState } from "../jobs/composition.js";
import type { Composer } from "./composer.js";
import { ComposingKeyboard } from "./composing-keyboard.js";
import type { Key, TypingTarget } from "./types.js";

/** What Control and each key write on a zhuyin keyboard, whose own punctuation keys are symbols. */
const CONTROL_MARKS: Record<string, string> = { ",": "，", ".": "。", ";": "；" };

/** The most keys that a composition takes, `COMPOSITION_CHARS` in src/limits.rs. */
const MAX_KEYS = 1000;
/** Past this many keys, the next one first commits them. The rest is room for a word that arrives whole. */
const AUTO_COMMIT_KEYS = 900;

/** One character of ASCII, or a word from a touch keyboard. Anything else is finished text, and not keys. */
const TYPED_KEYS = /^([ -~]|[a-z]+)$/;

type Command = () => void;

const isShortcut = ({ control, meta, altGraph }: Key): boolean => Boolean((control || meta) && !altGraph);
/** The names of all other keys, such as "Tab", are longer. */
const isCharacter = ({ name }: Key): boolean => name.length === 1;

export class KeyMachine {
  /** Takes the words of a keyboard that composes them itself, in place of `insertText`. */
  readonly composingKeyboard: ComposingKeyboard;
  readonly #composer: Composer;
  readonly #composition: Composition;
  readonly #target: TypingTarget;
  #state: CompositionState;
  #english = false;
  #selecting = false;
  #highlighted = 0;
  /** Shift is down, and no other key has been pressed since. Letting it go then switches the language. */
  #shiftAlone = false;

  constructor(composer: Composer, target: TypingTarget) {
    this.#composer = composer;
    this.#composition = composer.composition;
    this.#target = target;
    this.#state = this.#composition.state();
    this.composingKeyboard = new ComposingKeyboard({
      countLeadingKeys: (text) => {
        let count = 0;
        while (
          count < text.length &&
          text[count] !== " " &&
          composer.takesKey(text.slice(0, count), text[count])
        )
          count++;
        return count;
      },
      editKeys: (removed, added) => this.#editKeys(removed, added),
      typeCharacter: (character) => this.#type(character) || this.#write(character),
      dropKeys: () => this.#show(this.#composition.clear()),
    });
  }

  get english(): boolean {
    return this.#english;
  }

  set english(english: boolean) {
    if (english === this.#english) return;
    this.flush();
    this.#english = english;
    this.#target.onModeChange(english);
  }

  get isComposing(): boolean {
    return this.#state.input !== "";
  }

  get hasCandidates(): boolean {
    return this.#state.candidates.length > 0;
  }

  /** Whether typed text is the input method's to handle at all. */
  get isActive(): boolean {
    return !this.#english && !this.#target.isLocked() && (this.isComposing || !this.#target.isFull());
  }

  get #digitsChoose(): boolean {
    return this.#selecting || (this.isComposing && !this.#composer.isZhuyin);
  }

  /** Whether `text`, typed now, would join the keys of the composition. */
  joinsComposition(text: string): boolean {
    if (this.#selecting && this.#composer.isZhuyin && /[ \d]/.test(text)) return false;
    return this.#composer.takesKey(this.#state.input.slice(0, this.#state.caret), text);
  }

  /** Whether `keyDown` would take `key` as a command, so that nothing else should act on it. */
  isCommand(key: Key): boolean {
    return this.#commandFor(key) !== undefined;
  }

  keyDown(key: Key): void {
    this.#shiftAlone = key.name === "Shift" && !key.control && !key.alt && !key.meta;
    const command = this.#commandFor(key);
    if (command) command();
    else if (this.hasCandidates && this.#interrupts(key)) this.flush();
  }

  keyUp(key: Key): void {
    if (key.name === "Shift" && this.#shiftAlone && !key.handledBySystem) this.english = !this.english;
    this.#shiftAlone = false;
  }

  /** Handles text that is about to go into the field. If this returns true, the field must leave it out. */
  insertText(text: string): boolean {
    if (!this.isActive) return false;
    if (TYPED_KEYS.test(text)) return this.#type(text);
    this.flush();
    return false;
  }

  /** Undoes the last choice if the caret is at the end, and otherwise deletes a key. */
  backspace(): void {
    const { canUndo, caret, input } = this.#state;
    this.#apply(canUndo && caret === input.length ? this.#composition.undo() : this.#composition.backspace());
  }

  enter(): void {
    if (this.#selecting) this.choose(this.#highlighted);
    else this.#commitUnchosen();
  }

  /** Chooses a candidate of the page, if it has one at `index`. */
  choose(index: number): void {
    if (index < this.#state.candidates.length) this.#apply(this.#composition.choose(index), this.#selecting);
  }

  turnPage(by: number): void {
    this.#show(this.#composition.setPage(Math.max(0, this.#state.page + by)), this.#selecting);
  }

  /** Writes out any keys and goes idle. Call it when the typist turns to something else, so that nothing is lost. */
  flush(): void {
    this.#shiftAlone = false;
    if (this.isComposing) this.#commitUnchosen();
    this.composingKeyboard.takeLetters();
    this.#show(this.#composition.clear());
  }

  /** What `key` does in the present state, if it is a command there. */
  #commandFor(key: Key): Command | undefined {
    if (key.handledBySystem) return undefined;
    if (isShortcut(key)) return this.#controlMarkFor(key);
    if (!this.hasCandidates) return undefined;
    const composition = this.#composition;
    const whileOffered: Record<string, Command> = {
      Escape: () => this.#apply(composition.clear()),
      ArrowDown: () => this.#moveHighlight(1),
    };
    const whileSelecting: Record<string, Command> = {
      ...whileOffered,
      ArrowUp: () => this.#moveHighlight(-1),
      PageDown: () => this.turnPage(1),
      PageUp: () => this.turnPage(-1),
      Enter: () => this.enter(),
    };
    const whileComposing: Record<string, Command> = {
      ...whileSelecting,
      Backspace: () => this.backspace(),
      Delete: () => (key.shift ? this.#forgetHighlighted() : this.#show(composition.delete())),
      ArrowLeft: () => this.#show(composition.moveCaret(-1)),
      ArrowRight: () => this.#show(composition.moveCaret(1)),
      Home: () => this.#show(composition.moveCaret(-Infinity)),
      End: () => this.#show(composition.moveCaret(Infinity)),
    };
    return (this.isComposing ? whileComposing : this.#selecting ? whileSelecting : whileOffered)[key.name];
  }

  #controlMarkFor(key: Key): Command | undefined {
    const mark = CONTROL_MARKS[key.name];
    if (!mark || !key.control || !this.#composer.isZhuyin || !this.isActive) return undefined;
    return () => {
      this.flush();
      this.#write(mark);
    };
  }

  /** Whether `key`, which is no command, acts on the field or leaves it: Control+Z, Tab, or ← with no keys. */
  #interrupts(key: Key): boolean {
    if (key.handledBySystem) return false;
    if (isShortcut(key)) return isCharacter(key);
    return key.name === "Tab" || (!this.isComposing && !isCharacter(key) && key.name !== "Shift");
  }

  /** Handles typed characters, and says whether the field should leave them out. */
  #type(text: string): boolean {
    const isChoosing = this.isComposing || this.#selecting;
    if (this.joinsComposition(text)) this.#addKeys(text);
    else if (isChoosing && text === " ") this.choose(this.#highlighted);
    else if (this.#digitsChoose && /[1-9]/.test(text)) this.choose(Number(text) - 1);
    else if (isChoosing && /[-=]/.test(text)) this.turnPage(text === "=" ? 1 : -1);
    else return this.#commitBefore(text);
    return true;
  }

  #addKeys(keys: string): void {
    if (this.#state.input.length > AUTO_COMMIT_KEYS) this.#apply(this.#composition.commit());
    // These keys do not go into the field, so any that a composing keyboard has put there are taken out.
    this.#write("");
    this.#editKeys(0, keys);
  }

  /** Takes back the last `removed` keys, and adds `added`. */
  #editKeys(removed: number, added: string): void {
    const composition = this.#composition;
    if (!this.isComposing) {
      composition.setContext(this.#target.textBeforeCaret());
      this.#target.markPlace();
    }
    for (let left = removed; left > 0; left--) composition.backspace();
    const room = MAX_KEYS - this.#state.input.length;
    this.#show(added ? composition.type(added.slice(0, room)) : composition.state());
  }

  /** Commits the keys, because `text` ends them. If `text` has a Chinese form, writes that too and returns true. */
  #commitBefore(text: string): boolean {
    if (this.isComposing) this.#apply(this.#composition.commit());
    this.#show(this.#composition.clear());
    if (/[\w ]/.test(text)) return false;
    const context = this.#target.textBeforeCaret();
    // A mark after a digit may be part of 3.14 or 12:30.
    if (/[.,:]/.test(text) && /\d$/.test(context)) return false;
    const mark = this.#composer.punctuate(text, context);
    if (mark !== text) this.#write(mark);
    return mark !== text;
  }

  /** Writes out keys for which nothing was chosen. Pinyin may have been meant as letters, but zhuyin never is. */
  #commitUnchosen(): void {
    this.#apply(this.#composer.isZhuyin ? this.#composition.commit() : this.#composition.commitRaw());
  }

  /** Moves through the candidates, and across pages. Where digits did not choose yet, it stops at the first. */
  #moveHighlight(by: number): void {
    const { candidates, page, hasNextPage } = this.#state;
    const next = this.#digitsChoose ? this.#highlighted + by : 0;
    if (next >= candidates.length && hasNextPage) this.#show(this.#composition.setPage(page + 1), true);
    else if (next < 0 && page > 0) {
      const previous = this.#composition.setPage(page - 1);
      this.#show(previous, true, previous.candidates.length - 1);
    } else this.#show(this.#state, true, Math.max(0, Math.min(next, candidates.length - 1)));
  }

  #forgetHighlighted(): void {
    this.#composer.forgetWord(this.#state.candidates[this.#highlighted].text);
    this.#show(this.#composition.setPage(0));
  }

  /** Writes whatever an action committed, and then shows the state after it. */
  #apply(state: CompositionState, keepSelecting = false): void {
    this.#state = state;
    this.#write(state.committed);
    // Writing runs the page's listeners, which may have flushed the machine or detached it.
    if (this.#state === state) this.#show(state, keepSelecting && state.input !== "");
  }

  /** Writes `text`, which may be empty, in place of any letters that a composing keyboard has put in the field. */
  #write(text: string): void {
    const replaced = this.composingKeyboard.takeLetters();
    if (text || replaced) this.#target.write(text, replaced);
  }

  #show(state: CompositionState, selecting = false, highlighted = 0): void {
    this.#state = state;
    this.#selecting = selecting;
    this.#highlighted = this.isComposing || selecting ? highlighted : -1;
    this.#target.show({ state, highlighted: this.#highlighted, digitsChoose: this.#digitsChoose });
  }
}
