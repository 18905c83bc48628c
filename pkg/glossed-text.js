import { FloatingBox, createElement, inPageLanguage } from "./input-method.js";
import { Underlines } from "./underlines.js";
// pkg/ui/overlay/glossed-text.js
const HINT = [
	"Abbreviations; the arrow keys move among them",
	"简称，用方向键逐个查看",
	"簡稱，用方向鍵逐一查看"
];
function regionOf(element) {
	const named = /^zh.*-(cn|tw|hk|mo)\b/.exec(element.closest("[lang]")?.getAttribute("lang")?.toLowerCase() ?? "")?.[1];
	return named === "mo" ? "hk" : named;
}
var GlossedText = class {
	underlines;
	#element;
	#tip;
	#tabStop = createElement("button", "cursor", {
		all: "unset",
		outline: "revert",
		position: "absolute",
		pointerEvents: "none"
	});
	#currentIndex = 0;
	constructor(annotator, element, { dictionary, region = regionOf(element) }, signal) {
		this.#element = element;
		this.#tip = new FloatingBox(element, "tip");
		this.#tip.root.setAttribute("role", "tooltip");
		this.#tip.root.setAttribute("aria-live", "polite");
		this.#tip.root.style.padding = "4px 10px";
		this.#tabStop.type = "button";
		this.underlines = new Underlines(element, {
			name: "abbreviation",
			border: "2px dotted",
			find: (text) => annotator.annotate(text, {
				dictionary,
				region
			}),
			onEdit: () => this.#show(),
			onDraw: () => this.#place()
		}, signal);
		const page = element.ownerDocument;
		const listening = {
			signal,
			passive: true
		};
		const showAtPointer = (event) => {
			const path = event.composedPath();
			if (!path.includes(this.#tip.root)) this.#show(path.includes(element) ? this.underlines.at(event) : void 0);
		};
		page.addEventListener("click", (event) => event.target === this.#tabStop || showAtPointer(event), listening);
		page.addEventListener("pointermove", (event) => event.pointerType === "touch" || this.#hasFocus || showAtPointer(event), listening);
		page.addEventListener("keydown", ({ key }) => key === "Escape" && this.#show(), listening);
		this.#tabStop.onfocus = this.#tabStop.onclick = () => this.#step(0);
		this.#tabStop.onblur = () => this.#show();
		this.#tabStop.onkeydown = (event) => {
			if (!event.key.startsWith("Arrow")) return;
			event.preventDefault();
			this.#step(/Up|Left/.test(event.key) ? -1 : 1);
		};
	}
	get #hasFocus() {
		return this.#tabStop.matches(":focus");
	}
	#step(by) {
		const { found } = this.underlines;
		this.#currentIndex = found.length > 0 ? (this.#currentIndex + by + found.length) % found.length : 0;
		if (found[this.#currentIndex]) this.underlines.reveal(found[this.#currentIndex]);
		this.#show(found[this.#currentIndex]);
	}
	#show(annotation) {
		if (annotation === this.underlines.active && this.#tip.isOpen === Boolean(annotation)) return;
		this.underlines.active = annotation;
		if (annotation) {
			this.#tip.open(this.underlines.layer);
			this.#tip.root.textContent = annotation.full;
		}
		this.#place();
		this.underlines.draw();
	}
	#place() {
		const { active, found, layer, surface } = this.underlines;
		const box = active && this.underlines.boxOf(active);
		if (box) this.#tip.place(box);
		else this.#tip.close();
		const current = found[this.#currentIndex] ?? found[0];
		if (!current) return void this.#tabStop.remove();
		if (!this.#tabStop.isConnected) layer.prepend(this.#tabStop);
		this.#tabStop.setAttribute("aria-label", `${current.short}: ${current.full}. ${inPageLanguage(this.#element, HINT)}`);
		const place = this.underlines.boxOf(current) ?? (this.#hasFocus ? surface.measurer()(current)[0] : void 0);
		if (place) this.underlines.positioner()(this.#tabStop, place);
	}
};
const start = (annotator, element, options, signal) => new GlossedText(annotator, element, options, signal).underlines;
export { start };
