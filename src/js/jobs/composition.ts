import * as check from "../base/arguments.js";
import type { Disposable } from "../load/types.js";
import type * as wasm from "../wasm/converter-glue.js";
import { FlatReader } from "./flat.js";
import { Handle } from "./handle.js";

export interface Candidate {
  text: string;
  /** A sentence converts all the keys, a word the first of them or those at the caret; a next word is offered after a commit. */
  kind: "sentence" | "word" | "next";
}

/** All that an input method shows. */
export interface CompositionState {
  /** The keys typed, and the caret among them. */
  input: string;
  caret: number;
  /** The parts already chosen, then the other keys with spaces between their syllables. */
  preedit: string;
  preeditCaret: number;
  /** What committing would write. */
  text: string;
  /** One page of candidates. Pages count from zero. */
  candidates: Candidate[];
  page: number;
  hasNextPage: boolean;
  canUndo: boolean;
  /** What this action wrote, for you to insert. Mostly "". */
  committed: string;
}

/** One text field's input method. Each action returns the state after it. */
export interface Composition extends Disposable {
  /** The state after the last action. */
  state(): CompositionState;
  /** Inserts keys at the caret. */
  type(keys: string): CompositionState;
  /** Deletes the key before the caret. */
  backspace(): CompositionState;
  /** Deletes the key after the caret. */
  delete(): CompositionState;
  /** Moves the caret by a number of keys; ±Infinity goes to an end. Inside the keys, the candidates are then for the word there. */
  moveCaret(by: number): CompositionState;
  /** Turns to a page of candidates, or to the last if there are fewer. */
  setPage(page: number): CompositionState;
  /** Chooses a candidate of the page. If no keys are left after it, this commits; a choice at the caret keeps the rest. */
  choose(index: number): CompositionState;
  /** Undoes the last choice. */
  undo(): CompositionState;
  /** Writes the parts chosen and the best conversion of the rest. */
  commit(): CompositionState;
  /** Writes the parts chosen and the other keys as they were typed. */
  commitRaw(): CompositionState;
  /** Drops the keys, the choices and any next words. */
  clear(): CompositionState;
  /** Says what text stands before the keys. A commit adds to it by itself. */
  setContext(text: string): CompositionState;
}

/** Farther than any caret can move, and small enough for the wasm to add to an offset in 32 bits. */
const MAX_DISTANCE = 2 ** 30;
/** Rust keeps the last 200 characters of a context, which are at most this many UTF-16 units. */
const MAX_CONTEXT_LENGTH = 400;

function checkDistance(by: number): number {
  if (!Number.isInteger(by) && Math.abs(by) !== Infinity) check.invalid("the distance", "a whole number", by);
  return Math.max(-MAX_DISTANCE, Math.min(by, MAX_DISTANCE));
}

/** In the order of Rust's `CandidateKind`. */
const KINDS = ["sentence", "word", "next"] as const;

/** Reads what `flatten` in src/wasm/composition.rs has written. */
function readState(written: string): CompositionState {
  const flat = new FlatReader(written);
  return {
    input: flat.text(),
    caret: flat.integer(),
    preedit: flat.text(),
    preeditCaret: flat.integer(),
    text: flat.text(),
    candidates: flat.list(() => ({ text: flat.text(), kind: KINDS[flat.integer()] })),
    page: flat.integer(),
    hasNextPage: flat.integer() > 0,
    canUndo: flat.integer() > 0,
    committed: flat.text(),
  };
}

/** @internal Gives the wasm's composition its public shape. Each action that may learn a word goes through `saving`. */
export function wrapComposition(
  inner: wasm.Composition,
  onDispose: () => void,
  saving: <T>(state: T) => T,
): Composition {
  const handle = new Handle(inner, onDispose);
  return {
    dispose: handle.dispose,
    state: () => readState(handle.inner.state()),
    type: (keys) => readState(handle.inner.type_keys(check.text(keys, "the keys"))),
    backspace: () => readState(handle.inner.backspace()),
    delete: () => readState(handle.inner.delete()),
    moveCaret: (by) => readState(handle.inner.move_caret(checkDistance(by))),
    setPage: (page) => readState(handle.inner.set_page(check.count(page, "the page"))),
    choose: (index) => saving(readState(handle.inner.choose(check.count(index, "the index")))),
    undo: () => readState(handle.inner.undo()),
    commit: () => saving(readState(handle.inner.commit())),
    commitRaw: () => saving(readState(handle.inner.commit_raw())),
    clear: () => readState(handle.inner.clear()),
    setContext: (text) => readState(handle.inner.set_context(check.text(text).slice(-MAX_CONTEXT_LENGTH))),
  };
}
