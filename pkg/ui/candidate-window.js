// What an input method shows: the keys at the caret, and the candidates beside them.
import { ACCENTED, Floating, inPageLanguage, make } from "./floating.js";
import { linearTransform, viewport } from "./geometry.js";
const CANDIDATES = ["Candidates", "候选词", "候選字"];
const PAGES = [
    ["Previous page", "上一页", "上一頁"],
    ["Next page", "下一页", "下一頁"],
];
let windows = 0;
export class CandidateWindow {
    #field;
    #caret;
    #actions;
    #floating;
    #preedit = make("div", "preedit", {
        position: "fixed",
        whiteSpace: "pre",
        textDecoration: "underline",
        textUnderlineOffset: "0.15em",
        background: "inherit",
    });
    #list = make("div", "candidates", { display: "flex", flexWrap: "wrap" });
    #pagers;
    /** The field's attributes as they were, to put back. */
    #original = new Map();
    constructor(field, caret, lang, actions) {
        this.#field = field;
        this.#caret = caret;
        this.#actions = actions;
        this.#floating = new Floating(field, "window");
        this.#floating.root.lang = lang;
        this.#list.id = `hanlattice-candidates-${++windows}`;
        this.#list.setAttribute("role", "listbox");
        this.#pagers = [-1, 1].map((by, index) => Object.assign(make("button", "page", { all: "unset", padding: "6px 10px", cursor: "pointer" }, "‹›"[index]), {
            type: "button",
            tabIndex: -1,
            onclick: () => actions.turn(by),
        }));
        this.#floating.root.append(this.#preedit, make("div", "row", { display: "flex", alignItems: "center" }, this.#list, ...this.#pagers));
        // ARIA allows no other role on a textarea, nor aria-expanded.
        if (field.localName === "input")
            this.#set("role", "combobox");
        else if (field.localName !== "textarea" && !field.hasAttribute("role")) {
            this.#set("role", "textbox");
            this.#set("aria-multiline", "true");
        }
        this.#set("aria-autocomplete", "list");
        this.#set("aria-haspopup", "listbox");
        for (const name of ["autocomplete", "autocapitalize", "autocorrect"])
            this.#set(name, "off");
        this.hide();
    }
    contains(event) {
        return event.composedPath().includes(this.#floating.root);
    }
    #set(name, value) {
        if (!this.#original.has(name))
            this.#original.set(name, this.#field.getAttribute(name));
        if (value === null)
            this.#field.removeAttribute(name);
        else if (value !== this.#field.getAttribute(name))
            this.#field.setAttribute(name, value);
    }
    #option(text, index, active, numbered) {
        const option = make("div", "candidate", { padding: "6px 9px", borderRadius: "5px", cursor: "pointer", ...(active ? ACCENTED : {}) }, text);
        Object.assign(option, { id: `${this.#list.id}-${index}`, onclick: () => this.#actions.choose(index) });
        option.setAttribute("role", "option");
        option.setAttribute("aria-selected", String(active));
        if (numbered && index < 9) {
            const number = make("span", "number", { fontSize: "12px", marginRight: "4px" }, String(index + 1));
            number.setAttribute("aria-hidden", "true");
            option.prepend(number);
        }
        return option;
    }
    /** Shows `state` with the candidate `active` marked, and numbers the candidates if digits pick them. */
    show({ preedit, preeditCaret, candidates, page, hasNextPage }, active, numbered) {
        const caret = make("span", "caret", { borderLeft: "1px solid" });
        this.#preedit.replaceChildren(preedit.slice(0, preeditCaret), caret, preedit.slice(preeditCaret));
        this.#preedit.hidden = !preedit;
        const options = candidates.map(({ text }, index) => this.#option(text, index, index === active, numbered));
        this.#list.replaceChildren(...options);
        this.#list.setAttribute("aria-label", inPageLanguage(this.#field, CANDIDATES));
        this.#pagers.forEach((button, index) => {
            button.disabled = index === 0 ? page === 0 : !hasNextPage;
            button.style.opacity = button.disabled ? "0.35" : "1";
            button.setAttribute("aria-label", inPageLanguage(this.#field, PAGES[index]));
        });
        // Ids resolve within one shadow tree, and only what is inside a modal dialog can be touched.
        const [tree, { body, documentElement }] = [this.#field.getRootNode(), this.#field.ownerDocument];
        const outer = tree instanceof ShadowRoot ? tree : body === this.#field ? documentElement : body;
        this.#floating.open(this.#field.parentElement?.closest("dialog, main, [role=main]") ?? outer);
        this.#announce(options[active]?.id ?? null, true);
        this.place();
    }
    /** Lays the keys over the text at the caret, in the field's own type, and the candidates beside them. */
    place() {
        if (!this.#floating.isOpen)
            return;
        const [caret, { fontSize, fontFamily }] = [this.#caret.box, getComputedStyle(this.#field)];
        const { c, d } = linearTransform(this.#field);
        const size = Number.parseFloat(fontSize) * Math.hypot(c, d);
        this.#preedit.style.font = `${size}px/${Math.max(size, caret.bottom - caret.top)}px ${fontFamily}`;
        // The end of a long run of keys stays in sight.
        const left = Math.min(caret.left, viewport(this.#field).right - this.#preedit.offsetWidth - 4);
        Object.assign(this.#preedit.style, { left: `${left}px`, top: `${caret.top}px` });
        this.#floating.place(caret);
    }
    #announce(active, open) {
        this.#set("aria-activedescendant", active);
        this.#set("aria-controls", open ? this.#list.id : null);
        if (this.#field.localName === "input")
            this.#set("aria-expanded", String(open));
    }
    hide() {
        this.#floating.close();
        this.#caret.rest();
        this.#announce(null, false);
    }
    destroy() {
        this.hide();
        for (const [name, value] of this.#original)
            this.#set(name, value);
    }
}
