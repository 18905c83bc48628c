// Where things are on the screen, through CSS transforms and the boxes that clip them.
/** `element` and those around it, through shadow trees, as far as one that is in the top layer. */
function* outwards(element) {
    for (let at = element; at;) {
        yield at;
        if (at.localName === "dialog" && at.matches(":modal"))
            return;
        at = at.assignedSlot ?? at.parentElement ?? at.getRootNode().host;
    }
}
/** How `element` is scaled, turned and skewed on the screen. */
export function linearTransform(element) {
    let matrix = new DOMMatrix();
    for (const at of outwards(element)) {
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
export function transformed(matrix, box) {
    const corners = [box.left, box.right].flatMap((x) => [box.top, box.bottom].map((y) => matrix.transformPoint({ x, y })));
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}
/** From the corner of `element`'s border to the screen. */
export function toScreen(element) {
    const [matrix, shown] = [linearTransform(element), element.getBoundingClientRect()];
    const own = transformed(matrix, {
        left: 0,
        top: 0,
        right: element.offsetWidth,
        bottom: element.offsetHeight,
    });
    return new DOMMatrix().translate(shown.left - own.left, shown.top - own.top).multiply(matrix);
}
export function overlap(a, b) {
    return {
        left: Math.max(a.left, b.left),
        top: Math.max(a.top, b.top),
        right: Math.min(a.right, b.right),
        bottom: Math.min(a.bottom, b.bottom),
    };
}
/** The part of the screen's plane in which the content of `element` is not cut off. */
export function clip(element) {
    let box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
    for (const at of outwards(element)) {
        const { overflow, position } = getComputedStyle(at);
        if (/^(body|html)$/.test(at.localName))
            break;
        // Firefox reports a field's overflow as visible, and clips it all the same.
        if (overflow !== "visible" || /^(input|textarea)$/.test(at.localName))
            box = overlap(box, at.getBoundingClientRect());
        if (position === "fixed")
            break;
    }
    return box;
}
/** What can be seen of the page, above any on-screen keyboard. */
export function viewport(element) {
    const view = element.ownerDocument.defaultView ?? window;
    const { offsetLeft = 0, offsetTop = 0, width = view.innerWidth, height = view.innerHeight, } = view.visualViewport ?? {};
    // A page may ask for the keyboard to lie over it, and not to shrink it.
    const keyboard = Reflect.get(view.navigator, "virtualKeyboard")?.boundingRect;
    const bottom = Math.min(offsetTop + height, keyboard?.height ? keyboard.top : Infinity);
    return { left: offsetLeft, top: offsetTop, right: offsetLeft + width, bottom };
}
/** Calls `moved` whenever `element` may have moved on the screen, until `signal` aborts. */
export function watchPlace(element, moved, signal) {
    const view = element.ownerDocument.defaultView;
    const keyboard = view ? Reflect.get(view.navigator, "virtualKeyboard") : undefined;
    for (const target of [view, view?.visualViewport, element.getRootNode(), keyboard])
        for (const name of ["scroll", "resize", "geometrychange", "transitionend", "animationend"])
            target?.addEventListener(name, moved, { signal, capture: true, passive: true });
    const observer = new ResizeObserver(moved);
    observer.observe(element);
    signal.addEventListener("abort", () => observer.disconnect());
}
