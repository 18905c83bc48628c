import { Floating, inPageLanguage, make } from "./input-method.js";
import { Underlines } from "./underlines.js";
// pkg/ui/glossed-text.js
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
	#cursor = make("button", "cursor", {
		all: "unset",
		outline: "revert",
		position: "absolute",
		pointerEvents: "none"
	});
	#index = 0;
	constructor(annotator, element, { dictionary, region = regionOf(element) }, signal) {
		this.#element = element;
		this.#tip = new Floating(element, "tip");
		this.#tip.root.setAttribute("role", "tooltip");
		this.#tip.root.setAttribute("aria-live", "polite");
		this.#tip.root.style.padding = "4px 10px";
		this.#cursor.type = "button";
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
		const [page, listening] = [element.ownerDocument, {
			signal,
			passive: true
		}];
		const point = (event) => {
			const path = event.composedPath();
			if (!path.includes(this.#tip.root)) this.#show(path.includes(element) ? this.underlines.at(event) : void 0);
		};
		page.addEventListener("click", (event) => event.target === this.#cursor || point(event), listening);
		page.addEventListener("pointermove", (event) => event.pointerType === "touch" || this.#hasFocus || point(event), listening);
		page.addEventListener("keydown", ({ key }) => key === "Escape" && this.#show(), listening);
		this.#cursor.onfocus = this.#cursor.onclick = () => this.#step(0);
		this.#cursor.onblur = () => this.#show();
		this.#cursor.onkeydown = (event) => {
			if (!event.key.startsWith("Arrow")) return;
			event.preventDefault();
			this.#step(/Up|Left/.test(event.key) ? -1 : 1);
		};
	}
	get #hasFocus() {
		return this.#cursor.matches(":focus");
	}
	#step(by) {
		const { found } = this.underlines;
		this.#index = (this.#index + by + found.length) % found.length || 0;
		if (found[this.#index]) this.underlines.reveal(found[this.#index]);
		this.#show(found[this.#index]);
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
		const current = found[this.#index] ?? found[0];
		if (!current) return void this.#cursor.remove();
		if (!this.#cursor.isConnected) layer.prepend(this.#cursor);
		this.#cursor.setAttribute("aria-label", `${current.short}: ${current.full}. ${inPageLanguage(this.#element, HINT)}`);
		const place = this.underlines.boxOf(current) ?? (this.#hasFocus ? surface.measure()(current)[0] : void 0);
		if (place) this.underlines.placer()(this.#cursor, place);
	}
};
const start = (annotator, element, options, signal) => new GlossedText(annotator, element, options, signal).underlines;
export { start };
