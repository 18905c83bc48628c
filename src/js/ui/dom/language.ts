// The few words that are drawn come in three languages, and the page's `lang` picks one.

/** Some words in English, Simplified and Traditional. */
export type Translated = readonly [string, string, string];

/** `words` in the language of the page that `element` is in. */
export function inPageLanguage(element: Element, [english, simplified, traditional]: Translated): string {
  const lang =
    element.ownerDocument.documentElement.lang || (element.closest("[lang]")?.getAttribute("lang") ?? "");
  if (/^zh(?!.*hans).*(hant|tw|hk|mo)/i.test(lang)) return traditional;
  return /^zh/i.test(lang) ? simplified : english;
}
