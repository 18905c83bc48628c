import { loadAbbreviator, loadConverter, loadCorrector } from "./pkg/index.js";

const status = /** @type {HTMLElement} */ (document.getElementById("status"));

/** @type {(name: string, answer: (text: string) => { text: string }[]) => void} */
function panel(name, answer) {
  const input = /** @type {HTMLInputElement} */ (document.getElementById(`${name}-input`));
  const show = () => {
    const items = answer(input.value).map(({ text }) =>
      Object.assign(document.createElement("li"), { textContent: text }),
    );
    document.getElementById(`${name}-results`)?.replaceChildren(...items);
  };
  input.addEventListener("input", show);
  show();
}

addEventListener("error", (event) => {
  status.textContent = event.message;
});
const [ime, checker, abbr] = await Promise.all([
  loadConverter(),
  loadCorrector({ script: "hant" }),
  loadAbbreviator(),
]);
panel("convert", (text) => ime.convert(text));
ime.attach(/** @type {HTMLTextAreaElement} */ (document.getElementById("ime-field")));
panel("check", (text) => checker.alternatives(text));
panel("suggest", (text) =>
  abbr
    .suggest(text)
    .map((found) => ({
      text: `${found.text} ${found.probability.toFixed(2)}: ${text.replace(/./gu, (c, at) => (found.kept.includes(at) ? c : "·"))}`,
    })),
);
panel("annotate", (text) => abbr.annotate(text).map(({ short, full }) => ({ text: `${short}: ${full}` })));
panel("expand", (text) => abbr.expand(text));
status.textContent = "Ready";
