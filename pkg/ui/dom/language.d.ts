/** Some words in English, Simplified and Traditional. */
export type Translated = readonly [string, string, string];
/** `words` in the language of the page that `element` is in. */
export declare function inPageLanguage(element: Element, [english, simplified, traditional]: Translated): string;
