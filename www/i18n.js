import { byId, stored } from "./dom.js";
import strings from "./strings.js";

const LANGUAGES = ["zh-Hans", "zh-Hant", "en"];
const preferred = /^zh.*(hant|tw|hk|mo)/i.test(navigator.language)
  ? 1
  : /^zh/i.test(navigator.language)
    ? 0
    : 2;

export let language = LANGUAGES.find((known) => known === stored.get("language")) ?? LANGUAGES[preferred];

/** @type {(key: string, ...values: (string | number)[]) => string} */
export const t = (key, ...values) =>
  (strings[key][LANGUAGES.indexOf(language)] ?? key).replace(/\{\}/g, () => String(values.shift()));

/** @type {(onChange: () => void) => void} */
export function translatePage(onChange) {
  const translated = [
    .../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-t], [data-label]")),
  ];
  for (const { dataset, ariaLabel, textContent } of translated)
    strings[dataset.t ?? dataset.label ?? ""][2] ??= ariaLabel ?? textContent ?? "";
  const menu = byId("language");
  const apply = () => {
    document.documentElement.lang = menu.value = language;
    for (const element of translated) {
      if (element.dataset.t) element.textContent = t(element.dataset.t);
      if (element.dataset.label) element.ariaLabel = t(element.dataset.label);
    }
  };
  menu.addEventListener("change", () => {
    language = menu.value;
    stored.set("language", language);
    apply();
    onChange();
  });
  apply();
}
