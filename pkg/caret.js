// Where the caret of an input or a textarea is on the screen.
/** The styles that decide where text falls. */
const LAYOUT = /^(font|padding|text-(align|indent|transform)$|border-.*-width$|(letter|word)-spacing$|line-height$|tab-size$|direction$|word-break$|overflow-wrap$)/;
/** No browser tells, so this lays the same text out in a hidden copy of the field. */
export function caretRectangle(field) {
    const document = field.ownerDocument;
    const [style, box] = [getComputedStyle(field), field.getBoundingClientRect()];
    const [mirror, marker] = [document.createElement("div"), document.createElement("span")];
    for (const name of style) {
        if (LAYOUT.test(name))
            mirror.style.setProperty(name, style.getPropertyValue(name));
    }
    const multiline = field.localName === "textarea";
    Object.assign(mirror.style, {
        position: "fixed",
        top: "0",
        left: "0",
        visibility: "hidden",
        boxSizing: "border-box",
        borderStyle: "solid",
        width: `${field.clientWidth + 2 * field.clientLeft}px`,
        whiteSpace: multiline ? "pre-wrap" : "pre",
    });
    marker.textContent = "\u200b";
    mirror.append(field.value.slice(0, field.selectionStart ?? undefined), marker);
    document.documentElement.append(mirror);
    const at = marker.getBoundingClientRect();
    mirror.remove();
    const left = Math.max(box.left, Math.min(box.left + at.left - field.scrollLeft, box.right));
    if (!multiline)
        return { left, top: box.top, bottom: box.bottom };
    const top = Math.max(box.top, Math.min(box.top + at.top - field.scrollTop, box.bottom - at.height));
    return { left, top, bottom: top + at.height };
}
