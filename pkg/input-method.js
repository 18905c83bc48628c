import { object, partsOf } from "./common.js";
import { composing, editable, insert, isField, isLocked, rangeIn, room, selectionOf } from "./fields.js";
// pkg/layouts.js
const ZHUYIN = {
	zhuyin: [/^[a-z012589,./;-]/, /^[3467]$/],
	eten: [/^[a-z7890,./;'=-]/, /^[1234]$/],
	hsu: [/^[a-pr-z]/, /^[dfjs]$/]
};
const ADDRESS = /@|www\.|(https?|ftp):/;
const isZhuyin = (layout) => Object.hasOwn(ZHUYIN, layout);
function spells(layout, before, text) {
	if (isZhuyin(layout)) {
		const [symbols, tones] = ZHUYIN[layout];
		const open = [...before].reduce((open, key) => symbols.test(key) && !(open && tones.test(key)), false);
		return symbols.test(text) || (text === " " ? open : tones.test(text) && before !== "");
	}
	if (/^[a-z]/i.test(text)) return true;
	if (before === "") return false;
	return ADDRESS.test(before + text) && /^[\w.:/@?=&%#~+-]$/.test(text) || text === "'" || text === ";" && layout === "microsoft";
}
// pkg/ui/geometry.js
function* outwards(element) {
	for (let at = element; at;) {
		yield at;
		if (at.localName === "dialog" && at.matches(":modal")) return;
		at = at.assignedSlot ?? at.parentElement ?? at.getRootNode().host;
	}
}
function linearTransform(element) {
	let matrix = new DOMMatrix();
	for (const at of outwards(element)) {
		const { transform, rotate, scale, zoom } = getComputedStyle(at);
		const [x = 1, y = x] = (scale ?? "").split(" ").map(Number).filter(Boolean);
		matrix = new DOMMatrix().scale(Number(zoom) || 1).rotate(Number.parseFloat(rotate) || 0).scale(x, y).multiply(new DOMMatrix(transform || "none")).multiply(matrix);
	}
	return new DOMMatrix([
		matrix.a,
		matrix.b,
		matrix.c,
		matrix.d,
		0,
		0
	]);
}
function transformed(matrix, box) {
	const corners = [box.left, box.right].flatMap((x) => [box.top, box.bottom].map((y) => matrix.transformPoint({
		x,
		y
	})));
	const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
	return {
		left: Math.min(...xs),
		top: Math.min(...ys),
		right: Math.max(...xs),
		bottom: Math.max(...ys)
	};
}
function toScreen(element) {
	const [matrix, shown] = [linearTransform(element), element.getBoundingClientRect()];
	const own = transformed(matrix, {
		left: 0,
		top: 0,
		right: element.offsetWidth,
		bottom: element.offsetHeight
	});
	return new DOMMatrix().translate(shown.left - own.left, shown.top - own.top).multiply(matrix);
}
function overlap(a, b) {
	return {
		left: Math.max(a.left, b.left),
		top: Math.max(a.top, b.top),
		right: Math.min(a.right, b.right),
		bottom: Math.min(a.bottom, b.bottom)
	};
}
function clip(element) {
	let box = {
		left: -1e400,
		top: -1e400,
		right: 1e400,
		bottom: 1e400
	};
	for (const at of outwards(element)) {
		const { overflow, position } = getComputedStyle(at);
		if (/^(body|html)$/.test(at.localName)) break;
		if (overflow !== "visible" || /^(input|textarea)$/.test(at.localName)) box = overlap(box, at.getBoundingClientRect());
		if (position === "fixed") break;
	}
	return box;
}
function viewport(element) {
	const view = element.ownerDocument.defaultView ?? window;
	const { offsetLeft = 0, offsetTop = 0, width = view.innerWidth, height = view.innerHeight } = view.visualViewport ?? {};
	const keyboard = Reflect.get(view.navigator, "virtualKeyboard")?.boundingRect;
	const bottom = Math.min(offsetTop + height, keyboard?.height ? keyboard.top : 1e400);
	return {
		left: offsetLeft,
		top: offsetTop,
		right: offsetLeft + width,
		bottom
	};
}
function watchPlace(element, moved, signal) {
	const view = element.ownerDocument.defaultView;
	const keyboard = view ? Reflect.get(view.navigator, "virtualKeyboard") : void 0;
	for (const target of [
		view,
		view?.visualViewport,
		element.getRootNode(),
		keyboard
	]) for (const name of [
		"scroll",
		"resize",
		"geometrychange",
		"transitionend",
		"animationend"
	]) target?.addEventListener(name, moved, {
		signal,
		capture: true,
		passive: true
	});
	const observer = new ResizeObserver(moved);
	observer.observe(element);
	signal.addEventListener("abort", () => observer.disconnect());
}
// pkg/ui/floating.js
const THEME = [
	"text",
	"background",
	"border",
	"accent",
	"accent-text",
	"font"
];
const ACCENTED = {
	color: "var(--hanlattice-accent-text, #fff)",
	background: "var(--hanlattice-accent, #1a56b0)"
};
const GAP = 4;
function inPageLanguage(element, words) {
	const lang = element.ownerDocument.documentElement.lang || (element.closest("[lang]")?.getAttribute("lang") ?? "");
	return words[/^zh(?!.*hans).*(hant|tw|hk|mo)/i.test(lang) ? 2 : /^zh/i.test(lang) ? 1 : 0];
}
function make(tag, name, style, ...children) {
	const element = document.createElement(tag);
	element.className = `hanlattice-${name}`;
	Object.assign(element.style, style);
	element.append(...children);
	return element;
}
var Floating = class {
	root;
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
			overflowWrap: "anywhere"
		});
		this.root.popover = "manual";
		this.root.addEventListener("mousedown", (event) => event.preventDefault());
	}
	get isOpen() {
		return this.root.isConnected;
	}
	open(home) {
		if (this.isOpen) return;
		const style = getComputedStyle(this.#owner);
		for (const name of THEME) this.root.style.setProperty(`--hanlattice-${name}`, style.getPropertyValue(`--hanlattice-${name}`));
		home.append(this.root);
		if (this.isOpen) this.root.showPopover?.();
	}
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
};
// pkg/ui/candidate-window.js
const CANDIDATES = [
	"Candidates",
	"候选词",
	"候選字"
];
const PAGES = [[
	"Previous page",
	"上一页",
	"上一頁"
], [
	"Next page",
	"下一页",
	"下一頁"
]];
let windows = 0;
var CandidateWindow = class {
	#field;
	#caret;
	#actions;
	#floating;
	#preedit = make("div", "preedit", {
		position: "fixed",
		whiteSpace: "pre",
		textDecoration: "underline",
		textUnderlineOffset: "0.15em",
		background: "inherit"
	});
	#list = make("div", "candidates", {
		display: "flex",
		flexWrap: "wrap"
	});
	#pagers;
	#original = /* @__PURE__ */ new Map();
	constructor(field, caret, lang, actions) {
		this.#field = field;
		this.#caret = caret;
		this.#actions = actions;
		this.#floating = new Floating(field, "window");
		this.#floating.root.lang = lang;
		this.#list.id = `hanlattice-candidates-${++windows}`;
		this.#list.setAttribute("role", "listbox");
		this.#pagers = [-1, 1].map((by, index) => Object.assign(make("button", "page", {
			all: "unset",
			padding: "6px 10px",
			cursor: "pointer"
		}, "‹›"[index]), {
			type: "button",
			tabIndex: -1,
			onclick: () => actions.turn(by)
		}));
		this.#floating.root.append(this.#preedit, make("div", "row", {
			display: "flex",
			alignItems: "center"
		}, this.#list, ...this.#pagers));
		if (field.localName === "input") this.#set("role", "combobox");
		else if (field.localName !== "textarea" && !field.hasAttribute("role")) {
			this.#set("role", "textbox");
			this.#set("aria-multiline", "true");
		}
		this.#set("aria-autocomplete", "list");
		this.#set("aria-haspopup", "listbox");
		for (const name of [
			"autocomplete",
			"autocapitalize",
			"autocorrect"
		]) this.#set(name, "off");
		this.hide();
	}
	contains(event) {
		return event.composedPath().includes(this.#floating.root);
	}
	#set(name, value) {
		if (!this.#original.has(name)) this.#original.set(name, this.#field.getAttribute(name));
		if (value === null) this.#field.removeAttribute(name);
		else if (value !== this.#field.getAttribute(name)) this.#field.setAttribute(name, value);
	}
	#option(text, index, active, numbered) {
		const option = make("div", "candidate", {
			padding: "6px 9px",
			borderRadius: "5px",
			cursor: "pointer",
			...active ? ACCENTED : {}
		}, text);
		Object.assign(option, {
			id: `${this.#list.id}-${index}`,
			onclick: () => this.#actions.choose(index)
		});
		option.setAttribute("role", "option");
		option.setAttribute("aria-selected", String(active));
		if (numbered && index < 9) {
			const number = make("span", "number", {
				fontSize: "12px",
				marginRight: "4px"
			}, String(index + 1));
			number.setAttribute("aria-hidden", "true");
			option.prepend(number);
		}
		return option;
	}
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
		const [tree, { body, documentElement }] = [this.#field.getRootNode(), this.#field.ownerDocument];
		const outer = tree instanceof ShadowRoot ? tree : body === this.#field ? documentElement : body;
		this.#floating.open(this.#field.parentElement?.closest("dialog, main, [role=main]") ?? outer);
		this.#announce(options[active]?.id ?? null, true);
		this.place();
	}
	place() {
		if (!this.#floating.isOpen) return;
		const [caret, { fontSize, fontFamily }] = [this.#caret.box, getComputedStyle(this.#field)];
		const { c, d } = linearTransform(this.#field);
		const size = Number.parseFloat(fontSize) * Math.hypot(c, d);
		this.#preedit.style.font = `${size}px/${Math.max(size, caret.bottom - caret.top)}px ${fontFamily}`;
		const left = Math.min(caret.left, viewport(this.#field).right - this.#preedit.offsetWidth - 4);
		Object.assign(this.#preedit.style, {
			left: `${left}px`,
			top: `${caret.top}px`
		});
		this.#floating.place(caret);
	}
	#announce(active, open) {
		this.#set("aria-activedescendant", active);
		this.#set("aria-controls", open ? this.#list.id : null);
		if (this.#field.localName === "input") this.#set("aria-expanded", String(open));
	}
	hide() {
		this.#floating.close();
		this.#caret.rest();
		this.#announce(null, false);
	}
	destroy() {
		this.hide();
		for (const [name, value] of this.#original) this.#set(name, value);
	}
};
// pkg/ui/mirror.js
const LAYOUT = /^(font|padding|text-(align|indent|transform|spacing-trim|autospace|rendering)$|(letter|word)-spacing$|line-(height|break)$|tab-size$|direction$|word-break$|overflow-wrap$)/;
var Mirror = class {
	#field;
	#copy;
	#lines = [];
	#toScreen = new DOMMatrix();
	constructor(field) {
		this.#field = field;
		this.#copy = field.ownerDocument.createElement("div");
		this.#copy.style.cssText = "all:initial;position:fixed;top:0;left:0;height:0;overflow:hidden;visibility:hidden;box-sizing:border-box";
	}
	update() {
		const [field, copy, style] = [
			this.#field,
			this.#copy,
			getComputedStyle(this.#field)
		];
		for (const name of style) if (LAYOUT.test(name)) copy.style.setProperty(name, style.getPropertyValue(name));
		const multiline = field.localName === "textarea";
		const exact = (style.boxSizing === "border-box" ? [style.width] : [
			style.width,
			style.paddingLeft,
			style.paddingRight
		]).reduce((sum, part) => sum + (Number.parseFloat(part) || 0), 0);
		copy.style.width = `${field.clientWidth + exact - Math.round(exact)}px`;
		copy.style.whiteSpace = multiline ? style.whiteSpace : "pre";
		copy.lang = field.closest("[lang]")?.getAttribute("lang") ?? "";
		this.#setLines(field.value.split("\n"));
		if (!copy.isConnected) field.ownerDocument.documentElement.append(copy);
		const [origin, line] = [copy.getBoundingClientRect(), copy.children[0].getBoundingClientRect()];
		const padding = Number.parseFloat(style.paddingTop) + Number.parseFloat(style.paddingBottom);
		const centred = multiline ? 0 : (field.clientHeight - padding - line.height) / 2;
		this.#toScreen = toScreen(field).translate(field.clientLeft - field.scrollLeft - origin.left, field.clientTop - field.scrollTop - origin.top + centred);
	}
	#setLines(lines) {
		const [old, blocks] = [this.#lines, this.#copy.children];
		let [same, last] = [0, 0];
		while (same < Math.min(old.length, lines.length) && old[same] === lines[same]) same++;
		while (same + last < Math.min(old.length, lines.length) && old.at(-1 - last) === lines.at(-1 - last)) last++;
		for (let index = old.length - last; index > same; index--) blocks[index - 1].remove();
		const fresh = this.#copy.ownerDocument.createDocumentFragment();
		for (const line of lines.slice(same, lines.length - last)) {
			const block = fresh.appendChild(this.#copy.ownerDocument.createElement("div"));
			block.style.cssText = "all:unset;display:block";
			block.textContent = `${line}\u200b`;
		}
		this.#copy.insertBefore(fresh, blocks[same] ?? null);
		this.#lines = lines;
	}
	boxes(start, end) {
		let [line, offset] = [0, start];
		while (line < this.#lines.length - 1 && offset > this.#lines[line].length) offset -= this.#lines[line++].length + 1;
		const [text, range] = [this.#copy.children[line].firstChild, new Range()];
		range.setStart(text, Math.min(offset, text.length));
		range.setEnd(text, Math.min(offset + end - start, text.length));
		return [...range.getClientRects()].map((box) => transformed(this.#toScreen, box));
	}
	remove() {
		this.#copy.remove();
	}
};
// pkg/ui/caret.js
const CONTEXT = 200;
function boxOf(element, range) {
	const caret = range.cloneRange();
	caret.collapse(true);
	const { startContainer: node, startOffset: offset } = caret;
	const [after, before] = [node.childNodes[offset], node.childNodes[offset - 1]];
	const own = caret.getClientRects()[0];
	if (own) return own;
	if (after ?? before) caret.selectNode(after ?? before);
	const boxes = caret.getClientRects();
	const box = boxes[after ? 0 : boxes.length - 1] ?? (node.getBoundingClientRect ? node : element).getBoundingClientRect();
	const left = before && !after ? box.right : box.left;
	const line = 1.4 * Number.parseFloat(getComputedStyle(element).fontSize);
	return {
		left,
		right: left,
		top: box.top,
		bottom: Math.min(box.bottom, box.top + line)
	};
}
var Caret = class {
	#element;
	#mirror;
	constructor(element) {
		this.#element = element;
		this.#mirror = isField(element) ? new Mirror(element) : void 0;
	}
	get box() {
		const element = this.#element;
		const whole = element.getBoundingClientRect();
		let box;
		if (isField(element)) {
			const offset = element.selectionStart ?? 0;
			this.#mirror?.update();
			box = this.#mirror?.boxes(offset, offset + 1)[0];
		} else {
			const range = rangeIn(element);
			box = range && boxOf(element, range);
		}
		if (!box) return whole;
		const [left, height] = [Math.max(whole.left, Math.min(box.left, whole.right)), box.bottom - box.top];
		const top = Math.max(whole.top, Math.min(box.top, whole.bottom - height));
		return {
			left,
			right: left,
			top,
			bottom: top + height
		};
	}
	get before() {
		const element = this.#element;
		if (isField(element)) {
			const offset = element.selectionStart ?? 0;
			return element.value.slice(Math.max(0, offset - CONTEXT), offset);
		}
		const range = rangeIn(element)?.cloneRange();
		if (!range) return "";
		let block = range.startContainer;
		while (block !== element && block.parentNode && !/^(P|DIV|LI|H\d|TD|TH|PRE)$/.test(block.nodeName)) block = block.parentNode;
		range.collapse(true);
		range.setStart(block, 0);
		return range.toString().slice(-200);
	}
	selectBack(length) {
		const element = this.#element;
		if (isField(element)) element.setSelectionRange(Math.max(0, (element.selectionStart ?? 0) - length), element.selectionEnd);
		else if (rangeIn(element)) for (let left = length; left > 0; left--) selectionOf(element)?.modify("extend", "backward", "character");
	}
	rest() {
		this.#mirror?.remove();
	}
};
// pkg/ui/soft-keyboard.js
var SoftKeyboard = class {
	#receiver;
	#soft;
	#finished = "";
	#word;
	constructor(receiver) {
		this.#receiver = receiver;
	}
	release() {
		const held = this.#finished + (this.#word?.text ?? "");
		[this.#finished, this.#word] = ["", void 0];
		return held;
	}
	onKeyDown({ keyCode, key, code }) {
		this.#soft = keyCode === 229 && !code && key !== "Process";
	}
	onStart(resumes) {
		const touch = matchMedia("(pointer: coarse)").matches && !navigator.vendor.startsWith("Apple");
		if (!resumes && (this.#soft ?? touch)) this.#word = {
			text: "",
			keys: ""
		};
		else this.#receiver.settle();
	}
	onUpdate(text) {
		const word = this.#word;
		if (!word) return;
		if (/[^ -~]| ./.test(text)) return void this.#standAside();
		const keys = text.slice(0, this.#receiver.keysIn(text));
		let same = 0;
		while (same < keys.length && keys[same] === word.keys[same]) same++;
		this.#word = {
			text,
			keys
		};
		this.#receiver.edit(word.keys.length - same, keys.slice(same));
	}
	onEnd(text) {
		this.onUpdate(text);
		const word = this.#word;
		if (!word) return;
		[this.#finished, this.#word] = [this.#finished + text, void 0];
		for (const character of text.slice(word.keys.length)) this.#receiver.press(character);
	}
	#standAside() {
		this.release();
		this.#receiver.abandon();
	}
};
// pkg/ui/session.js
const CONTROL_MARKS = {
	",": "，",
	".": "。",
	";": "；"
};
const MOST_KEYS = 900;
const attached = /* @__PURE__ */ new WeakMap();
var Session = class {
	#field;
	#caret;
	#keyboard;
	#engine;
	#options;
	#window;
	#listeners = new AbortController();
	#state;
	#english = false;
	#active = 0;
	#selecting = false;
	#loneShift = false;
	#writing = false;
	#keyboardComposes = false;
	#place;
	constructor(field, engine, options, onDetach) {
		attached.get(field)?.detach();
		attached.set(field, this);
		this.#listeners.signal.addEventListener("abort", onDetach);
		this.#field = field;
		this.#engine = engine;
		this.#options = options;
		this.#state = engine.composition.state();
		this.#caret = new Caret(field);
		this.#window = new CandidateWindow(field, this.#caret, engine.lang, {
			choose: (index) => this.#choose(index),
			turn: (by) => this.#turn(by)
		});
		this.#keyboard = new SoftKeyboard({
			keysIn: (text) => [...text, "\0"].findIndex((key, at) => key === " " || !spells(engine.layout, text.slice(0, at), key)),
			edit: (removed, added) => this.#edit(removed, added),
			press: (text) => this.#onText(text) || this.#write(text),
			abandon: () => this.#show(engine.composition.clear()),
			settle: () => this.#settle()
		});
		this.#listen();
	}
	#listen() {
		const [field, { signal }] = [this.#field, this.#listeners];
		const on = (name, listener) => field.addEventListener(name, (event) => this.#writing || listener(event), {
			signal,
			capture: true
		});
		on("keydown", (event) => this.#onKeyDown(event));
		on("keyup", (event) => {
			if (event.key === "Shift" && this.#loneShift && !event.isComposing) this.english = !this.english;
			this.#loneShift = false;
		});
		on("keypress", (event) => {
			if (!isField(field) && this.#takesKeys && event.key.length === 1 && this.#spells(event.key)) event.stopImmediatePropagation();
		});
		on("beforeinput", (event) => this.#onBeforeInput(event));
		for (const name of ["compositionstart", "compositionend"]) {
			const note = () => {
				this.#keyboardComposes = name === "compositionstart";
			};
			field.addEventListener(name, note, {
				signal,
				capture: true
			});
		}
		on("compositionstart", ({ data }) => {
			const collapsed = isField(field) ? field.selectionStart === field.selectionEnd : rangeIn(field)?.collapsed;
			if (this.#takesKeys) this.#keyboard.onStart(Boolean(data && collapsed));
		});
		on("compositionupdate", ({ data }) => this.#keyboard.onUpdate(data));
		on("compositionend", ({ data }) => this.#keyboard.onEnd(data));
		on("input", () => this.#window.place());
		for (const name of ["paste", "blur"]) on(name, () => this.#settle());
		field.ownerDocument.addEventListener("pointerdown", (event) => this.#state.candidates.length === 0 || this.#window.contains(event) || this.#settle(), {
			signal,
			capture: true
		});
		watchPlace(field, () => this.#window.place(), signal);
	}
	get english() {
		return this.#english;
	}
	set english(english) {
		if (english === this.#english) return;
		this.#settle();
		this.#english = english;
		this.#options.onModeChange?.(english);
	}
	detach = () => {
		if (this.#listeners.signal.aborted) return;
		this.#settle();
		this.#listeners.abort();
		this.#window.destroy();
		this.#engine.composition.dispose();
	};
	get #composing() {
		return this.#state.input !== "";
	}
	get #digitsChoose() {
		return this.#selecting || this.#composing && !isZhuyin(this.#engine.layout);
	}
	get #takesKeys() {
		return !this.#english && !isLocked(this.#field) && (this.#composing || room(this.#field) > 0);
	}
	#show(state, selecting = false, active = 0) {
		this.#state = state;
		this.#selecting = selecting;
		this.#active = this.#composing || selecting ? active : -1;
		composing[this.#composing ? "add" : "delete"](this.#field);
		if (state.candidates.length > 0) this.#window.show(state, this.#active, this.#digitsChoose);
		else this.#window.hide();
	}
	#apply(state, selecting = false) {
		this.#state = state;
		this.#write(state.committed);
		if (this.#state === state) this.#show(state, selecting && state.input !== "");
	}
	#write(text) {
		const held = this.#keyboard.release();
		let written = text;
		if (text !== held) {
			this.#writing = true;
			try {
				this.#caret.selectBack(held.length);
				written = insert(this.#field, text, this.#place);
				if (this.#keyboardComposes) this.#field.dispatchEvent(new CompositionEvent("compositionend", {
					bubbles: true,
					composed: true,
					data: text
				}));
			} finally {
				this.#writing = false;
			}
		}
		if (written) this.#options.onCommit?.(written);
	}
	#finish() {
		const { composition } = this.#engine;
		this.#apply(isZhuyin(this.#engine.layout) ? composition.commit() : composition.commitRaw());
	}
	#settle() {
		this.#loneShift = false;
		if (this.#composing) this.#finish();
		this.#keyboard.release();
		this.#show(this.#engine.composition.clear());
	}
	#edit(removed, added) {
		const { composition } = this.#engine;
		if (!this.#composing) {
			composition.setContext(this.#caret.before);
			this.#place = rangeIn(this.#field)?.cloneRange();
		}
		for (let left = removed; left > 0; left--) composition.backspace();
		this.#show(added ? composition.type(added.slice(0, 1e3 - this.#state.input.length)) : composition.state());
	}
	#choose(index) {
		if (index < this.#state.candidates.length) this.#apply(this.#engine.composition.choose(index), this.#selecting);
	}
	#turn(by) {
		this.#show(this.#engine.composition.setPage(Math.max(0, this.#state.page + by)), this.#selecting);
	}
	#move(by) {
		const { composition } = this.#engine;
		const { candidates, page, hasNextPage } = this.#state;
		const next = this.#digitsChoose ? this.#active + by : 0;
		if (next >= candidates.length && hasNextPage) this.#show(composition.setPage(page + 1), true);
		else if (next < 0 && page > 0) this.#show(composition.setPage(page - 1), true, composition.state().candidates.length - 1);
		else this.#show(this.#state, true, Math.max(0, Math.min(next, candidates.length - 1)));
	}
	#backspace() {
		const { composition } = this.#engine;
		const { canUndo, caret, input } = this.#state;
		this.#apply(canUndo && caret === input.length ? composition.undo() : composition.backspace());
	}
	#enter() {
		if (this.#selecting) this.#choose(this.#active);
		else this.#finish();
	}
	#command({ key, shiftKey }) {
		const { composition } = this.#engine;
		const move = (by) => () => this.#show(composition.moveCaret(by));
		const forget = () => {
			this.#engine.forget(this.#state.candidates[this.#active].text);
			this.#show(composition.setPage(0));
		};
		const offered = {
			Escape: () => this.#apply(composition.clear()),
			ArrowDown: () => this.#move(1)
		};
		const selecting = {
			...offered,
			ArrowUp: () => this.#move(-1),
			PageDown: () => this.#turn(1),
			PageUp: () => this.#turn(-1),
			Enter: () => this.#enter()
		};
		const editing = {
			Backspace: () => this.#backspace(),
			Delete: shiftKey ? forget : () => this.#show(composition.delete())
		};
		const composing = {
			...selecting,
			...editing,
			ArrowLeft: move(-1),
			ArrowRight: move(1),
			Home: move(-1e400),
			End: move(1e400)
		};
		return (this.#composing ? composing : this.#selecting ? selecting : offered)[key];
	}
	#onKeyDown(event) {
		this.#loneShift = event.key === "Shift" && !event.ctrlKey && !event.altKey && !event.metaKey;
		this.#keyboard.onKeyDown(event);
		if (event.isComposing || event.keyCode === 229) return;
		const shortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
		const mark = event.ctrlKey && shortcut && isZhuyin(this.#engine.layout) && this.#takesKeys && CONTROL_MARKS[event.key];
		if (!mark && this.#state.candidates.length === 0) return;
		const punctuate = () => {
			this.#settle();
			this.#write(mark || "");
		};
		const command = mark ? punctuate : shortcut ? void 0 : this.#command(event);
		if (command) {
			event.preventDefault();
			event.stopImmediatePropagation();
			command();
		} else if (shortcut ? event.key.length === 1 : event.key === "Tab" || !this.#composing && event.key.length > 1 && event.key !== "Shift") this.#settle();
		else if (this.#composing && !isField(this.#field)) event.stopImmediatePropagation();
	}
	#onBeforeInput(event) {
		if (!this.#takesKeys || event.isComposing || !event.cancelable) return;
		const { inputType, data } = event;
		const cancel = () => {
			event.preventDefault();
			if (!isField(this.#field)) event.stopImmediatePropagation();
		};
		if (inputType === "insertText" && data && /^[ -~]+$/.test(data) && (data.length === 1 || /^[a-z]+$/.test(data))) {
			if (this.#onText(data)) cancel();
		} else if (this.#composing && /^(deleteContentBackward|insertLineBreak|insertParagraph)$/.test(inputType)) {
			cancel();
			if (inputType === "deleteContentBackward") this.#backspace();
			else this.#enter();
		} else this.#settle();
	}
	#spells(text) {
		const { layout } = this.#engine;
		if (this.#selecting && isZhuyin(layout) && /[ \d]/.test(text)) return false;
		return spells(layout, this.#state.input.slice(0, this.#state.caret), text);
	}
	#onText(text) {
		const { composition } = this.#engine;
		const choosing = this.#composing || this.#selecting;
		if (this.#spells(text)) {
			if (this.#state.input.length > MOST_KEYS) this.#apply(composition.commit());
			this.#write("");
			this.#edit(0, text);
		} else if (choosing && text === " ") this.#choose(this.#active);
		else if (this.#digitsChoose && /[1-9]/.test(text)) this.#choose(Number(text) - 1);
		else if (choosing && /[-=]/.test(text)) this.#turn(text === "=" ? 1 : -1);
		else {
			if (this.#composing) this.#apply(composition.commit());
			this.#show(composition.clear());
			const mark = /[\w ]/.test(text) || /[.,:]/.test(text) && /\d$/.test(this.#caret.before) ? text : this.#engine.punctuate(text, this.#caret.before);
			if (mark === text) return false;
			this.#write(mark);
		}
		return true;
	}
};
// pkg/input-method.js
function attachableConverter(converter) {
	const { lang, settings, children } = partsOf.get(converter);
	function attach(element, options) {
		const field = editable(element);
		const { layout = "pinyin", punctuation } = settings(options);
		const punctuate = (mark, context) => converter.convert(mark, {
			layout,
			punctuation,
			context
		})[0].text;
		const composition = converter.compose(options);
		const session = new Session(field, {
			composition,
			layout,
			lang,
			punctuate,
			forget: converter.forgetWord
		}, object(options), () => children.delete(session.detach));
		children.delete(composition.dispose);
		children.add(session.detach);
		return session;
	}
	return Object.assign(converter, { attach });
}
export { ACCENTED, Floating, Mirror, attachableConverter, clip, inPageLanguage, linearTransform, make, overlap, transformed, viewport, watchPlace };
