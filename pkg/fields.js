import { ABBREVIATOR_OPTIONS, CORRECTOR_OPTIONS, disposedFailure, failure, object, options } from "./common.js";
// pkg/ui/dom/composing.js
const ownComposing = /* @__PURE__ */ new WeakSet();
const systemComposing = /* @__PURE__ */ new WeakSet();
const isComposing = (element) => ownComposing.has(element) || systemComposing.has(element);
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
// pkg/ui/dom/editable.js
const isField = (element) => /^(input|textarea)$/.test(element.localName);
function refuseElement(element, expected) {
	const { localName, type, id } = element ?? {};
	const attributes = `${localName === "input" ? ` type="${type}"` : ""}${id ? ` id="${id}"` : ""}`;
	const other = typeof element === "string" ? `the string ${JSON.stringify(element)}` : String(element);
	throw failure("INVALID_ARGUMENT", `the element should be ${expected}, not ${localName ? `<${localName}${attributes}>` : other}`);
}
function editableOf(element) {
	const name = element?.localName;
	if (name === "textarea" || name === "input" && /^(text|search)$/.test(element.type)) return element;
	if (name && name !== "input" && element.hasAttribute("contenteditable")) return element;
	const inner = element?.querySelectorAll?.("[contenteditable]:not([contenteditable] *)");
	if (inner?.length === 1) return inner[0];
	return refuseElement(element, "a textarea, an input of type text or search, or a contenteditable");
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
function selectedRange(element) {
	const selection = selectionOf(element);
	const range = selection?.rangeCount ? selection.getRangeAt(0) : void 0;
	return range && element.contains(range.commonAncestorContainer) ? range : void 0;
}
function remainingLength(element) {
	if (!isField(element) || element.maxLength < 0) return 1e400;
	return element.maxLength - element.value.length + (element.selectionEnd ?? 0) - (element.selectionStart ?? 0);
}
function insert(element, text, fallback) {
	if (isLocked(element)) return "";
	const room = Math.max(0, remainingLength(element));
	const data = text.length > room ? text.slice(0, room).replace(/[\ud800-\udbff]$/, "") : text;
	if (text && !data) return "";
	const init = {
		bubbles: true,
		composed: true,
		inputType: data ? "insertText" : "deleteContentBackward",
		data: data || null
	};
	const typeByCommand = () => hasFocus(element) && element.ownerDocument.execCommand(data ? "insertText" : "delete", false, data);
	if (isField(element)) {
		const start = element.selectionStart ?? 0;
		const end = element.selectionEnd ?? 0;
		element.setSelectionRange(start, end);
		if (typeByCommand()) return data;
		element.setRangeText(data, start, end, "end");
	} else {
		const range = selectedRange(element);
		if (range && (!element.dispatchEvent(new InputEvent("beforeinput", {
			...init,
			cancelable: true
		})) || typeByCommand())) return data;
		const place = range ?? fallback;
		if (!place || !element.contains(place.commonAncestorContainer)) return "";
		place.deleteContents();
		place.insertNode(new Text(data));
		place.collapse();
	}
	element.dispatchEvent(new InputEvent("input", init));
	return data;
}
// pkg/ui/overlay/attach.js
async function withAttach(kind, load) {
	const overlays = /* @__PURE__ */ new Map();
	let isDisposed = false;
	const job = await load({
		onChange() {
			for (const drawing of overlays.values()) drawing?.refresh();
		},
		onDispose() {
			isDisposed = true;
			for (const controller of overlays.keys()) controller.abort();
		}
	});
	function attach(given, options) {
		if (isDisposed) throw disposedFailure();
		const element = kind.targetOf(given, options);
		const controller = new AbortController();
		const { signal } = controller;
		const overlay = { detach: () => controller.abort() };
		kind.attached.get(element)?.detach();
		kind.attached.set(element, overlay);
		kind.watch?.(element, signal);
		overlays.set(controller, void 0);
		signal.addEventListener("abort", () => overlays.delete(controller));
		kind.fetchCode().then(({ start }) => {
			if (!signal.aborted) overlays.set(controller, start(job, element, object(options), signal));
		}).catch(reportError);
		return overlay;
	}
	return Object.assign(job, { attach });
}
const CHECKED_EDITOR = {
	targetOf(element, options$1) {
		options(CORRECTOR_OPTIONS, options$1);
		return editableOf(element);
	},
	watch: watchComposing,
	fetchCode: () => import("./checked-editor.js"),
	attached: /* @__PURE__ */ new WeakMap()
};
const GLOSSED_TEXT = {
	targetOf(element, options$2) {
		options(ABBREVIATOR_OPTIONS, options$2);
		if (element?.localName === "input") return editableOf(element);
		return element?.localName && element.parentNode !== element.ownerDocument ? element : refuseElement(element, "the body, or an element in it");
	},
	fetchCode: () => import("./glossed-text.js"),
	attached: /* @__PURE__ */ new WeakMap()
};
const attachableCorrector = (load) => withAttach(CHECKED_EDITOR, load);
const attachableAbbreviator = (load) => withAttach(GLOSSED_TEXT, load);
export { attachableAbbreviator, attachableCorrector, editableOf, insert, isComposing, isField, isLocked, ownComposing, remainingLength, selectedRange, selectionOf };
