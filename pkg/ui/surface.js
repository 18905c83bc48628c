// The text of a field or of a tree of elements, with the place on the screen of any part of it.
import { isField, rangeIn, selectionOf } from "./editable.js";
import { Mirror } from "./mirror.js";
function ofField(field, changed, signal) {
    const mirror = new Mirror(field);
    let text = "";
    field.addEventListener("input", changed, { signal });
    // Nothing tells of a value that a script sets.
    const timer = setInterval(() => field.value === text || changed(), 400);
    signal.addEventListener("abort", () => {
        clearInterval(timer);
        mirror.remove();
    });
    return {
        read() {
            text = field.value;
            return text;
        },
        measure() {
            mirror.update();
            return ({ start, end }) => mirror.boxes(start, end);
        },
        caret: () => field.selectionStart ?? 0,
        select: ({ start, end }) => field.setSelectionRange(start, end),
        reveal({ start, end }) {
            mirror.update();
            const [[box], whole] = [mirror.boxes(start, end), field.getBoundingClientRect()];
            if (!box)
                return;
            if (box.top < whole.top || box.bottom > whole.bottom)
                field.scrollTop += box.top - whole.top - field.clientHeight / 2;
            if (box.left < whole.left || box.right > whole.right)
                field.scrollLeft += box.left - whole.left - field.clientWidth / 2;
        },
    };
}
/** Elements that do not break a line of prose, and those that hold none. */
const INLINE = /^(a|abbr|b|bd[io]|cite|del|dfn|em|font|i|ins|label|mark|q|ruby|s|small|span|strong|su[bp]|time|u|wbr)$/;
const NOT_PROSE = /^(code|kbd|math|noscript|pre|samp|script|select|style|svg|template|textarea)$/;
function ofTree(root, changed, signal) {
    /** Each text node with its offset, and the text; or nothing once the tree has changed. */
    let known;
    const observer = new MutationObserver(() => {
        known = undefined;
        changed();
    });
    observer.observe(root, { childList: true, characterData: true, subtree: true });
    signal.addEventListener("abort", () => observer.disconnect());
    function current() {
        if (observer.takeRecords().length > 0) {
            known = undefined;
            queueMicrotask(changed);
        }
        if (known)
            return known;
        const found = { nodes: [], starts: [], text: "" };
        const walk = (parent) => {
            for (let node = parent.firstChild; node; node = node.nextSibling) {
                const element = node;
                if (node.nodeType === Node.TEXT_NODE) {
                    found.nodes.push(node);
                    found.starts.push(found.text.length);
                    found.text += node.nodeValue;
                }
                else if (node.nodeType === Node.ELEMENT_NODE && !/^r[pt]$/.test(element.localName)) {
                    const skipped = NOT_PROSE.test(element.localName) ||
                        element.contentEditable === "false" ||
                        element.className === "hanlattice-layer";
                    const edge = INLINE.test(element.localName) && !skipped ? "" : "\n";
                    found.text += edge;
                    if (!skipped)
                        walk(node);
                    found.text += edge;
                }
            }
        };
        walk(root);
        known = found;
        return found;
    }
    function rangeOf({ start, end }) {
        const [{ nodes, starts }, range] = [current(), new Range()];
        const point = (offset, within) => {
            let [low, high] = [0, nodes.length - 1];
            while (low < high) {
                const middle = (low + high + 1) >> 1;
                if (starts[middle] <= within)
                    low = middle;
                else
                    high = middle - 1;
            }
            return [nodes[low], Math.max(0, Math.min(offset - starts[low], nodes[low].length))];
        };
        if (nodes.length > 0) {
            range.setStart(...point(start, start));
            range.setEnd(...point(end, end - 1));
        }
        return range;
    }
    return {
        read: () => current().text,
        measure: () => (span) => [...rangeOf(span).getClientRects()],
        caret() {
            const [{ nodes, starts, text }, range] = [current(), rangeIn(root)];
            const index = range ? nodes.findIndex((node) => range.comparePoint(node, node.length) >= 0) : 0;
            return index < 0
                ? text.length
                : (starts[index] ?? 0) + (nodes[index] === range?.startContainer ? range.startOffset : 0);
        },
        select(span) {
            const { startContainer, startOffset, endContainer, endOffset } = rangeOf(span);
            selectionOf(root)?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
        },
        reveal: (span) => rangeOf(span).startContainer.parentElement?.scrollIntoView({ block: "nearest", behavior: "instant" }),
    };
}
/** The surface of `element`, which calls `changed` when its text may have, until `signal` aborts. */
export function surfaceOf(element, changed, signal) {
    return isField(element) ? ofField(element, changed, signal) : ofTree(element, changed, signal);
}
