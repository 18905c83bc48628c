import { ANNOTATE, CHECK, failure, object, settings } from "./common.js";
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
export { attachableAbbreviator, attachableCorrector, composing, editable, insert, isField, isLocked, rangeIn, room, selectionOf, systemComposing };
