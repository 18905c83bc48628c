// pkg/errors.js
function failure(code, message, cause) {
	const name = code === "ABORTED" ? "AbortError" : "HanlatticeError";
	return Object.assign(new Error(message, cause === void 0 ? {} : { cause }), {
		name,
		code
	});
}
function isFailure(error) {
	return error instanceof Error && ["HanlatticeError", "AbortError"].includes(error.name) && typeof Reflect.get(error, "code") === "string";
}
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function warnOfLostWords(error) {
	console.warn("hanlattice cannot keep the learnt words:", error);
}
// pkg/arguments.js
const LONGEST = 2e7;
const describe = (value) => typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : typeof value === "object" && value ? "an object" : String(value);
function invalid(name, expected, value) {
	throw failure("INVALID_ARGUMENT", `${name} should be ${expected}, not ${describe(value)}`);
}
function text(value, name = "the text") {
	if (typeof value !== "string") invalid(name, "a string", value);
	if (value.length > LONGEST) throw failure("TOO_LARGE", `${name} is too large: ${value.length} UTF-16 units`);
	return value;
}
function count(value, name) {
	if (!Number.isInteger(value) || value < 0) invalid(name, "a whole number, zero or more", value);
	return Math.min(value, 2 ** 31);
}
function oneOf(value, name, allowed) {
	if (value !== void 0 && !allowed.includes(value)) invalid(name, allowed.map(describe).join(" or "), value);
	return value;
}
function object(value) {
	if (value !== void 0 && (typeof value !== "object" || Array.isArray(value))) invalid("the options", "an object", value);
	return value ?? {};
}
function bytesOf(value) {
	if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
	return Object.prototype.toString.call(value) === "[object ArrayBuffer]" ? new Uint8Array(value) : void 0;
}
const flag = (value, name) => typeof value === "boolean" ? value : invalid(name, "true or false", value);
const texts = (value, name) => Array.isArray(value) ? value.map((item) => text(item, `each of ${name}`)) : invalid(name, "an array of strings", value);
function settings(checks, given, defaults = {}) {
	const result = { ...defaults };
	for (const [name, value] of Object.entries(object(given))) if (value !== void 0 && Object.hasOwn(checks, name)) result[name] = checks[name](value, name);
	return result;
}
function restorer(input) {
	const originals = input.match(/[\ud800-\udfff\ufffd]/gu);
	if (!originals) return (result) => result;
	let next = 0;
	return (result) => result.replace(/\ufffd/g, () => originals[next++ % originals.length]);
}
// pkg/catalogue.js
function scriptOf(options) {
	return oneOf(options.script, "script", ["hans", "hant"]);
}
function packaged(catalogue, name, option) {
	const found = catalogue.find((file) => file.name === `${name}.bin`);
	if (!found) throw failure("INVALID_ARGUMENT", `this entry point has no models: import "hanlattice/models/${name}" and pass it as ${option}`);
	return found;
}
function isName(model) {
	return model === void 0 || typeof model === "string" && !/[./:]/.test(model);
}
function languageModel(catalogue, { model }, script = "hans") {
	if (!isName(model)) return model;
	return packaged(catalogue, `lm-${script}-${oneOf(model, "model", [
		"tiny",
		"small",
		"large",
		"cfs"
	]) ?? "small"}`, "model");
}
// pkg/job-options.js
const share = (value, name) => typeof value === "number" && value >= 0 && value <= 1 ? value : invalid(name, "a number from 0 to 1", value);
const region = (value, name) => oneOf(value, name, [
	"cn",
	"tw",
	"hk"
]);
const CHECK = {
	errors: texts,
	limit: count,
	threshold: share
};
const ANNOTATE = {
	limit: count,
	dictionary: flag,
	force: flag,
	context: text,
	region
};
// pkg/load-options.js
function checkLoadOptions(options) {
	const { signal, onProgress, onPersistError, cache, baseUrl } = options;
	for (const [name, listener] of Object.entries({
		onProgress,
		onPersistError
	})) if (listener !== void 0 && typeof listener !== "function") invalid(name, "a function", listener);
	if (signal !== void 0 && typeof signal?.addEventListener !== "function") invalid("signal", "an AbortSignal", signal);
	if (cache !== void 0) flag(cache, "cache");
	if (baseUrl !== void 0 && !["string", "object"].includes(typeof baseUrl)) invalid("baseUrl", "a string or a URL", baseUrl);
	return options;
}
// pkg/download.js
async function builtIn(name) {
	const { process } = globalThis;
	return process?.getBuiltinModule?.(name) ?? await import(
		/* webpackIgnore: true */
		/* @vite-ignore */
		name
);
}
async function* readFile(url) {
	yield* (await builtIn("node:fs")).createReadStream(url, { highWaterMark: 1 << 18 });
}
async function* readStream(stream) {
	const reader = stream?.getReader();
	try {
		for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read()) yield piece.value;
	} finally {
		reader?.cancel().catch(() => {});
	}
}
async function* download(url, init) {
	try {
		if (url.protocol === "file:" && "process" in globalThis) return yield* readFile(url);
		const response = await fetch(url, init);
		if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
		yield* readStream(response.body);
	} catch (error) {
		if (isFailure(error)) throw error;
		throw failure("DOWNLOAD_FAILED", `cannot download ${url}: ${messageOf(error)}`, error);
	}
}
function absolute(url) {
	const { location, process } = globalThis;
	const base = location?.href ?? `file://${encodeURI(process?.cwd().replaceAll("\\", "/") ?? "")}/`;
	try {
		return new URL(url, base);
	} catch (error) {
		throw failure("INVALID_ARGUMENT", `${url} is not a URL`, error);
	}
}
// pkg/wasm/converter.js
var converter_default = {
	name: "converter.wasm",
	get url() {
		return new URL("./wasm/converter.wasm", import.meta.url).href;
	},
	bytes: 376115,
	digest: "064485b860dead57"
};
// pkg/wasm/hanlattice.js
var hanlattice_default = {
	name: "hanlattice.wasm",
	get url() {
		return new URL("./wasm/hanlattice.wasm", import.meta.url).href;
	},
	bytes: 768786,
	digest: "679a20698345caf5"
};
// pkg/ui/editable.js
const composing = /* @__PURE__ */ new WeakSet();
const isField = (element) => /^(input|textarea)$/.test(element.localName);
function refuse(element, expected) {
	const { localName, type, id } = element ?? {};
	const attributes = `${localName === "input" ? ` type="${type}"` : ""}${id ? ` id="${id}"` : ""}`;
	const other = typeof element === "string" ? `the string ${JSON.stringify(element)}` : String(element);
	throw failure("INVALID_ARGUMENT", `the element should be ${expected}, not ${localName ? `<${localName}${attributes}>` : other}`);
}
function editable(element) {
	const name = element?.localName;
	if (name === "textarea" || name === "input" && /^(text|search)$/.test(element.type)) return element;
	if (name && name !== "input" && element.hasAttribute("contenteditable")) return element;
	const inner = element?.querySelectorAll?.("[contenteditable]:not([contenteditable] *)");
	if (inner?.length === 1) return inner[0];
	return refuse(element, "a textarea, an input of type text or search, or a contenteditable");
}
function isLocked(element) {
	if (isField(element)) return element.readOnly || element.matches(":disabled");
	return !element.isContentEditable || element.getAttribute("aria-readonly") === "true";
}
function hasFocus(element) {
	return element.getRootNode().activeElement === element && element.ownerDocument.hasFocus();
}
function selectionOf(element) {
	return element.getRootNode().getSelection?.() ?? element.ownerDocument.getSelection();
}
function rangeIn(element) {
	const selection = selectionOf(element);
	const range = selection?.rangeCount ? selection.getRangeAt(0) : void 0;
	return range && element.contains(range.commonAncestorContainer) ? range : void 0;
}
function room(element) {
	if (!isField(element) || element.maxLength < 0) return 1e400;
	return element.maxLength - element.value.length + (element.selectionEnd ?? 0) - (element.selectionStart ?? 0);
}
function insert(element, text, fallback) {
	if (isLocked(element)) return "";
	const space = Math.max(0, room(element));
	const data = text.length > space ? text.slice(0, space).replace(/[\ud800-\udbff]$/, "") : text;
	if (text && !data) return "";
	const init = {
		bubbles: true,
		composed: true,
		inputType: data ? "insertText" : "deleteContentBackward",
		data: data || null
	};
	const typed = () => hasFocus(element) && element.ownerDocument.execCommand(data ? "insertText" : "delete", false, data);
	if (isField(element)) {
		const [start, end] = [element.selectionStart ?? 0, element.selectionEnd ?? 0];
		element.setSelectionRange(start, end);
		if (typed()) return data;
		element.setRangeText(data, start, end, "end");
	} else {
		const range = rangeIn(element);
		if (range && (!element.dispatchEvent(new InputEvent("beforeinput", {
			...init,
			cancelable: true
		})) || typed())) return data;
		const place = range ?? fallback;
		if (!place || !element.contains(place.commonAncestorContainer)) return "";
		place.deleteContents();
		place.insertNode(new Text(data));
		place.collapse();
	}
	element.dispatchEvent(new InputEvent("input", init));
	return data;
}
const systemComposing = /* @__PURE__ */ new WeakSet();
function watchComposing(element, signal) {
	const listening = {
		signal,
		capture: true
	};
	const end = () => systemComposing.delete(element);
	for (const name of ["compositionstart", "compositionupdate"]) element.addEventListener(name, () => systemComposing.add(element), listening);
	for (const name of ["compositionend", "blur"]) element.addEventListener(name, end, listening);
	signal.addEventListener("abort", end);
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
// pkg/overlay.js
function withAttach(job, kind) {
	const overlays = /* @__PURE__ */ new Map();
	const methods = job;
	let disposed = false;
	const before = (name, action) => {
		const method = methods[name];
		methods[name] = (...args) => {
			action();
			return method(...args);
		};
	};
	for (const name of kind.changers) before(name, () => {
		for (const overlay of overlays.values()) overlay?.refresh();
	});
	before("dispose", () => {
		disposed = true;
		for (const controller of overlays.keys()) controller.abort();
	});
	function attach(given, options) {
		if (disposed) throw failure("DISPOSED", "this object has been disposed of");
		const [element, controller] = [kind.target(given, options), new AbortController()];
		const [overlay, { signal }] = [{ detach: () => controller.abort() }, controller];
		kind.attached.get(element)?.detach();
		kind.attached.set(element, overlay);
		kind.watch?.(element, signal);
		overlays.set(controller, void 0);
		signal.addEventListener("abort", () => overlays.delete(controller));
		kind.load().then(({ start }) => signal.aborted || overlays.set(controller, start(job, element, object(options), signal))).catch(reportError);
		return overlay;
	}
	return Object.assign(job, { attach });
}
const checked = {
	target(element, options) {
		settings(CHECK, options);
		return editable(element);
	},
	watch: watchComposing,
	load: () => import("./checked-editor.js"),
	changers: [
		"allow",
		"addCorrection",
		"removeWord",
		"ignore"
	],
	attached: /* @__PURE__ */ new WeakMap()
};
const glossed = {
	target(element, options) {
		settings(ANNOTATE, options);
		if (element?.localName === "input") return editable(element);
		return element?.localName && element.parentNode !== element.ownerDocument ? element : refuse(element, "the body, or an element in it");
	},
	load: () => import("./glossed-text.js"),
	changers: ["addPair", "removePair"],
	attached: /* @__PURE__ */ new WeakMap()
};
const attachableCorrector = (job) => withAttach(job, checked);
const attachableAbbreviator = (job) => withAttach(job, glossed);
// pkg/worker-liveness.js
const LINGER = 500;
const PROBE = 1500;
const MISSES = 3;
function underLock(name) {
	let held;
	let [running, timer] = [0, 0];
	const take = () => new Promise((resolve) => {
		navigator.locks.request(name, () => new Promise(resolve)).catch(() => resolve(() => {}));
	});
	return async (work) => {
		running++;
		clearTimeout(timer);
		held ??= take();
		const release = await held;
		await work();
		if (--running > 0) return;
		timer = setTimeout(() => {
			held = void 0;
			release();
		}, LINGER);
	};
}
function watchLock(name, onDeath) {
	let [misses, timer] = [0, 0];
	async function probe() {
		misses = (await navigator.locks.query().catch(() => void 0))?.held?.every((lock) => lock.name !== name) ? misses + 1 : 0;
		if (misses >= MISSES && timer) onDeath();
	}
	return (busy) => {
		if (busy) timer ||= setInterval(probe, PROBE);
		else {
			clearInterval(timer);
			[misses, timer] = [0, 0];
		}
	};
}
export { ACCENTED, ANNOTATE, CHECK, Floating, Mirror, absolute, attachableAbbreviator, attachableCorrector, builtIn, bytesOf, checkLoadOptions, clip, composing, converter_default, count, download, editable, failure, flag, hanlattice_default, inPageLanguage, insert, invalid, isFailure, isField, isLocked, isName, languageModel, linearTransform, make, messageOf, object, oneOf, overlap, packaged, rangeIn, readStream, restorer, room, scriptOf, selectionOf, settings, systemComposing, text, texts, transformed, underLock, viewport, warnOfLostWords, watchLock, watchPlace };
