// The caret of an element that is typed into: where it is, and what comes before it.
import { isField, rangeIn, selectionOf } from "./editable.js";
import { Mirror } from "./mirror.js";
/** How much of the text before the caret is read. */
const CONTEXT = 200;
function boxOf(element, range) {
    const caret = range.cloneRange();
    caret.collapse(true);
    const { startContainer: node, startOffset: offset } = caret;
    // Between elements a range has no box, so that of a neighbour stands for it.
    const [after, before] = [node.childNodes[offset], node.childNodes[offset - 1]];
    const own = caret.getClientRects()[0];
    if (own)
        return own;
    if (after ?? before)
        caret.selectNode(after ?? before);
    const boxes = caret.getClientRects();
    const box = boxes[after ? 0 : boxes.length - 1] ??
        (node.getBoundingClientRect ? node : element).getBoundingClientRect();
    const left = before && !after ? box.right : box.left;
    const line = 1.4 * Number.parseFloat(getComputedStyle(element).fontSize);
    return { left, right: left, top: box.top, bottom: Math.min(box.bottom, box.top + line) };
}
export class Caret {
    #element;
    #mirror;
    constructor(element) {
        this.#element = element;
        this.#mirror = isField(element) ? new Mirror(element) : undefined;
    }
    get box() {
        const element = this.#element;
        const whole = element.getBoundingClientRect();
        let box;
        if (isField(element)) {
            const offset = element.selectionStart ?? 0;
            this.#mirror?.update();
            box = this.#mirror?.boxes(offset, offset + 1)[0];
        }
        else {
            const range = rangeIn(element);
            box = range && boxOf(element, range);
        }
        if (!box)
            return whole;
        const [left, height] = [Math.max(whole.left, Math.min(box.left, whole.right)), box.bottom - box.top];
        const top = Math.max(whole.top, Math.min(box.top, whole.bottom - height));
        return { left, right: left, top, bottom: top + height };
    }
    /** The end of the paragraph, up to the caret. */
    get before() {
        const element = this.#element;
        if (isField(element)) {
            const offset = element.selectionStart ?? 0;
            return element.value.slice(Math.max(0, offset - CONTEXT), offset);
        }
        const range = rangeIn(element)?.cloneRange();
        if (!range)
            return "";
        let block = range.startContainer;
        while (block !== element && block.parentNode && !/^(P|DIV|LI|H\d|TD|TH|PRE)$/.test(block.nodeName))
            block = block.parentNode;
        range.collapse(true);
        range.setStart(block, 0);
        return range.toString().slice(-CONTEXT);
    }
    /** Selects the `length` letters before it. */
    selectBack(length) {
        const element = this.#element;
        if (isField(element))
            element.setSelectionRange(Math.max(0, (element.selectionStart ?? 0) - length), element.selectionEnd);
        else if (rangeIn(element))
            for (let left = length; left > 0; left--)
                selectionOf(element)?.modify("extend", "backward", "character");
    }
    /** Takes what it measures with out of the page. */
    rest() {
        this.#mirror?.remove();
    }
}
