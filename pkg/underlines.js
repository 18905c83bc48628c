import { Mirror, clip, linearTransform, make, overlap, transformed, viewport, watchPlace } from "./input-method.js";
import { isField, rangeIn, selectionOf } from "./fields.js";
// pkg/ui/surface.js
function ofField(field, changed, signal) {
	const mirror = new Mirror(field);
	let text = "";
	field.addEventListener("input", changed, { signal });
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
			if (!box) return;
			if (box.top < whole.top || box.bottom > whole.bottom) field.scrollTop += box.top - whole.top - field.clientHeight / 2;
			if (box.left < whole.left || box.right > whole.right) field.scrollLeft += box.left - whole.left - field.clientWidth / 2;
		}
	};
}
const INLINE = /^(a|abbr|b|bd[io]|cite|del|dfn|em|font|i|ins|label|mark|q|ruby|s|small|span|strong|su[bp]|time|u|wbr)$/;
const NOT_PROSE = /^(code|kbd|math|noscript|pre|samp|script|select|style|svg|template|textarea)$/;
function ofTree(root, changed, signal) {
	let known;
	const observer = new MutationObserver(() => {
		known = void 0;
		changed();
	});
	observer.observe(root, {
		childList: true,
		characterData: true,
		subtree: true
	});
	signal.addEventListener("abort", () => observer.disconnect());
	function current() {
		if (observer.takeRecords().length > 0) {
			known = void 0;
			queueMicrotask(changed);
		}
		if (known) return known;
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
				} else if (node.nodeType === Node.ELEMENT_NODE && !/^r[pt]$/.test(element.localName)) {
					const skipped = NOT_PROSE.test(element.localName) || element.contentEditable === "false" || element.className === "hanlattice-layer";
					const edge = INLINE.test(element.localName) && !skipped ? "" : "\n";
					found.text += edge;
					if (!skipped) walk(node);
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
				const middle = low + high + 1 >> 1;
				if (starts[middle] <= within) low = middle;
				else high = middle - 1;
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
	return isField(element) ? ofField(element, changed, signal) : ofTree(element, changed, signal);
}
// pkg/ui/underlines.js
const PAUSE = 200;
const MANY = 100;
const REACH = 3;
function followEdit(spans, before, after) {
	const shorter = Math.min(before.length, after.length);
	let [head, tail] = [0, 0];
	while (head < shorter && before[head] === after[head]) head++;
	while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
	const by = after.length - before.length;
	return spans.flatMap((span) => span.end <= head ? [span] : span.start >= before.length - tail ? [{
		...span,
		start: span.start + by,
		end: span.end + by
	}] : []);
}
var Underlines = class {
	layer = make("div", "layer", {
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
	#lines = make("div", "lines", {
		all: "unset",
		pointerEvents: "none"
	});
	#timer = 0;
	#frame = 0;
	#finding = false;
	constructor(element, options, signal) {
		this.#element = element;
		this.#options = options;
		this.#signal = signal;
		this.layer.append(this.#lines);
		this.surface = surfaceOf(element, () => this.#onChange(), signal);
		watchPlace(element, () => this.draw(), signal);
		element.ownerDocument.fonts.addEventListener("loadingdone", () => this.draw(), { signal });
		signal.addEventListener("abort", () => this.layer.remove());
		this.refresh(0);
	}
	catchUp() {
		const text = this.surface.read();
		if (text === this.text) return false;
		[this.found, this.text] = [followEdit(this.found, this.text, text), text];
		this.#options.onEdit();
		this.refresh(PAUSE);
		return true;
	}
	#onChange() {
		if (this.#signal.aborted) return;
		this.catchUp();
		this.draw();
	}
	refresh(delay = 0) {
		clearTimeout(this.#timer);
		this.#timer = window.setTimeout(async () => {
			if (this.#signal.aborted) return;
			if (this.#finding || this.#options.waits?.()) return this.refresh(PAUSE);
			this.catchUp();
			clearTimeout(this.#timer);
			const { text } = this;
			this.#finding = true;
			try {
				const found = await this.#options.find(text);
				if (this.#signal.aborted) return;
				this.catchUp();
				this.found = followEdit(found, text, this.text);
				this.active = this.found.find(({ start }) => start === this.active?.start);
				this.draw();
				if (text === this.text) this.#options.onFound?.(found);
			} catch (error) {
				if (!this.#signal.aborted) reportError(error);
			} finally {
				this.#finding = false;
			}
		}, delay);
	}
	#visible() {
		if (this.found.length === 0) return [];
		const [measure, shown, screen] = [
			this.surface.measure(),
			clip(this.#element),
			viewport(this.#element)
		];
		const height = screen.bottom - screen.top;
		const [top, bottom] = [Math.max(shown.top, screen.top - height), Math.min(shown.bottom, screen.bottom + height)];
		const firstPast = (edge) => {
			let [low, high] = [0, this.found.length];
			while (low < high) {
				const middle = low + high >> 1;
				if ((measure(this.found[middle])[0]?.bottom ?? edge) > edge) high = middle;
				else low = middle + 1;
			}
			return low;
		};
		return (this.found.length > MANY ? this.found.slice(firstPast(top), firstPast(bottom)) : this.found).flatMap((span) => measure(span).flatMap((whole) => {
			const box = overlap(whole, shown);
			return box.right > box.left && box.bottom > box.top && whole.bottom - box.bottom < 1 ? [[span, box]] : [];
		}));
	}
	placer() {
		const { left, top } = this.layer.getBoundingClientRect();
		const toLayer = linearTransform(this.layer).inverse().translate(-left, -top);
		return (element, onScreen) => {
			const box = transformed(toLayer, onScreen);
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
			this.catchUp();
			const [visible, place, { name, border }] = [
				this.#visible(),
				this.placer(),
				this.#options
			];
			const style = getComputedStyle(this.#element);
			this.layer.style.zIndex = style.zIndex;
			this.layer.style.setProperty(`--hanlattice-${name}`, style.getPropertyValue(`--hanlattice-${name}`));
			const line = ([span, box]) => {
				const background = span === this.active ? "color-mix(in srgb, currentColor 18%, transparent)" : "none";
				const color = `var(--hanlattice-${name}, ${name === "error" ? "#d92d20" : style.color})`;
				return place(make("div", name, {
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
		const visible = this.#visible();
		const within = (reach) => visible.find(([, box]) => x >= box.left - reach && x <= box.right + reach && y >= box.top - reach && y <= box.bottom + reach);
		return (within(0) ?? within(REACH))?.[0];
	}
	boxOf(span) {
		const [whole] = this.surface.measure()(span);
		const box = whole && overlap(overlap(whole, clip(this.#element)), viewport(this.#element));
		return box && box.right > box.left && box.bottom > box.top ? box : void 0;
	}
	reveal(span) {
		if (this.boxOf(span)) return;
		this.surface.reveal(span);
		const [[box], screen] = [this.surface.measure()(span), viewport(this.#element)];
		if (box && (box.top < screen.top || box.bottom > screen.bottom)) this.#element.ownerDocument.defaultView?.scrollBy({
			top: box.top - (screen.top + screen.bottom) / 2,
			behavior: "instant"
		});
	}
};
export { Underlines };
