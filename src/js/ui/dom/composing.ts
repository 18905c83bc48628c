// Which elements an input method is composing in. Their text is unfinished, so the checker waits.

/** The elements in which the package's own input method is composing. */
export const ownComposing = /* @__PURE__ */ new WeakSet<HTMLElement>();
/** The watched elements in which the system's input method is composing. */
const systemComposing = /* @__PURE__ */ new WeakSet<HTMLElement>();

export const isComposing = (element: HTMLElement): boolean =>
  ownComposing.has(element) || systemComposing.has(element);

/** Follows the system's input method in `element`, until `signal` aborts. */
export function watchComposing(element: HTMLElement, signal: AbortSignal): void {
  const listening = { signal, capture: true };
  const end = () => systemComposing.delete(element);
  for (const name of ["compositionstart", "compositionupdate"])
    element.addEventListener(name, () => systemComposing.add(element), listening);
  for (const name of ["compositionend", "blur"]) element.addEventListener(name, end, listening);
  signal.addEventListener("abort", end);
}
