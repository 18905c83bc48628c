// Small helpers. Text always enters the page as text, never as markup.

/** @type {<T extends HTMLElement = HTMLInputElement>(id: string) => T} */
export const byId = (id) => /** @type {any} */ (document.getElementById(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * `text` with each of `spans` wrapped.
 * @template {{ start: number, end: number }} Span
 * @param {string} text
 * @param {Span[]} spans in order
 * @param {(part: string, span: Span) => Node} wrap
 */
export function marked(text, spans, wrap) {
  const fragment = document.createDocumentFragment();
  let done = 0;
  for (const span of spans) {
    fragment.append(text.slice(done, span.start), wrap(text.slice(span.start, span.end), span));
    done = span.end;
  }
  fragment.append(text.slice(done));
  return fragment;
}

/** @type {(share: number) => string} */
export const percent = (share) => (share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`);

/** A browser may forbid storage, and the page must work all the same. */
export const stored = {
  /** @type {(key: string) => string | null} */
  get(key) {
    try {
      return localStorage.getItem(`hanlattice.${key}`);
    } catch {
      return null;
    }
  },
  /** @type {(key: string, value: string) => unknown} Gives the error, if there is one. */
  set(key, value) {
    try {
      return localStorage.setItem(`hanlattice.${key}`, value);
    } catch (error) {
      return error;
    }
  },
};
