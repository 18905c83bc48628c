import { insert, isComposing, isLocked } from "./fields.js";
import { ACCENT_STYLE, FloatingBox, createElement, inPageLanguage } from "./input-method.js";
import { Underlines } from "./underlines.js";
// pkg/ui/overlay/finding-popup.js
const REASONS = {
	sound: [
		"They sound alike",
		"读音相同或相近",
		"讀音相同或相近"
	],
	shape: [
		"They look alike",
		"字形相近",
		"字形相近"
	],
	cangjie: [
		"Their Cangjie codes are close",
		"仓颉码相近",
		"倉頡碼相近"
	],
	quick: [
		"Their Quick codes are the same",
		"速成码相同",
		"速成碼相同"
	],
	learnt: [
		"People often confuse them",
		"常被写混",
		"常被寫混"
	],
	doubled: [
		"It was typed twice",
		"多打了一遍",
		"多打了一遍"
	],
	swapped: [
		"Two characters are swapped",
		"两字颠倒",
		"兩字顛倒"
	],
	particle: [
		"的, 地 and 得 are confused",
		"的、地、得用错",
		"的、地、得用錯"
	],
	missing: [
		"A character is missing",
		"漏了一个字",
		"漏了一個字"
	],
	extra: [
		"There is an extra character",
		"多了一个字",
		"多了一個字"
	],
	script: [
		"A character of the other script",
		"简繁混用",
		"簡繁混用"
	],
	stock: [
		"A common misspelling",
		"常见错别字",
		"常見錯別字"
	],
	user: [
		"One of your own corrections",
		"自定义的更正",
		"自訂的更正"
	]
};
const TITLE = [
	"Spelling suggestions",
	"修改建议",
	"修改建議"
];
const DELETE = [
	"Delete",
	"删除",
	"刪除"
];
const IGNORE = [
	"Ignore",
	"忽略",
	"忽略"
];
const ALLOW = [
	"Allow “{}”",
	"不再提示“{}”",
	"不再提示「{}」"
];
const RADICALS = "日月金木水火土竹戈十大中一弓人心手口尸廿山女田難卜";
const MIN_CONFIDENCE = .01;
const WORD_CONTEXT_LENGTH = 8;
function wordToAllow(text, { start, end, suggestions }) {
	const before = /\p{Script=Han}*$/u.exec(text.slice(Math.max(0, start - WORD_CONTEXT_LENGTH), start))?.[0] ?? "";
	const after = /^\p{Script=Han}*/u.exec(text.slice(end, end + WORD_CONTEXT_LENGTH))?.[0] ?? "";
	const meant = suggestions[0].text;
	const words = Intl.Segmenter && new Intl.Segmenter("zh", { granularity: "word" }).segment(before + meant + after);
	const [first, last] = [before.length, before.length + meant.length - 1].map((at) => words?.containing(at));
	const left = first ? before.length - first.index : 0;
	const right = last ? Math.max(0, last.index + last.segment.length - before.length - meant.length) : 0;
	const word = text.slice(start - left, end + right);
	if ([...word].length > 1) return word;
	const previous = words?.containing(before.length - 1)?.segment ?? [...before].at(-1);
	return previous ? previous + word : word + ([...after][0] ?? "");
}
function cangjieSpelling(codes) {
	const radicals = (code) => [...code].map((key) => RADICALS[key.charCodeAt(0) - "a".charCodeAt(0)] ?? "").join("");
	return codes.map(({ character, cangjie: [code = ""] }) => `${character} ${radicals(code)} ${code.toUpperCase()}`).join(" ");
}
function findingRows(owner, text, finding, locked, actions) {
	const translate = (words) => inPageLanguage(owner, words);
	const button = (name, label, style, onclick) => {
		return Object.assign(createElement("button", name, {
			all: "unset",
			outline: "revert",
			outlineOffset: "1px",
			padding: "7px 12px",
			borderRadius: "5px",
			cursor: "pointer",
			...style
		}, label), {
			type: "button",
			onclick
		});
	};
	const row = (...buttons) => createElement("div", "row", {
		display: "flex",
		flexWrap: "wrap",
		gap: "4px",
		padding: "2px"
	}, ...buttons);
	const suggestions = finding.suggestions.filter(({ confidence }, rank) => rank === 0 || confidence >= MIN_CONFIDENCE).map(({ text }, rank) => {
		const style = {
			fontSize: "18px",
			opacity: locked ? "0.6" : "1",
			...rank === 0 ? ACCENT_STYLE : {}
		};
		return Object.assign(button("suggestion", text || translate(DELETE), style, () => actions.apply(text)), { disabled: locked });
	});
	const word = wordToAllow(text, finding);
	const small = { fontSize: "14px" };
	const reason = finding.reason ?? translate(REASONS[finding.kind]);
	return [
		createElement("div", "reason", {
			...small,
			padding: "4px 6px",
			maxWidth: "22em",
			whiteSpace: "pre-line"
		}, reason),
		row(...suggestions),
		row(button("ignore", translate(IGNORE), small, actions.ignore), button("allow", translate(ALLOW).replace("{}", () => word), small, () => actions.allow(word)))
	];
}
// pkg/ui/overlay/checked-editor.js
var CheckedEditor = class {
	underlines;
	#element;
	#checker;
	#options;
	#popup;
	constructor(checker, element, options, signal) {
		this.#element = element;
		this.#checker = checker;
		this.#options = options;
		this.#popup = new FloatingBox(element, "popup");
		this.#popup.root.setAttribute("role", "dialog");
		const { errors, threshold, limit } = options;
		this.underlines = new Underlines(element, {
			name: "error",
			border: "2px solid",
			find: (text) => checker.check(text, {
				errors,
				threshold,
				limit
			}),
			shouldWait: () => isComposing(element),
			onFound: options.onFindings,
			onEdit: () => this.#close(),
			onDraw: () => this.#place()
		}, signal);
		const listening = {
			signal,
			capture: true
		};
		element.addEventListener("beforeinput", () => this.#close(), listening);
		element.addEventListener("click", (event) => this.#open(this.underlines.at(event)), listening);
		for (const target of [element, this.#popup.root]) target.addEventListener("keydown", (event) => this.#onKey(event), listening);
		for (const name of ["pointerdown", "focusin"]) element.ownerDocument.addEventListener(name, (event) => event.composedPath().includes(this.#popup.root) || this.#close(), listening);
	}
	#open(finding) {
		const { underlines } = this;
		if (!finding) return void this.#close();
		const { text } = underlines;
		const { root } = this.#popup;
		const closeThen = (action) => async (word = "") => {
			const edited = underlines.followEdits();
			this.#close();
			if (!edited) await action(word);
		};
		const rows = findingRows(this.#element, text, finding, isLocked(this.#element), {
			apply: closeThen((suggestion) => {
				this.#element.focus({ preventScroll: true });
				underlines.surface.select(finding);
				insert(this.#element, suggestion);
			}),
			ignore: closeThen(() => this.#checker.ignore(text, finding)),
			allow: closeThen(async (word) => {
				await this.#checker.allow(word);
				this.#options.onAllow?.(word);
			})
		});
		root.replaceChildren(...rows);
		root.setAttribute("aria-label", `${inPageLanguage(this.#element, TITLE)}: ${finding.original}`);
		if (/^(cangjie|quick)$/.test(finding.kind)) this.#addCangjieCodes(finding, rows[0]).catch(reportError);
		underlines.active = finding;
		this.#popup.open(underlines.layer);
		this.#place();
		underlines.draw();
	}
	async #addCangjieCodes({ original, suggestions }, reason) {
		for (const text of [original, suggestions[0].text]) reason.append(`\n${cangjieSpelling(await this.#checker.codes(text))}`);
		this.#place();
	}
	#place() {
		if (!this.#popup.isOpen) return;
		const { active } = this.underlines;
		const box = active && this.underlines.boxOf(active);
		if (box) this.#popup.place(box);
		else this.#close();
	}
	#close() {
		if (!this.#popup.isOpen || !this.#popup.root.hasChildNodes()) return;
		const focused = this.#popup.root.matches(":focus-within");
		this.#popup.root.replaceChildren();
		this.#popup.close();
		if (focused) this.#element.focus({ preventScroll: true });
		this.underlines.active = void 0;
		this.underlines.draw();
	}
	#openNext(by) {
		const { found, active, surface } = this.underlines;
		const caret = surface.caretOffset();
		const atCaret = by > 0 ? Math.max(0, found.findIndex(({ end }) => end >= caret)) : found.findLastIndex(({ start }) => start <= caret);
		const next = active && this.#popup.root.matches(":focus-within") ? found.at((found.indexOf(active) + by) % found.length) : active ?? found.at(atCaret);
		if (next) this.underlines.reveal(next);
		this.#open(next);
		this.#popup.root.querySelector("button:enabled")?.focus({ preventScroll: true });
	}
	#onKey(event) {
		const { key, shiftKey, altKey } = event;
		const buttons = [...this.#popup.root.querySelectorAll("button:enabled")];
		const focused = buttons.indexOf(event.target);
		const by = /^Arrow(Up|Left)$/.test(key) || key === "Tab" && shiftKey ? -1 : 1;
		if (isComposing(this.#element)) return;
		if ((key === "F8" || altKey && key === "ArrowDown") && this.underlines.found.length > 0) this.#openNext(shiftKey ? -1 : 1);
		else if (key === "Escape" && this.#popup.isOpen) this.#close();
		else if (focused >= 0 && /^(Arrow|Tab)/.test(key)) buttons.at((focused + by) % buttons.length)?.focus();
		else return;
		event.preventDefault();
		event.stopImmediatePropagation();
	}
};
const start = (checker, element, options, signal) => new CheckedEditor(checker, element, options, signal).underlines;
export { start };
