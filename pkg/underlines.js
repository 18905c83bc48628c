import { Mirror, clipBox, commonEnds, createElement, firstPassing, intersection, isEmpty, linearTransform, transformBox, visibleViewport, watchPosition } from "./input-method.js";
import { isField, selectedRange, selectionOf } from "./fields.js";
// pkg/ui/overlay/surface.js
const POLL_INTERVAL_MS = 400;
function fieldSurface(field, changed, signal) {
	const mirror = new Mirror(field);
	let text = "";
	field.addEventListener("input", changed, { signal });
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
			if (box.top < whole.top || box.bottom > whole.bottom) field.scrollTop += box.top - whole.top - field.clientHeight / 2;
			if (box.left < whole.left || box.right > whole.right) field.scrollLeft += box.left - whole.left - field.clientWidth / 2;
		}
	};
}
const INLINE = /^(a|abbr|b|bd[io]|cite|del|dfn|em|font|i|ins|label|mark|q|ruby|s|small|span|strong|su[bp]|time|u|wbr)$/;
const NOT_PROSE = /^(code|kbd|math|noscript|pre|samp|script|select|style|svg|template|textarea)$/;
const RUBY_ANNOTATION = /^r[pt]$/;
function treeSurface(root, changed, signal) {
	let snapshot;
	const observer = new MutationObserver(() => {
		snapshot = void 0;
		changed();
	});
	observer.observe(root, {
		childList: true,
		characterData: true,
		subtree: true
	});
	signal.addEventListener("abort", () => observer.disconnect());
	function currentSnapshot() {
		if (observer.takeRecords().length > 0) {
			snapshot = void 0;
			queueMicrotask(changed);
		}
		if (snapshot) return snapshot;
		const found = {
			nodes: [],
			starts: [],
			text: ""
		};
		const walk = (parent) => {
			for (let node = parent.firstChild; node; node = node.nextSibling) {
				const element = node;
				if (node.nodeType === Node.TEXT_NODE) {
					found.nodes.push(node);
					found.starts.push(found.text.length);
					found.text += node.nodeValue;
				} else if (node.nodeType === Node.ELEMENT_NODE && !RUBY_ANNOTATION.test(element.localName)) {
					const skipped = NOT_PROSE.test(element.localName) || element.contentEditable === "false" || element.className === "hanlattice-layer";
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
	function rangeOf({ start, end }) {
		const { nodes, starts } = currentSnapshot();
		const range = new Range();
		const point = (offset, within) => {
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
			return index < 0 ? text.length : (starts[index] ?? 0) + (nodes[index] === range?.startContainer ? range.startOffset : 0);
		},
		select(span) {
			const { startContainer, startOffset, endContainer, endOffset } = rangeOf(span);
			selectionOf(root)?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
		},
		reveal: (span) => rangeOf(span).startContainer.parentElement?.scrollIntoView({
			block: "nearest",
			behavior: "instant"
		})
	};
}
function surfaceOf(element, changed, signal) {
	return isField(element) ? fieldSurface(element, changed, signal) : treeSurface(element, changed, signal);
}
// pkg/ui/overlay/underlines.js
const EDIT_PAUSE_MS = 200;
const MAX_SPANS_MEASURED = 100;
const HIT_MARGIN = 3;
function shiftSpans(spans, before, after) {
	const { prefix, suffix } = commonEnds(before, after);
	const by = after.length - before.length;
	return spans.flatMap((span) => {
		if (span.end <= prefix) return [span];
		return span.start >= before.length - suffix ? [{
			...span,
			start: span.start + by,
			end: span.end + by
		}] : [];
	});
}
var Underlines = class {
	layer = createElement("div", "layer", {
		all: "unset",
		position: "absolute",
		width: "0",
		height: "0"
	});
	surface;
	text = "";
	found = [];
	active;
	#element;
	#options;
	#signal;
	#lines = createElement("div", "lines", {
		all: "unset",
		pointerEvents: "none"
	});
	#timer = 0;
	#frame = 0;
	#isFinding = false;
	constructor(element, options, signal) {
		this.#element = element;
		this.#options = options;
		this.#signal = signal;
		this.layer.append(this.#lines);
		this.surface = surfaceOf(element, () => this.#onChange(), signal);
		watchPosition(element, () => this.draw(), signal);
		element.ownerDocument.fonts.addEventListener("loadingdone", () => this.draw(), { signal });
		signal.addEventListener("abort", () => this.layer.remove());
		this.refresh(0);
	}
	followEdits() {
		const text = this.surface.read();
		if (text === this.text) return false;
		this.found = shiftSpans(this.found, this.text, text);
		this.text = text;
		this.#options.onEdit();
		this.refresh(EDIT_PAUSE_MS);
		return true;
	}
	#onChange() {
		if (this.#signal.aborted) return;
		this.followEdits();
		this.draw();
	}
	refresh(delay = 0) {
		clearTimeout(this.#timer);
		this.#timer = window.setTimeout(async () => {
			if (this.#signal.aborted) return;
			if (this.#isFinding || this.#options.shouldWait?.()) return this.refresh(EDIT_PAUSE_MS);
			this.followEdits();
			clearTimeout(this.#timer);
			const { text } = this;
			this.#isFinding = true;
			try {
				const found = await this.#options.find(text);
				if (this.#signal.aborted) return;
				this.followEdits();
				this.found = shiftSpans(found, text, this.text);
				this.active = this.found.find(({ start }) => start === this.active?.start);
				this.draw();
				if (text === this.text) this.#options.onFound?.(found);
			} catch (error) {
				if (!this.#signal.aborted) reportError(error);
			} finally {
				this.#isFinding = false;
			}
		}, delay);
	}
	#visibleBoxes() {
		if (this.found.length === 0) return [];
		const measure = this.surface.measurer();
		const shown = clipBox(this.#element);
		const screen = visibleViewport(this.#element);
		const height = screen.bottom - screen.top;
		const top = Math.max(shown.top, screen.top - height);
		const bottom = Math.min(shown.bottom, screen.bottom + height);
		const firstPast = (edge) => firstPassing(this.found, (span) => (measure(span)[0]?.bottom ?? edge) > edge);
		return (this.found.length > MAX_SPANS_MEASURED ? this.found.slice(firstPast(top), firstPast(bottom)) : this.found).flatMap((span) => measure(span).flatMap((whole) => {
			const box = intersection(whole, shown);
			return !isEmpty(box) && whole.bottom - box.bottom < 1 ? [[span, box]] : [];
		}));
	}
	positioner() {
		const { left, top } = this.layer.getBoundingClientRect();
		const toLayer = linearTransform(this.layer).inverse().translate(-left, -top);
		return (element, onScreen) => {
			const box = transformBox(toLayer, onScreen);
			const size = {
				width: `${box.right - box.left}px`,
				height: `${box.bottom - box.top}px`
			};
			Object.assign(element.style, {
				position: "absolute",
				left: `${box.left}px`,
				top: `${box.top}px`,
				...size
			});
			return element;
		};
	}
	draw() {
		this.#frame ||= requestAnimationFrame(() => {
			this.#frame = 0;
			if (this.#signal.aborted) return;
			if (!this.#element.isConnected) return this.layer.remove();
			if (this.layer.parentNode !== this.#element.parentNode) this.#element.after(this.layer);
			this.followEdits();
			const visible = this.#visibleBoxes();
			const place = this.positioner();
			const { name, border } = this.#options;
			const style = getComputedStyle(this.#element);
			this.layer.style.zIndex = style.zIndex;
			this.layer.style.setProperty(`--hanlattice-${name}`, style.getPropertyValue(`--hanlattice-${name}`));
			const line = ([span, box]) => {
				const background = span === this.active ? "color-mix(in srgb, currentColor 18%, transparent)" : "none";
				const color = `var(--hanlattice-${name}, ${name === "error" ? "#d92d20" : style.color})`;
				return place(createElement("div", name, {
					all: "unset",
					borderBottom: border,
					color,
					background
				}), box);
			};
			this.#lines.replaceChildren(...visible.map(line));
			this.#options.onDraw();
		});
	}
	at({ clientX: x, clientY: y }) {
		const visible = this.#visibleBoxes();
		const within = (margin) => visible.find(([, box]) => x >= box.left - margin && x <= box.right + margin && y >= box.top - margin && y <= box.bottom + margin);
		return (within(0) ?? within(HIT_MARGIN))?.[0];
	}
	boxOf(span) {
		const [whole] = this.surface.measurer()(span);
		const box = whole && intersection(intersection(whole, clipBox(this.#element)), visibleViewport(this.#element));
		return box && !isEmpty(box) ? box : void 0;
	}
	reveal(span) {
		if (this.boxOf(span)) return;
		this.surface.reveal(span);
		const [box] = this.surface.measurer()(span);
		const screen = visibleViewport(this.#element);
		if (box && (box.top < screen.top || box.bottom > screen.bottom)) this.#element.ownerDocument.defaultView?.scrollBy({
			top: box.top - (screen.top + screen.bottom) / 2,
			behavior: "instant"
		});
	}
};
export { Underlines };
