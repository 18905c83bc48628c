// Where things are on the screen, through CSS transforms and the boxes that clip them.

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** `element` and its ancestors, through shadow trees. It stops at a modal dialog, which its ancestors do not move. */
function* selfAndAncestors(element: Element): Generator<Element> {
  for (let at: Element | undefined = element; at; ) {
    yield at;
    if (at.localName === "dialog" && at.matches(":modal")) return;
    at = at.assignedSlot ?? at.parentElement ?? (at.getRootNode() as ShadowRoot).host;
  }
}

/** How `element` is scaled, turned and skewed on the screen. */
export function linearTransform(element: Element): DOMMatrix {
  let matrix = new DOMMatrix();
  for (const at of selfAndAncestors(element)) {
    const { transform, rotate, scale, zoom } = getComputedStyle(at);
    const [x = 1, y = x] = (scale ?? "").split(" ").map(Number).filter(Boolean);
    const own = new DOMMatrix().scale(Number(zoom) || 1).rotate(Number.parseFloat(rotate) || 0);
    matrix = own
      .scale(x, y)
      .multiply(new DOMMatrix(transform || "none"))
      .multiply(matrix);
  }
  return new DOMMatrix([matrix.a, matrix.b, matrix.c, matrix.d, 0, 0]);
}

/** The upright box around `box` once `matrix` has moved it. */
export function transformBox(matrix: DOMMatrix, box: Box): Box {
  const corners = [box.left, box.right].flatMap((x) =>
    [box.top, box.bottom].map((y) => matrix.transformPoint({ x, y })),
  );
  const xs = corners.map(({ x }) => x);
  const ys = corners.map(({ y }) => y);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** The matrix from coordinates within `element`, counted from the corner of its border, to those of the screen. */
export function toScreen(element: HTMLElement): DOMMatrix {
  const matrix = linearTransform(element);
  const shown = element.getBoundingClientRect();
  const own = transformBox(matrix, {
    left: 0,
    top: 0,
    right: element.offsetWidth,
    bottom: element.offsetHeight,
  });
  return new DOMMatrix().translate(shown.left - own.left, shown.top - own.top).multiply(matrix);
}

export const isEmpty = (box: Box): boolean => !(box.right > box.left && box.bottom > box.top);

export function intersection(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

/** The box outside which the content of `element` is cut off, by its own overflow or by an ancestor's. */
export function clipBox(element: Element): Box {
  let box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
  for (const at of selfAndAncestors(element)) {
    const { overflow, position } = getComputedStyle(at);
    if (/^(body|html)$/.test(at.localName)) break;
    // Firefox reports a field's overflow as visible, and clips it all the same.
    if (overflow !== "visible" || /^(input|textarea)$/.test(at.localName))
      box = intersection(box, at.getBoundingClientRect());
    if (position === "fixed") break;
  }
  return box;
}

/** What can be seen of the page, above any on-screen keyboard. */
export function visibleViewport(element: Element): Box {
  const view = element.ownerDocument.defaultView ?? window;
  const {
    offsetLeft = 0,
    offsetTop = 0,
    width = view.innerWidth,
    height = view.innerHeight,
  } = view.visualViewport ?? {};
  // A page may ask for the keyboard to lie over it, and not to shrink it.
  const keyboard: DOMRect | undefined = Reflect.get(view.navigator, "virtualKeyboard")?.boundingRect;
  const bottom = Math.min(offsetTop + height, keyboard?.height ? keyboard.top : Infinity);
  return { left: offsetLeft, top: offsetTop, right: offsetLeft + width, bottom };
}

/** Calls `moved` whenever `element` may have moved on the screen, until `signal` aborts. */
export function watchPosition(element: Element, moved: () => void, signal: AbortSignal): void {
  const view = element.ownerDocument.defaultView;
  const keyboard: EventTarget | undefined = view ? Reflect.get(view.navigator, "virtualKeyboard") : undefined;
  for (const target of [view, view?.visualViewport, element.getRootNode(), keyboard])
    for (const name of ["scroll", "resize", "geometrychange", "transitionend", "animationend"])
      target?.addEventListener(name, moved, { signal, capture: true, passive: true });
  const observer = new ResizeObserver(moved);
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
}
