// The window of candidates beside a field. Its styles are set by script, which a strict CSP allows.
import { caretRectangle } from "./caret.js";
/** The window's own words, in English, Simplified and Traditional. */
const LABELS = [
    ["Candidates", "Previous page", "Next page"],
    ["候选词", "上一页", "下一页"],
    ["候選字", "上一頁", "下一頁"],
];
let windows = 0;
export class CandidateWindow {
    #field;
    #actions;
    #root;
    #preedit;
    #list;
    #pagers;
    /** The field's attributes as they were, to put back. */
    #original = new Map();
    constructor(field, lang, actions) {
        this.#field = field;
        this.#actions = actions;
        const page = field.closest("[lang]")?.getAttribute("lang") ?? "";
        const labels = LABELS[/^zh.*(hant|tw|hk|mo)/i.test(page) ? 2 : /^zh/i.test(page) ? 1 : 0];
        this.#root = this.#make("div", "window", {
            position: "fixed",
            inset: "auto",
            display: "none",
            zIndex: "2147483647",
            margin: "0",
            padding: "4px",
            width: "max-content",
            maxWidth: "calc(100vw - 18px)",
            font: "16px/1.5 system-ui, sans-serif",
            color: "var(--hanlattice-text, CanvasText)",
            background: "var(--hanlattice-background, Canvas)",
            border: "1px solid var(--hanlattice-border, #8888)",
            borderRadius: "8px",
            boxShadow: "0 4px 18px #0003",
            userSelect: "none",
            overflowWrap: "anywhere",
        });
        this.#root.lang = lang;
        this.#root.popover = "manual";
        // The field must keep the focus, and with it a phone's keyboard.
        this.#root.addEventListener("mousedown", (event) => event.preventDefault());
        this.#preedit = this.#make("div", "preedit", {
            padding: "0 8px",
            fontSize: "14px",
            whiteSpace: "pre-wrap",
        });
        this.#list = this.#make("div", "candidates", { display: "flex", flexWrap: "wrap" });
        this.#list.id = `hanlattice-candidates-${++windows}`;
        this.#list.setAttribute("role", "listbox");
        this.#list.setAttribute("aria-label", labels[0]);
        this.#pagers = [-1, 1].map((by, index) => {
            const button = this.#make("button", "page", { all: "unset", padding: "6px 10px", cursor: "pointer" });
            Object.assign(button, {
                type: "button",
                tabIndex: -1,
                textContent: "‹›"[index],
                onclick: () => actions.turn(by),
            });
            button.setAttribute("aria-label", labels[index + 1]);
            return button;
        });
        const row = this.#make("div", "row", { display: "flex", alignItems: "center" });
        row.append(this.#list, ...this.#pagers);
        this.#root.append(this.#preedit, row);
        // ARIA allows no other role on a textarea, nor aria-expanded.
        if (field.localName === "input")
            this.#set("role", "combobox");
        this.#set("aria-autocomplete", "list");
        this.#set("aria-haspopup", "listbox");
        for (const name of ["autocomplete", "autocapitalize", "autocorrect"])
            this.#set(name, "off");
        this.hide();
    }
    #make(tag, name, style) {
        const element = this.#field.ownerDocument.createElement(tag);
        element.className = `hanlattice-${name}`;
        Object.assign(element.style, style);
        return element;
    }
    #set(name, value) {
        if (!this.#original.has(name))
            this.#original.set(name, this.#field.getAttribute(name));
        if (value === null)
            this.#field.removeAttribute(name);
        else
            this.#field.setAttribute(name, value);
    }
    /** Shows `state` with the candidate `active` marked, and numbers the candidates if digits pick them. */
    show(state, active, numbered) {
        const caret = this.#make("span", "caret", { borderLeft: "1px solid" });
        this.#preedit.replaceChildren(state.preedit.slice(0, state.preeditCaret), caret, state.preedit.slice(state.preeditCaret));
        this.#preedit.hidden = !state.preedit;
        const options = state.candidates.map(({ text }, index) => {
            const marked = {
                color: "var(--hanlattice-accent-text, #fff)",
                background: "var(--hanlattice-accent, #1a56b0)",
            };
            const option = this.#make("div", "candidate", {
                padding: "6px 9px",
                borderRadius: "5px",
                cursor: "pointer",
                ...(index === active ? marked : {}),
            });
            Object.assign(option, { id: `${this.#list.id}-${index}`, onclick: () => this.#actions.choose(index) });
            option.setAttribute("role", "option");
            option.setAttribute("aria-selected", String(index === active));
            if (numbered && index < 9) {
                const number = this.#make("span", "number", { fontSize: "12px", marginRight: "4px" });
                number.textContent = String(index + 1);
                number.setAttribute("aria-hidden", "true");
                option.append(number);
            }
            option.append(text);
            return option;
        });
        this.#list.replaceChildren(...options);
        this.#pagers.forEach((button, index) => {
            button.disabled = index === 0 ? state.page === 0 : !state.hasNextPage;
            button.style.opacity = button.disabled ? "0.35" : "1";
        });
        if (!this.#root.isConnected) {
            // Ids resolve within one shadow tree, and only what is inside a modal dialog can be touched.
            const tree = this.#field.getRootNode();
            const home = this.#field.closest("dialog, main, [role=main]") ??
                (tree instanceof ShadowRoot ? tree : this.#field.ownerDocument.body);
            home.append(this.#root);
            this.#root.style.display = "block";
            this.#root.showPopover?.();
        }
        this.#announce(options[active]?.id ?? null, true);
        this.place();
    }
    /** Moves the window to the caret: below it, or above where there is no room. */
    place() {
        if (!this.#root.isConnected)
            return;
        const [caret, size] = [caretRectangle(this.#field), this.#root.getBoundingClientRect()];
        const view = this.#field.ownerDocument.defaultView?.visualViewport;
        const [right, bottom] = view
            ? [view.offsetLeft + view.width, view.offsetTop + view.height]
            : [innerWidth, innerHeight];
        const above = caret.bottom + size.height + 4 > bottom && caret.top > size.height + 4;
        this.#root.style.left = `${Math.max(4, Math.min(caret.left - 12, right - size.width - 4))}px`;
        this.#root.style.top = `${above ? caret.top - size.height - 4 : caret.bottom + 4}px`;
    }
    #announce(active, open) {
        this.#set("aria-activedescendant", active);
        this.#set("aria-controls", open ? this.#list.id : null);
        if (this.#field.localName === "input")
            this.#set("aria-expanded", String(open));
    }
    hide() {
        this.#root.remove();
        this.#announce(null, false);
    }
    destroy() {
        this.#root.remove();
        for (const [name, value] of this.#original)
            this.#set(name, value);
    }
}
