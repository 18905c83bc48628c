// A box that floats beside some text. Its styles are set by script, which a strict CSP allows.
import { viewport } from "./geometry.js";
/** The CSS variables that theme everything drawn here. */
const THEME = ["text", "background", "border", "accent", "accent-text", "font"];
export const ACCENTED = {
    color: "var(--hanlattice-accent-text, #fff)",
    background: "var(--hanlattice-accent, #1a56b0)",
};
/** Pixels between the box and the text, and between the box and the edge of the screen. */
const GAP = 4;
/** `words` in the language of the page that `element` is in. */
export function inPageLanguage(element, words) {
    const lang = element.ownerDocument.documentElement.lang || (element.closest("[lang]")?.getAttribute("lang") ?? "");
    return words[/^zh(?!.*hans).*(hant|tw|hk|mo)/i.test(lang) ? 2 : /^zh/i.test(lang) ? 1 : 0];
}
export function make(tag, name, style, ...children) {
    const element = document.createElement(tag);
    element.className = `hanlattice-${name}`;
    Object.assign(element.style, style);
    element.append(...children);
    return element;
}
export class Floating {
    root;
    /** The element that it belongs to, and takes its theme from. */
    #owner;
    constructor(owner, name) {
        this.#owner = owner;
        this.root = make("div", name, {
            position: "fixed",
            inset: "auto",
            display: "block",
            zIndex: "2147483647",
            boxSizing: "border-box",
            margin: "0",
            padding: "4px",
            width: "max-content",
            maxWidth: "calc(100vw - 8px)",
            font: "16px/1.5 var(--hanlattice-font, system-ui, sans-serif)",
            textAlign: "start",
            whiteSpace: "normal",
            color: "var(--hanlattice-text, CanvasText)",
            background: "var(--hanlattice-background, Canvas)",
            border: "1px solid var(--hanlattice-border, #8888)",
            borderRadius: "8px",
            boxShadow: "0 4px 18px #0003",
            userSelect: "none",
            overflowWrap: "anywhere",
        });
        this.root.popover = "manual";
        // The field must keep the focus, and with it a phone's keyboard.
        this.root.addEventListener("mousedown", (event) => event.preventDefault());
    }
    get isOpen() {
        return this.root.isConnected;
    }
    /** Shows it as a child of `home`, above all else. */
    open(home) {
        if (this.isOpen)
            return;
        const style = getComputedStyle(this.#owner);
        for (const name of THEME)
            this.root.style.setProperty(`--hanlattice-${name}`, style.getPropertyValue(`--hanlattice-${name}`));
        home.append(this.root);
        if (this.isOpen)
            this.root.showPopover?.();
    }
    /** Moves it below `text`, or above where there is no room, and in any case onto the screen. */
    place(text) {
        const [{ width, height }, screen] = [this.root.getBoundingClientRect(), viewport(this.#owner)];
        const fits = text.bottom + GAP + height <= screen.bottom || text.top - GAP - height < screen.top;
        const top = Math.min(fits ? text.bottom + GAP : text.top - GAP - height, screen.bottom - height);
        this.root.style.left = `${Math.max(screen.left + GAP, Math.min(text.left - 12, screen.right - width - GAP))}px`;
        this.root.style.top = `${Math.max(screen.top, top)}px`;
    }
    close() {
        this.root.remove();
    }
}
