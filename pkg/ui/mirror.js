// Where the text of an input or a textarea is. No browser tells, so it is laid out again in a hidden copy.
import { toScreen, transformed } from "./geometry.js";
/** The styles that decide where text falls. */
const LAYOUT = /^(font|padding|text-(align|indent|transform|spacing-trim|autospace|rendering)$|(letter|word)-spacing$|line-(height|break)$|tab-size$|direction$|word-break$|overflow-wrap$)/;
export class Mirror {
    #field;
    #copy;
    /** The field's lines. Each is a block of the copy, so that an edit lays out only its own. */
    #lines = [];
    #toScreen = new DOMMatrix();
    constructor(field) {
        this.#field = field;
        this.#copy = field.ownerDocument.createElement("div");
        this.#copy.style.cssText =
            "all:initial;position:fixed;top:0;left:0;height:0;overflow:hidden;visibility:hidden;box-sizing:border-box";
    }
    /** Takes up the field's text, style and place as they are now. */
    update() {
        const [field, copy, style] = [this.#field, this.#copy, getComputedStyle(this.#field)];
        for (const name of style)
            if (LAYOUT.test(name))
                copy.style.setProperty(name, style.getPropertyValue(name));
        const multiline = field.localName === "textarea";
        // clientWidth is rounded, and a fraction of a pixel can move a character to the next line.
        const parts = style.boxSizing === "border-box" ? [style.width] : [style.width, style.paddingLeft, style.paddingRight];
        const exact = parts.reduce((sum, part) => sum + (Number.parseFloat(part) || 0), 0);
        copy.style.width = `${field.clientWidth + exact - Math.round(exact)}px`;
        copy.style.whiteSpace = multiline ? style.whiteSpace : "pre";
        copy.lang = field.closest("[lang]")?.getAttribute("lang") ?? "";
        this.#setLines(field.value.split("\n"));
        if (!copy.isConnected)
            field.ownerDocument.documentElement.append(copy);
        const [origin, line] = [copy.getBoundingClientRect(), copy.children[0].getBoundingClientRect()];
        const padding = Number.parseFloat(style.paddingTop) + Number.parseFloat(style.paddingBottom);
        const centred = multiline ? 0 : (field.clientHeight - padding - line.height) / 2;
        this.#toScreen = toScreen(field).translate(field.clientLeft - field.scrollLeft - origin.left, field.clientTop - field.scrollTop - origin.top + centred);
    }
    #setLines(lines) {
        const [old, blocks] = [this.#lines, this.#copy.children];
        let [same, last] = [0, 0];
        while (same < Math.min(old.length, lines.length) && old[same] === lines[same])
            same++;
        while (same + last < Math.min(old.length, lines.length) && old.at(-1 - last) === lines.at(-1 - last))
            last++;
        for (let index = old.length - last; index > same; index--)
            blocks[index - 1].remove();
        const fresh = this.#copy.ownerDocument.createDocumentFragment();
        for (const line of lines.slice(same, lines.length - last)) {
            const block = fresh.appendChild(this.#copy.ownerDocument.createElement("div"));
            block.style.cssText = "all:unset;display:block";
            // An empty line, and the caret at the end of any, need something to measure.
            block.textContent = `${line}\u200b`;
        }
        this.#copy.insertBefore(fresh, blocks[same] ?? null);
        this.#lines = lines;
    }
    /** The boxes on the screen of a part of one line. */
    boxes(start, end) {
        let [line, offset] = [0, start];
        while (line < this.#lines.length - 1 && offset > this.#lines[line].length)
            offset -= this.#lines[line++].length + 1;
        const [text, range] = [this.#copy.children[line].firstChild, new Range()];
        range.setStart(text, Math.min(offset, text.length));
        range.setEnd(text, Math.min(offset + end - start, text.length));
        return [...range.getClientRects()].map((box) => transformed(this.#toScreen, box));
    }
    remove() {
        this.#copy.remove();
    }
}
