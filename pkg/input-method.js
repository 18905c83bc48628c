import { converterInternals, object } from "./common.js";
import { editableOf, insert, isField, isLocked, ownComposing, remainingLength, selectedRange, selectionOf } from "./fields.js";
// pkg/keys/composer.js
function createComposer(converter, { bindings, withDefaults }, options) {
	const { layout = "pinyin", punctuation } = withDefaults(options);
	return {
		composition: converter.compose(options),
		isZhuyin: bindings.is_zhuyin(layout),
		takesKey: (before, keys) => bindings.takes_key(layout, before, keys),
		punctuate: (mark, context) => converter.convert(mark, {
			layout,
			punctuation,
			context
		})[0].text,
		forgetWord: converter.forgetWord
	};
}
// pkg/base/sequences.js
function commonEnds(a, b) {
	const shorter = Math.min(a.length, b.length);
	let prefix = 0;
	let suffix = 0;
	while (prefix < shorter && a[prefix] === b[prefix]) prefix++;
	while (prefix + suffix < shorter && a.at(-1 - suffix) === b.at(-1 - suffix)) suffix++;
	return {
		prefix,
		suffix
	};
}
function firstPassing(items, test) {
	let low = 0;
	let high = items.length;
	while (low < high) {
		const middle = low + high >> 1;
		if (test(items[middle])) high = middle;
		else low = middle + 1;
	}
	return low;
}
// pkg/keys/composing-keyboard.js
const FROM_INPUT_METHOD = /[^ -~]| ./;
var ComposingKeyboard = class {
	#receiver;
	#finishedLetters = "";
	#word;
	constructor(receiver) {
		this.#receiver = receiver;
	}
	takeLetters() {
		const letters = this.#finishedLetters + (this.#word?.text ?? "");
		this.#finishedLetters = "";
		this.#word = void 0;
		return letters;
	}
	startWord() {
		this.#word = {
			text: "",
			keys: ""
		};
	}
	updateWord(text) {
		const word = this.#word;
		if (!word) return;
		if (FROM_INPUT_METHOD.test(text)) {
			this.takeLetters();
			this.#receiver.dropKeys();
			return;
		}
		const keys = text.slice(0, this.#receiver.countLeadingKeys(text));
		const unchanged = commonEnds(keys, word.keys).prefix;
		this.#word = {
			text,
			keys
		};
		this.#receiver.editKeys(word.keys.length - unchanged, keys.slice(unchanged));
	}
	endWord(text) {
		this.updateWord(text);
		const word = this.#word;
		if (!word) return;
		this.#finishedLetters += text;
		this.#word = void 0;
		for (const character of text.slice(word.keys.length)) this.#receiver.typeCharacter(character);
	}
};
// pkg/keys/machine.js
const CONTROL_MARKS = {
	",": "，",
	".": "。",
	";": "；"
};
const MAX_KEYS = 1e3;
const AUTO_COMMIT_KEYS = 900;
const TYPED_KEYS = /^([ -~]|[a-z]+)$/;
const isShortcut = ({ control, meta, altGraph }) => Boolean((control || meta) && !altGraph);
const isCharacter = ({ name }) => name.length === 1;
var KeyMachine = class {
	composingKeyboard;
	#composer;
	#composition;
	#target;
	#state;
	#english = false;
	#selecting = false;
	#highlighted = 0;
	#shiftAlone = false;
	constructor(composer, target) {
		this.#composer = composer;
		this.#composition = composer.composition;
		this.#target = target;
		this.#state = this.#composition.state();
		this.composingKeyboard = new ComposingKeyboard({
			countLeadingKeys: (text) => {
				let count = 0;
				while (count < text.length && text[count] !== " " && composer.takesKey(text.slice(0, count), text[count])) count++;
				return count;
			},
			editKeys: (removed, added) => this.#editKeys(removed, added),
			typeCharacter: (character) => this.#type(character) || this.#write(character),
			dropKeys: () => this.#show(this.#composition.clear())
		});
	}
	get english() {
		return this.#english;
	}
	set english(english) {
		if (english === this.#english) return;
		this.flush();
		this.#english = english;
		this.#target.onModeChange(english);
	}
	get isComposing() {
		return this.#state.input !== "";
	}
	get hasCandidates() {
		return this.#state.candidates.length > 0;
	}
	get isActive() {
		return !this.#english && !this.#target.isLocked() && (this.isComposing || !this.#target.isFull());
	}
	get #digitsChoose() {
		return this.#selecting || this.isComposing && !this.#composer.isZhuyin;
	}
	joinsComposition(text) {
		if (this.#selecting && this.#composer.isZhuyin && /[ \d]/.test(text)) return false;
		return this.#composer.takesKey(this.#state.input.slice(0, this.#state.caret), text);
	}
	isCommand(key) {
		return this.#commandFor(key) !== void 0;
	}
	keyDown(key) {
		this.#shiftAlone = key.name === "Shift" && !key.control && !key.alt && !key.meta;
		const command = this.#commandFor(key);
		if (command) command();
		else if (this.hasCandidates && this.#interrupts(key)) this.flush();
	}
	keyUp(key) {
		if (key.name === "Shift" && this.#shiftAlone && !key.handledBySystem) this.english = !this.english;
		this.#shiftAlone = false;
	}
	insertText(text) {
		if (!this.isActive) return false;
		if (TYPED_KEYS.test(text)) return this.#type(text);
		this.flush();
		return false;
	}
	backspace() {
		const { canUndo, caret, input } = this.#state;
		this.#apply(canUndo && caret === input.length ? this.#composition.undo() : this.#composition.backspace());
	}
	enter() {
		if (this.#selecting) this.choose(this.#highlighted);
		else this.#commitUnchosen();
	}
	choose(index) {
		if (index < this.#state.candidates.length) this.#apply(this.#composition.choose(index), this.#selecting);
	}
	turnPage(by) {
		this.#show(this.#composition.setPage(Math.max(0, this.#state.page + by)), this.#selecting);
	}
	flush() {
		this.#shiftAlone = false;
		if (this.isComposing) this.#commitUnchosen();
		this.composingKeyboard.takeLetters();
		this.#show(this.#composition.clear());
	}
	#commandFor(key) {
		if (key.handledBySystem) return void 0;
		if (isShortcut(key)) return this.#controlMarkFor(key);
		if (!this.hasCandidates) return void 0;
		const composition = this.#composition;
		const whileOffered = {
			Escape: () => this.#apply(composition.clear()),
			ArrowDown: () => this.#moveHighlight(1)
		};
		const whileSelecting = {
			...whileOffered,
			ArrowUp: () => this.#moveHighlight(-1),
			PageDown: () => this.turnPage(1),
			PageUp: () => this.turnPage(-1),
			Enter: () => this.enter()
		};
		const whileComposing = {
			...whileSelecting,
			Backspace: () => this.backspace(),
			Delete: () => key.shift ? this.#forgetHighlighted() : this.#show(composition.delete()),
			ArrowLeft: () => this.#show(composition.moveCaret(-1)),
			ArrowRight: () => this.#show(composition.moveCaret(1)),
			Home: () => this.#show(composition.moveCaret(-1e400)),
			End: () => this.#show(composition.moveCaret(1e400))
		};
		return (this.isComposing ? whileComposing : this.#selecting ? whileSelecting : whileOffered)[key.name];
	}
	#controlMarkFor(key) {
		const mark = CONTROL_MARKS[key.name];
		if (!mark || !key.control || !this.#composer.isZhuyin || !this.isActive) return void 0;
		return () => {
			this.flush();
			this.#write(mark);
		};
	}
	#interrupts(key) {
		if (key.handledBySystem) return false;
		if (isShortcut(key)) return isCharacter(key);
		return key.name === "Tab" || !this.isComposing && !isCharacter(key) && key.name !== "Shift";
	}
	#type(text) {
		const isChoosing = this.isComposing || this.#selecting;
		if (this.joinsComposition(text)) this.#addKeys(text);
		else if (isChoosing && text === " ") this.choose(this.#highlighted);
		else if (this.#digitsChoose && /[1-9]/.test(text)) this.choose(Number(text) - 1);
		else if (isChoosing && /[-=]/.test(text)) this.turnPage(text === "=" ? 1 : -1);
		else return this.#commitBefore(text);
		return true;
	}
	#addKeys(keys) {
		if (this.#state.input.length > AUTO_COMMIT_KEYS) this.#apply(this.#composition.commit());
		this.#write("");
		this.#editKeys(0, keys);
	}
	#editKeys(removed, added) {
		const composition = this.#composition;
		if (!this.isComposing) {
			composition.setContext(this.#target.textBeforeCaret());
			this.#target.markPlace();
		}
		for (let left = removed; left > 0; left--) composition.backspace();
		const room = MAX_KEYS - this.#state.input.length;
		this.#show(added ? composition.type(added.slice(0, room)) : composition.state());
	}
	#commitBefore(text) {
		if (this.isComposing) this.#apply(this.#composition.commit());
		this.#show(this.#composition.clear());
		if (/[\w ]/.test(text)) return false;
		const context = this.#target.textBeforeCaret();
		if (/[.,:]/.test(text) && /\d$/.test(context)) return false;
		const mark = this.#composer.punctuate(text, context);
		if (mark !== text) this.#write(mark);
		return mark !== text;
	}
	#commitUnchosen() {
		this.#apply(this.#composer.isZhuyin ? this.#composition.commit() : this.#composition.commitRaw());
	}
	#moveHighlight(by) {
		const { candidates, page, hasNextPage } = this.#state;
		const next = this.#digitsChoose ? this.#highlighted + by : 0;
		if (next >= candidates.length && hasNextPage) this.#show(this.#composition.setPage(page + 1), true);
		else if (next < 0 && page > 0) {
			const previous = this.#composition.setPage(page - 1);
			this.#show(previous, true, previous.candidates.length - 1);
		} else this.#show(this.#state, true, Math.max(0, Math.min(next, candidates.length - 1)));
	}
	#forgetHighlighted() {
		this.#composer.forgetWord(this.#state.candidates[this.#highlighted].text);
		this.#show(this.#composition.setPage(0));
	}
	#apply(state, keepSelecting = false) {
		this.#state = state;
		this.#write(state.committed);
		if (this.#state === state) this.#show(state, keepSelecting && state.input !== "");
	}
	#write(text) {
		const replaced = this.composingKeyboard.takeLetters();
		if (text || replaced) this.#target.write(text, replaced);
	}
	#show(state, selecting = false, highlighted = 0) {
		this.#state = state;
		this.#selecting = selecting;
		this.#highlighted = this.isComposing || selecting ? highlighted : -1;
		this.#target.show({
			state,
			highlighted: this.#highlighted,
			digitsChoose: this.#digitsChoose
		});
	}
};
// pkg/ui/dom/geometry.js
function* selfAndAncestors(element) {
	for (let at = element; at;) {
		yield at;
		if (at.localName === "dialog" && at.matches(":modal")) return;
		at = at.assignedSlot ?? at.parentElement ?? at.getRootNode().host;
	}
}
function linearTransform(element) {
	let matrix = new DOMMatrix();
	for (const at of selfAndAncestors(element)) {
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
function transformBox(matrix, box) {
	const corners = [box.left, box.right].flatMap((x) => [box.top, box.bottom].map((y) => matrix.transformPoint({
		x,
		y
	})));
	const xs = corners.map(({ x }) => x);
	const ys = corners.map(({ y }) => y);
	return {
		left: Math.min(...xs),
		top: Math.min(...ys),
		right: Math.max(...xs),
		bottom: Math.max(...ys)
	};
}
function toScreen(element) {
	const matrix = linearTransform(element);
	const shown = element.getBoundingClientRect();
	const own = transformBox(matrix, {
		left: 0,
		top: 0,
		right: element.offsetWidth,
		bottom: element.offsetHeight
	});
	return new DOMMatrix().translate(shown.left - own.left, shown.top - own.top).multiply(matrix);
}
const isEmpty = (box) => !(box.right > box.left && box.bottom > box.top);
function intersection(a, b) {
	return {
		left: Math.max(a.left, b.left),
		top: Math.max(a.top, b.top),
		right: Math.min(a.right, b.right),
		bottom: Math.min(a.bottom, b.bottom)
	};
}
function clipBox(element) {
	let box = {
		left: -1e400,
		top: -1e400,
		right: 1e400,
		bottom: 1e400
	};
	for (const at of selfAndAncestors(element)) {
		const { overflow, position } = getComputedStyle(at);
		if (/^(body|html)$/.test(at.localName)) break;
		if (overflow !== "visible" || /^(input|textarea)$/.test(at.localName)) box = intersection(box, at.getBoundingClientRect());
		if (position === "fixed") break;
	}
	return box;
}
function visibleViewport(element) {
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
function watchPosition(element, moved, signal) {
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
// pkg/ui/dom/mirror.js
const LAYOUT_STYLES = /^(font|padding|text-(align|indent|transform|spacing-trim|autospace|rendering)$|(letter|word)-spacing$|line-(height|break)$|tab-size$|direction$|word-break$|overflow-wrap$)/;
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
		const field = this.#field;
		const copy = this.#copy;
		const style = getComputedStyle(field);
		for (const name of style) if (LAYOUT_STYLES.test(name)) copy.style.setProperty(name, style.getPropertyValue(name));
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
		const origin = copy.getBoundingClientRect();
		const line = copy.children[0].getBoundingClientRect();
		const padding = Number.parseFloat(style.paddingTop) + Number.parseFloat(style.paddingBottom);
		const centring = multiline ? 0 : (field.clientHeight - padding - line.height) / 2;
		this.#toScreen = toScreen(field).translate(field.clientLeft - field.scrollLeft - origin.left, field.clientTop - field.scrollTop - origin.top + centring);
	}
	#setLines(lines) {
		const blocks = this.#copy.children;
		const { prefix, suffix } = commonEnds(this.#lines, lines);
		for (let index = this.#lines.length - suffix; index > prefix; index--) blocks[index - 1].remove();
		const fresh = this.#copy.ownerDocument.createDocumentFragment();
		for (const line of lines.slice(prefix, lines.length - suffix)) {
			const block = fresh.appendChild(this.#copy.ownerDocument.createElement("div"));
			block.style.cssText = "all:unset;display:block";
			block.textContent = `${line}\u200b`;
		}
		this.#copy.insertBefore(fresh, blocks[prefix] ?? null);
		this.#lines = lines;
	}
	boxes(start, end) {
		let line = 0;
		let offset = start;
		while (line < this.#lines.length - 1 && offset > this.#lines[line].length) offset -= this.#lines[line++].length + 1;
		const text = this.#copy.children[line].firstChild;
		const range = new Range();
		range.setStart(text, Math.min(offset, text.length));
		range.setEnd(text, Math.min(offset + end - start, text.length));
		return [...range.getClientRects()].map((box) => transformBox(this.#toScreen, box));
	}
	remove() {
		this.#copy.remove();
	}
};
// pkg/ui/dom/caret.js
const CONTEXT_LENGTH = 200;
const LINE_HEIGHT = 1.4;
function boxOf(element, range) {
	const caret = range.cloneRange();
	caret.collapse(true);
	const { startContainer: node, startOffset: offset } = caret;
	const own = caret.getClientRects()[0];
	if (own) return own;
	const after = node.childNodes[offset];
	const before = node.childNodes[offset - 1];
	if (after ?? before) caret.selectNode(after ?? before);
	const boxes = caret.getClientRects();
	const box = boxes[after ? 0 : boxes.length - 1] ?? (node.getBoundingClientRect ? node : element).getBoundingClientRect();
	const left = before && !after ? box.right : box.left;
	const line = LINE_HEIGHT * Number.parseFloat(getComputedStyle(element).fontSize);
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
			const range = selectedRange(element);
			box = range && boxOf(element, range);
		}
		if (!box) return whole;
		const height = box.bottom - box.top;
		const left = Math.max(whole.left, Math.min(box.left, whole.right));
		const top = Math.max(whole.top, Math.min(box.top, whole.bottom - height));
		return {
			left,
			right: left,
			top,
			bottom: top + height
		};
	}
	get textBefore() {
		const element = this.#element;
		if (isField(element)) {
			const offset = element.selectionStart ?? 0;
			return element.value.slice(Math.max(0, offset - CONTEXT_LENGTH), offset);
		}
		const range = selectedRange(element)?.cloneRange();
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
		else if (selectedRange(element)) for (let left = length; left > 0; left--) selectionOf(element)?.modify("extend", "backward", "character");
	}
	removeMirror() {
		this.#mirror?.remove();
	}
};
// pkg/ui/dom/elements.js
const ACCENT_STYLE = {
	color: "var(--hanlattice-accent-text, #fff)",
	background: "var(--hanlattice-accent, #1a56b0)"
};
function createElement(tag, name, style, ...children) {
	const element = document.createElement(tag);
	element.className = `hanlattice-${name}`;
	Object.assign(element.style, style);
	element.append(...children);
	return element;
}
// pkg/ui/dom/floating.js
const THEME = [
	"text",
	"background",
	"border",
	"accent",
	"accent-text",
	"font"
];
const OVERHANG = 12;
const MAX_Z_INDEX = "2147483647";
var FloatingBox = class {
	root;
	#owner;
	constructor(owner, name) {
		this.#owner = owner;
		this.root = createElement("div", name, {
			position: "fixed",
			inset: "auto",
			display: "block",
			zIndex: MAX_Z_INDEX,
			boxSizing: "border-box",
			margin: "0",
			padding: "4px",
			width: "max-content",
			maxWidth: `calc(100vw - 8px)`,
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
	open(parent) {
		if (this.isOpen) return;
		const style = getComputedStyle(this.#owner);
		for (const name of THEME) this.root.style.setProperty(`--hanlattice-${name}`, style.getPropertyValue(`--hanlattice-${name}`));
		parent.append(this.root);
		if (this.isOpen) this.root.showPopover?.();
	}
	place(text) {
		const { width, height } = this.root.getBoundingClientRect();
		const screen = visibleViewport(this.#owner);
		const below = text.bottom + 4;
		const above = text.top - 4 - height;
		const goesBelow = below + height <= screen.bottom || above < screen.top;
		const top = Math.min(goesBelow ? below : above, screen.bottom - height);
		this.root.style.left = `${Math.max(screen.left + 4, Math.min(text.left - OVERHANG, screen.right - width - 4))}px`;
		this.root.style.top = `${Math.max(screen.top, top)}px`;
	}
	close() {
		this.root.remove();
	}
};
// pkg/ui/dom/language.js
function inPageLanguage(element, [english, simplified, traditional]) {
	const lang = element.ownerDocument.documentElement.lang || (element.closest("[lang]")?.getAttribute("lang") ?? "");
	if (/^zh(?!.*hans).*(hant|tw|hk|mo)/i.test(lang)) return traditional;
	return /^zh/i.test(lang) ? simplified : english;
}
// pkg/ui/typing/candidate-window.js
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
const NUMBERED_CANDIDATES = 9;
let windowCount = 0;
var CandidateWindow = class {
	#field;
	#caret;
	#actions;
	#floating;
	#preedit = createElement("div", "preedit", {
		position: "fixed",
		whiteSpace: "pre",
		textDecoration: "underline",
		textUnderlineOffset: "0.15em",
		background: "inherit"
	});
	#list = createElement("div", "candidates", {
		display: "flex",
		flexWrap: "wrap"
	});
	#pageButtons;
	#originalAttributes = /* @__PURE__ */ new Map();
	constructor(field, caret, lang, actions) {
		this.#field = field;
		this.#caret = caret;
		this.#actions = actions;
		this.#floating = new FloatingBox(field, "window");
		this.#floating.root.lang = lang;
		this.#list.id = `hanlattice-candidates-${++windowCount}`;
		this.#list.setAttribute("role", "listbox");
		this.#pageButtons = [-1, 1].map((by, index) => Object.assign(createElement("button", "page", {
			all: "unset",
			padding: "6px 10px",
			cursor: "pointer"
		}, "‹›"[index]), {
			type: "button",
			tabIndex: -1,
			onclick: () => actions.turnPage(by)
		}));
		this.#floating.root.append(this.#preedit, createElement("div", "row", {
			display: "flex",
			alignItems: "center"
		}, this.#list, ...this.#pageButtons));
		if (field.localName === "input") this.#setFieldAttribute("role", "combobox");
		else if (field.localName !== "textarea" && !field.hasAttribute("role")) {
			this.#setFieldAttribute("role", "textbox");
			this.#setFieldAttribute("aria-multiline", "true");
		}
		this.#setFieldAttribute("aria-autocomplete", "list");
		this.#setFieldAttribute("aria-haspopup", "listbox");
		for (const name of [
			"autocomplete",
			"autocapitalize",
			"autocorrect"
		]) this.#setFieldAttribute(name, "off");
		this.hide();
	}
	contains(event) {
		return event.composedPath().includes(this.#floating.root);
	}
	#setFieldAttribute(name, value) {
		if (!this.#originalAttributes.has(name)) this.#originalAttributes.set(name, this.#field.getAttribute(name));
		if (value === null) this.#field.removeAttribute(name);
		else if (value !== this.#field.getAttribute(name)) this.#field.setAttribute(name, value);
	}
	#createOption(text, index, active, numbered) {
		const option = createElement("div", "candidate", {
			padding: "6px 9px",
			borderRadius: "5px",
			cursor: "pointer",
			...active ? ACCENT_STYLE : {}
		}, text);
		Object.assign(option, {
			id: `${this.#list.id}-${index}`,
			onclick: () => this.#actions.choose(index)
		});
		option.setAttribute("role", "option");
		option.setAttribute("aria-selected", String(active));
		if (numbered && index < NUMBERED_CANDIDATES) {
			const number = createElement("span", "number", {
				fontSize: "12px",
				marginRight: "4px"
			}, String(index + 1));
			number.setAttribute("aria-hidden", "true");
			option.prepend(number);
		}
		return option;
	}
	show({ state, highlighted, digitsChoose }) {
		const { preedit, preeditCaret, candidates, page, hasNextPage } = state;
		const caret = createElement("span", "caret", { borderLeft: "1px solid" });
		this.#preedit.replaceChildren(preedit.slice(0, preeditCaret), caret, preedit.slice(preeditCaret));
		this.#preedit.hidden = !preedit;
		const options = candidates.map(({ text }, index) => this.#createOption(text, index, index === highlighted, digitsChoose));
		this.#list.replaceChildren(...options);
		this.#list.setAttribute("aria-label", inPageLanguage(this.#field, CANDIDATES));
		this.#pageButtons.forEach((button, index) => {
			button.disabled = index === 0 ? page === 0 : !hasNextPage;
			button.style.opacity = button.disabled ? "0.35" : "1";
			button.setAttribute("aria-label", inPageLanguage(this.#field, PAGES[index]));
		});
		const tree = this.#field.getRootNode();
		const { body, documentElement } = this.#field.ownerDocument;
		const outer = tree instanceof ShadowRoot ? tree : body === this.#field ? documentElement : body;
		this.#floating.open(this.#field.parentElement?.closest("dialog, main, [role=main]") ?? outer);
		this.#announce(options[highlighted]?.id ?? null, true);
		this.place();
	}
	place() {
		if (!this.#floating.isOpen) return;
		const caret = this.#caret.box;
		const { fontSize, fontFamily } = getComputedStyle(this.#field);
		const { c, d } = linearTransform(this.#field);
		const size = Number.parseFloat(fontSize) * Math.hypot(c, d);
		this.#preedit.style.font = `${size}px/${Math.max(size, caret.bottom - caret.top)}px ${fontFamily}`;
		const left = Math.min(caret.left, visibleViewport(this.#field).right - this.#preedit.offsetWidth - 4);
		Object.assign(this.#preedit.style, {
			left: `${left}px`,
			top: `${caret.top}px`
		});
		this.#floating.place(caret);
	}
	#announce(active, open) {
		this.#setFieldAttribute("aria-activedescendant", active);
		this.#setFieldAttribute("aria-controls", open ? this.#list.id : null);
		if (this.#field.localName === "input") this.#setFieldAttribute("aria-expanded", String(open));
	}
	hide() {
		this.#floating.close();
		this.#caret.removeMirror();
		this.#announce(null, false);
	}
	destroy() {
		this.hide();
		for (const [name, value] of this.#originalAttributes) this.#setFieldAttribute(name, value);
	}
};
// pkg/ui/typing/attached-field.js
const SYSTEM_KEY_CODE = 229;
const attached = /* @__PURE__ */ new WeakMap();
function keyOf(event) {
	return {
		name: event.key,
		shift: event.shiftKey,
		control: event.ctrlKey,
		alt: event.altKey,
		meta: event.metaKey,
		altGraph: event.getModifierState?.("AltGraph"),
		handledBySystem: event.isComposing || event.type === "keydown" && event.keyCode === SYSTEM_KEY_CODE
	};
}
var AttachedField = class {
	#field;
	#isRichText;
	#options;
	#caret;
	#window;
	#machine;
	#onDetach;
	#listeners = new AbortController();
	#isWriting = false;
	#systemIsComposing = false;
	#keyboardComposesLatin;
	#place;
	constructor(field, composer, lang, options, onDetach) {
		attached.get(field)?.detach();
		attached.set(field, this);
		this.#field = field;
		this.#isRichText = !isField(field);
		this.#options = options;
		this.#onDetach = onDetach;
		this.#caret = new Caret(field);
		this.#machine = new KeyMachine(composer, {
			isLocked: () => isLocked(field),
			isFull: () => remainingLength(field) <= 0,
			textBeforeCaret: () => this.#caret.textBefore,
			markPlace: () => {
				this.#place = selectedRange(field)?.cloneRange();
			},
			write: (text, replaced) => this.#write(text, replaced),
			show: (view) => this.#show(view),
			onModeChange: (english) => options.onModeChange?.(english)
		});
		this.#window = new CandidateWindow(field, this.#caret, lang, this.#machine);
		this.#listen();
	}
	get english() {
		return this.#machine.english;
	}
	set english(english) {
		this.#machine.english = english;
	}
	detach = () => {
		if (this.#listeners.signal.aborted) return;
		this.#machine.flush();
		this.#listeners.abort();
		this.#window.destroy();
		this.#onDetach();
	};
	#listen() {
		const field = this.#field;
		const machine = this.#machine;
		const { signal } = this.#listeners;
		const listening = {
			signal,
			capture: true
		};
		const on = (name, listener) => field.addEventListener(name, (event) => this.#isWriting || listener(event), listening);
		on("keydown", (event) => this.#onKeyDown(event));
		on("keyup", (event) => machine.keyUp(keyOf(event)));
		on("keypress", (event) => {
			if (this.#isRichText && machine.isActive && event.key.length === 1 && machine.joinsComposition(event.key)) event.stopImmediatePropagation();
		});
		on("beforeinput", (event) => this.#onBeforeInput(event));
		const noteComposing = ({ type }) => {
			this.#systemIsComposing = type === "compositionstart";
		};
		for (const name of ["compositionstart", "compositionend"]) field.addEventListener(name, noteComposing, listening);
		on("compositionstart", (event) => this.#onCompositionStart(event));
		on("compositionupdate", ({ data }) => machine.composingKeyboard.updateWord(data));
		on("compositionend", ({ data }) => machine.composingKeyboard.endWord(data));
		on("input", () => this.#window.place());
		on("paste", () => machine.flush());
		on("blur", () => machine.flush());
		const flushIfOutside = (event) => {
			if (machine.hasCandidates && !this.#window.contains(event)) machine.flush();
		};
		field.ownerDocument.addEventListener("pointerdown", flushIfOutside, listening);
		watchPosition(field, () => this.#window.place(), signal);
	}
	#onKeyDown(event) {
		const machine = this.#machine;
		const key = keyOf(event);
		this.#keyboardComposesLatin = event.keyCode === SYSTEM_KEY_CODE && !event.code && event.key !== "Process";
		if (machine.isCommand(key)) {
			event.preventDefault();
			event.stopImmediatePropagation();
		}
		machine.keyDown(key);
		if (this.#isRichText && machine.isComposing && machine.hasCandidates && !key.handledBySystem) event.stopImmediatePropagation();
	}
	#onBeforeInput(event) {
		const machine = this.#machine;
		if (!machine.isActive || event.isComposing || !event.cancelable) return;
		const { inputType, data } = event;
		const cancel = () => {
			event.preventDefault();
			if (this.#isRichText) event.stopImmediatePropagation();
		};
		if (inputType === "insertText") {
			if (machine.insertText(data ?? "")) cancel();
		} else if (machine.isComposing && inputType === "deleteContentBackward") {
			cancel();
			machine.backspace();
		} else if (machine.isComposing && (inputType === "insertLineBreak" || inputType === "insertParagraph")) {
			cancel();
			machine.enter();
		} else machine.flush();
	}
	#onCompositionStart({ data }) {
		if (!this.#machine.isActive) return;
		const field = this.#field;
		const nothingSelected = isField(field) ? field.selectionStart === field.selectionEnd : selectedRange(field)?.collapsed;
		const resumesWrittenWord = data && nothingSelected;
		const likelyAndroid = matchMedia("(pointer: coarse)").matches && !navigator.vendor.startsWith("Apple");
		if (!resumesWrittenWord && (this.#keyboardComposesLatin ?? likelyAndroid)) this.#machine.composingKeyboard.startWord();
		else this.#machine.flush();
	}
	#write(text, replaced) {
		let written = text;
		if (text !== replaced) {
			this.#isWriting = true;
			try {
				this.#caret.selectBack(replaced.length);
				written = insert(this.#field, text, this.#place);
				if (this.#systemIsComposing) this.#field.dispatchEvent(new CompositionEvent("compositionend", {
					bubbles: true,
					composed: true,
					data: text
				}));
			} finally {
				this.#isWriting = false;
			}
		}
		if (written) this.#options.onCommit?.(written);
	}
	#show(view) {
		if (this.#machine.isComposing) ownComposing.add(this.#field);
		else ownComposing.delete(this.#field);
		if (this.#machine.hasCandidates) this.#window.show(view);
		else this.#window.hide();
	}
};
// pkg/ui/typing/input-method.js
function attachableConverter(converter) {
	const internals = converterInternals.get(converter);
	const { lang, cleanups } = internals;
	function attach(element, options) {
		const field = editableOf(element);
		const composer = createComposer(converter, internals, options);
		const attachment = new AttachedField(field, composer, lang, object(options), () => {
			cleanups.delete(attachment.detach);
			composer.composition.dispose();
		});
		cleanups.delete(composer.composition.dispose);
		cleanups.add(attachment.detach);
		return attachment;
	}
	return Object.assign(converter, { attach });
}
export { ACCENT_STYLE, FloatingBox, Mirror, attachableConverter, clipBox, commonEnds, createElement, firstPassing, inPageLanguage, intersection, isEmpty, linearTransform, transformBox, visibleViewport, watchPosition };
