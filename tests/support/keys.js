// Drives the key machine with no DOM: a string stands for the field, and the composition is a real one.

import { join } from "node:path";
import { rolldown } from "rolldown";
import { converterInternals } from "../../pkg/common.js";
import { root } from "./index.js";

/** The package exports nothing of src/js/keys, so it is compiled from its source. */
async function importSource(name) {
  const bundle = await rolldown({ input: join(root, "src/js", name), tsconfig: false });
  const [{ code }] = (await bundle.generate()).output;
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}
const { KeyMachine } = await importSource("keys/machine.ts");
const { createComposer } = await importSource("keys/composer.ts");

/** A field whose caret is always at its end, attached to the converter `ime`. */
export class TextField {
  text = "";
  locked = false;
  maxLength = Infinity;
  view;
  modeChanges = [];
  /** The names of the keys that the machine left for the page to act on. */
  passed = [];

  constructor(ime, options) {
    const composer = createComposer(ime, converterInternals.get(ime), { learn: false, ...options });
    this.machine = new KeyMachine(composer, {
      isLocked: () => this.locked,
      isFull: () => this.text.length >= this.maxLength,
      textBeforeCaret: () => this.text,
      markPlace() {},
      write: (text, replaced) => {
        if (!this.text.endsWith(replaced)) throw new Error(`${this.text} does not end in ${replaced}`);
        this.text = this.text.slice(0, this.text.length - replaced.length) + text;
      },
      show: (view) => {
        this.view = view;
      },
      onModeChange: (english) => this.modeChanges.push(english),
    });
  }

  get preedit() {
    return this.view.state.preedit;
  }

  get candidates() {
    return this.view.state.candidates.map(({ text }) => text);
  }

  /** Types text, presses the keys in braces, such as `{Enter}` or `{control+z}`, and gives the field's text. */
  press(sequence) {
    for (const [character, braced] of sequence.matchAll(/\{(.+?)\}|./gu)) {
      const modifiers = braced?.split("+") ?? [character];
      const key = { name: modifiers.pop(), ...Object.fromEntries(modifiers.map((name) => [name, true])) };
      const isCommand = this.machine.isCommand(key);
      this.machine.keyDown(key);
      if (!isCommand && braced) this.passed.push(braced);
      if (!isCommand && !braced && !this.machine.insertText(character)) this.text += character;
      this.machine.keyUp(key);
    }
    return this.text;
  }
}
