// The text of a field or of a tree of elements, with the place on the screen of any part of it.

import { firstPassing } from "../../base/sequences.js";
import { type Field, isField, selectedRange, selectionOf } from "../dom/editable.js";
import type { Box } from "../dom/geometry.js";
import { Mirror } from "../dom/mirror.js";

export interface Span {
  start: number;
  end: number;
}

export interface Surface {
  /** The text as it is now. Offsets are into the text that was last read. */
  read(): string;
  /** Gives a function that finds the boxes of a span, until the page next changes. */
  measurer(): (span: Span) => Box[];
  caretOffset(): number;
  select(span: Span): void;
  /** Scrolls a span into sight. */
  reveal(span: Span): void;
}

/** How often a field's value is compared. Less often would leave stale underlines for longer. */
const POLL_INTERVAL_MS = 400;

function fieldSurface(field: Field, changed: () => void, signal: AbortSignal): Surface {
  const mirror = new Mirror(field);
  let text = "";
  field.addEventListener("input", changed, { signal });
  // No event is sent when a script sets the value.
  const timer = setInterval(() => field.value === text || changed(), POLL_INTERVAL_MS);
  signal.addEventListener("abort", () => {
    clearInterval(timer);
    mirror.remove();
  });
  return {
    read() {
      text = field.value;
      return text;
    },
    measurer() {
      mirror.update();
      return ({ start, end }) => mirror.boxes(start, end);
    },
    caretOffset: () => field.selectionStart ?? 0,
    select: ({ start, end }) => field.setSelectionRange(start, end),
    reveal({ start, end }) {
      mirror.update();
      const [box] = mirror.boxes(start, end);
      const whole = field.getBoundingClientRect();
      if (!box) return;
      if (box.top < whole.top || box.bottom > whole.bottom)
        field.scrollTop += box.top - whole.top - field.clientHeight / 2;
      if (box.left < whole.left || box.right > whole.right)
        field.scrollLeft += box.left - whole.left - field.clientWidth / 2;
    },
  };
}

/** Elements across whose edges a sentence goes on. The edge of any other counts as a line break. */
const INLINE =
  /^(a|abbr|b|bd[io]|cite|del|dfn|em|font|i|ins|label|mark|q|ruby|s|small|span|strong|su[bp]|time|u|wbr)$/;
/** Elements whose text is left out. */
const NOT_PROSE = /^(code|kbd|math|noscript|pre|samp|script|select|style|svg|template|textarea)$/;

/** The readings above ruby text, which are left out without breaking the sentence. */
const RUBY_ANNOTATION = /^r[pt]$/;

function treeSurface(root: HTMLElement, changed: () => void, signal: AbortSignal): Surface {
  /** The tree's text, with its text nodes and the offset of each. It is dropped when the tree changes. */
  let snapshot: { nodes: Text[]; starts: number[]; text: string } | undefined;
  const observer = new MutationObserver(() => {
    snapshot = undefined;
    changed();
  });
  observer.observe(root, { childList: true, characterData: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());

  function currentSnapshot() {
    if (observer.takeRecords().length > 0) {
      snapshot = undefined;
      queueMicrotask(changed);
    }
    if (snapshot) return snapshot;
    const found = { nodes: [] as Text[], starts: [] as number[], text: "" };
    const walk = (parent: Node) => {
      for (let node = parent.firstChild; node; node = node.nextSibling) {
        const element = node as HTMLElement;
        if (node.nodeType === Node.TEXT_NODE) {
          found.nodes.push(node as Text);
          found.starts.push(found.text.length);
          found.text += node.nodeValue;
        } else if (node.nodeType === Node.ELEMENT_NODE && !RUBY_ANNOTATION.test(element.localName)) {
          const skipped =
            NOT_PROSE.test(element.localName) ||
            element.contentEditable === "false" ||
            element.className === "hanlattice-layer";
          const edge = INLINE.test(element.localName) && !skipped ? "" : "\n";
          found.text += edge;
          if (!skipped) walk(node);
          found.text += edge;
        }
      }
    };
    walk(root);
    snapshot = found;
    return found;
  }

  function rangeOf({ start, end }: Span): Range {
    const { nodes, starts } = currentSnapshot();
    const range = new Range();
    /** The place of `offset`, in the node that holds the character at `within`. */
    const point = (offset: number, within: number): [Text, number] => {
      const index = Math.max(0, firstPassing(starts, (start) => start > within) - 1);
      return [nodes[index], Math.max(0, Math.min(offset - starts[index], nodes[index].length))];
    };
    if (nodes.length > 0) {
      range.setStart(...point(start, start));
      range.setEnd(...point(end, end - 1));
    }
    return range;
  }

  return {
    read: () => currentSnapshot().text,
    measurer: () => (span) => [...rangeOf(span).getClientRects()],
    caretOffset() {
      const { nodes, starts, text } = currentSnapshot();
      const range = selectedRange(root);
      const index = range ? nodes.findIndex((node) => range.comparePoint(node, node.length) >= 0) : 0;
      return index < 0
        ? text.length
        : (starts[index] ?? 0) + (nodes[index] === range?.startContainer ? range.startOffset : 0);
    },
    select(span) {
      const { startContainer, startOffset, endContainer, endOffset } = rangeOf(span);
      selectionOf(root)?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
    },
    reveal: (span) =>
      rangeOf(span).startContainer.parentElement?.scrollIntoView({ block: "nearest", behavior: "instant" }),
  };
}

/** The surface of `element`, which calls `changed` whenever its text may have changed, until `signal` aborts. */
export function surfaceOf(element: HTMLElement, changed: () => void, signal: AbortSignal): Surface {
  return isField(element) ? fieldSurface(element, changed, signal) : treeSurface(element, changed, signal);
}
