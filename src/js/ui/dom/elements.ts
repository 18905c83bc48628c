// Makes the elements that are drawn. Their styles are set by script, which a strict CSP allows.

/** The colours of the first choice. */
export const ACCENT_STYLE = {
  color: "var(--hanlattice-accent-text, #fff)",
  background: "var(--hanlattice-accent, #1a56b0)",
};

/** An element of the class `hanlattice-NAME`. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  style: Partial<CSSStyleDeclaration>,
  ...children: (Node | string)[]
) {
  const element = document.createElement(tag);
  element.className = `hanlattice-${name}`;
  Object.assign(element.style, style);
  element.append(...children);
  return element;
}
