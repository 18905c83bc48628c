// Makes a text field an input method: which key does what, and how text reaches the field.
import { invalid } from "./arguments.js";
import { CandidateWindow } from "./candidate-window.js";
import { isZhuyin, spells } from "./layouts.js";
/** @internal */
export function checkField(field) {
    const typed = field?.localName === "textarea" ||
        (field?.localName === "input" && ["text", "search"].includes(field.type));
    if (!typed)
        invalid("the element", "a textarea, or an input of type text or search", field);
}
/** A field has one input method, so attaching again replaces it. */
const attached = /* @__PURE__ */ new WeakMap();
/** @internal */
export class Session {
    #field;
    #engine;
    #options;
    #window;
    #listeners = new AbortController();
    #state;
    #english = false;
    #active = 0;
    /** Digits are keys on the zhuyin keyboard, and text after a commit, until ↓ makes them choose. */
    #selecting = false;
    #loneShift = false;
    #writing = false;
    constructor(field, engine, options, onDetach) {
        attached.get(field)?.detach();
        attached.set(field, this);
        this.#listeners.signal.addEventListener("abort", onDetach);
        this.#field = field;
        this.#engine = engine;
        this.#options = options;
        this.#state = engine.composition.state();
        this.#window = new CandidateWindow(field, engine.lang, {
            choose: (index) => this.#choose(index),
            turn: (by) => this.#turn(by),
        });
        const { signal } = this.#listeners;
        const on = (name, listener) => field.addEventListener(name, listener, { signal, capture: true });
        on("keydown", (event) => this.#onKeyDown(event));
        on("keyup", (event) => {
            if (event.key === "Shift" && this.#loneShift && !event.isComposing)
                this.english = !this.english;
            this.#loneShift = false;
        });
        on("beforeinput", (event) => this.#onBeforeInput(event));
        // Whatever takes the typist elsewhere leaves the keys in the field, so that nothing is lost.
        for (const name of ["compositionstart", "pointerdown", "paste", "blur"])
            on(name, () => this.#settle());
        for (const name of ["scroll", "resize"]) {
            field.ownerDocument.defaultView?.addEventListener(name, () => this.#window.place(), {
                signal,
                capture: true,
                passive: true,
            });
        }
    }
    get english() {
        return this.#english;
    }
    set english(english) {
        if (english === this.#english)
            return;
        this.#settle();
        this.#english = english;
        this.#options.onModeChange?.(english);
    }
    detach = () => {
        if (this.#listeners.signal.aborted)
            return;
        this.#settle();
        this.#listeners.abort();
        this.#window.destroy();
        this.#engine.composition.dispose();
    };
    get #composing() {
        return this.#state.input !== "";
    }
    get #digitsChoose() {
        return this.#selecting || (this.#composing && !isZhuyin(this.#engine.layout));
    }
    get #before() {
        const caret = this.#field.selectionStart ?? 0;
        return this.#field.value.slice(Math.max(0, caret - 200), caret);
    }
    #show(state, selecting = false, active = 0) {
        this.#state = state;
        this.#selecting = selecting;
        this.#active = this.#composing || selecting ? active : -1;
        if (state.candidates.length > 0)
            this.#window.show(state, this.#active, this.#digitsChoose);
        else
            this.#window.hide();
    }
    /** Shows the state after an action, first writing whatever the action committed. */
    #apply(state, selecting = false) {
        this.#state = state;
        if (state.committed)
            this.#write(state.committed);
        if (this.#state === state)
            this.#show(state, selecting && state.input !== "");
    }
    #write(text) {
        const field = this.#field;
        const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
        const focused = field.getRootNode().activeElement === field && field.ownerDocument.hasFocus();
        this.#writing = true;
        try {
            // Only execCommand enters the field's undo history; selecting again makes this a step of its own.
            field.setSelectionRange(start, end);
            if (!focused || !field.ownerDocument.execCommand("insertText", false, text)) {
                field.setRangeText(text, start, end, "end");
                field.dispatchEvent(new InputEvent("input", { bubbles: true, composed: true, inputType: "insertText", data: text }));
            }
        }
        finally {
            this.#writing = false;
        }
        this.#options.onCommit?.(text);
    }
    #settle() {
        this.#loneShift = false;
        if (this.#composing)
            this.#apply(this.#engine.composition.commitRaw());
        this.#show(this.#engine.composition.clear());
    }
    #choose(index) {
        if (index < this.#state.candidates.length)
            this.#apply(this.#engine.composition.choose(index), this.#selecting);
    }
    #turn(by) {
        this.#show(this.#engine.composition.setPage(Math.max(0, this.#state.page + by)), this.#selecting);
    }
    #move(by) {
        const { composition } = this.#engine;
        const { candidates, page, hasNextPage } = this.#state;
        const next = this.#digitsChoose ? this.#active + by : 0;
        if (next >= candidates.length && hasNextPage)
            this.#show(composition.setPage(page + 1), true);
        else if (next < 0 && page > 0)
            this.#show(composition.setPage(page - 1), true, composition.state().candidates.length - 1);
        else
            this.#show(this.#state, true, Math.max(0, Math.min(next, candidates.length - 1)));
    }
    #backspace() {
        const { composition } = this.#engine;
        const { canUndo, caret, input } = this.#state;
        this.#show(canUndo && caret === input.length ? composition.undo() : composition.backspace());
    }
    #enter() {
        const { composition } = this.#engine;
        if (this.#selecting)
            this.#choose(this.#active);
        else
            this.#apply(isZhuyin(this.#engine.layout) ? composition.commit() : composition.commitRaw());
    }
    /** What a key that types nothing does now, if anything. */
    #command({ key, shiftKey }) {
        const { composition } = this.#engine;
        const move = (by) => () => this.#show(composition.moveCaret(by));
        const forget = () => {
            this.#engine.forget(this.#state.candidates[this.#active].text);
            this.#show(composition.setPage(0));
        };
        const offered = { Escape: () => this.#show(composition.clear()), ArrowDown: () => this.#move(1) };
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
        const commands = this.#composing
            ? composing
            : this.#selecting
                ? selecting
                : offered;
        return commands[key];
    }
    #onKeyDown(event) {
        this.#loneShift = event.key === "Shift" && !event.ctrlKey && !event.altKey && !event.metaKey;
        if (event.isComposing || event.keyCode === 229 || this.#state.candidates.length === 0)
            return;
        const shortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
        const command = shortcut ? undefined : this.#command(event);
        if (command) {
            // The page must not take this Enter for "send", nor this Escape for "close".
            event.preventDefault();
            event.stopImmediatePropagation();
            command();
        }
        else if (shortcut ? event.key.length === 1 : !this.#composing && event.key.length > 1 && event.key !== "Shift") {
            this.#settle();
        }
    }
    /** Characters are taken here, not on keydown, because a touch keyboard names no keys. */
    #onBeforeInput(event) {
        if (this.#writing || this.#english || event.isComposing || !event.cancelable)
            return;
        const { inputType, data } = event;
        if (inputType === "insertText" &&
            data &&
            /^[ -~]+$/.test(data) &&
            (data.length === 1 || /^[a-z]+$/.test(data))) {
            if (this.#onText(data))
                event.preventDefault();
        }
        else if (this.#composing &&
            /^(deleteContentBackward|insertLineBreak|insertParagraph)$/.test(inputType)) {
            event.preventDefault();
            if (inputType === "deleteContentBackward")
                this.#backspace();
            else
                this.#enter();
        }
        else {
            this.#settle();
        }
    }
    /** Whether `text` is a key of the layout just now. */
    #spells(text) {
        const { layout } = this.#engine;
        if (this.#selecting && isZhuyin(layout) && /[ \d]/.test(text))
            return false;
        return spells(layout, this.#state.input.slice(0, this.#state.caret), text);
    }
    /** Handles typed text, and says whether the field should now leave it out. */
    #onText(text) {
        const { composition } = this.#engine;
        const choosing = this.#composing || this.#selecting;
        if (this.#spells(text)) {
            // A composition has a limit; rather than refuse a key, write out what there is.
            if (this.#state.input.length > 900)
                this.#apply(composition.commit());
            if (!this.#composing)
                composition.setContext(this.#before);
            this.#show(composition.type(text));
        }
        else if (choosing && text === " ")
            this.#choose(this.#active);
        else if (this.#digitsChoose && /[1-9]/.test(text))
            this.#choose(Number(text) - 1);
        else if (choosing && /[-=]/.test(text))
            this.#turn(text === "=" ? 1 : -1);
        else {
            if (this.#composing)
                this.#apply(composition.commit());
            this.#show(composition.clear());
            // A mark after a digit may be part of 3.14 or 12:30.
            const plain = /[\w ]/.test(text) || (/[.,:]/.test(text) && /\d$/.test(this.#before));
            const mark = plain ? text : this.#engine.punctuate(text, this.#before);
            if (mark === text)
                return false;
            this.#write(mark);
        }
        return true;
    }
}
