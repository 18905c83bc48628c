// Gives a checker or an abbreviator, here or in a worker, its `attach`. The code that draws is
// fetched by the first call, so a page that never attaches does not download it.
import * as check from "./arguments.js";
import { failure } from "./errors.js";
import { ANNOTATE, CHECK } from "./job-options.js";
import { editable, refuse } from "./ui/editable.js";
function withAttach(job, kind) {
    const overlays = new Map();
    const methods = job;
    let disposed = false;
    const before = (name, action) => {
        const method = methods[name];
        methods[name] = (...args) => {
            action();
            return method(...args);
        };
    };
    for (const name of kind.changers)
        before(name, () => {
            for (const overlay of overlays.values())
                overlay?.refresh();
        });
    before("dispose", () => {
        disposed = true;
        for (const controller of overlays.keys())
            controller.abort();
    });
    function attach(given, options) {
        if (disposed)
            throw failure("DISPOSED", "this object has been disposed of");
        const [element, controller] = [kind.target(given, options), new AbortController()];
        const [overlay, { signal }] = [{ detach: () => controller.abort() }, controller];
        kind.attached.get(element)?.detach();
        kind.attached.set(element, overlay);
        overlays.set(controller, undefined);
        signal.addEventListener("abort", () => overlays.delete(controller));
        kind
            .load()
            .then(({ start }) => signal.aborted ||
            overlays.set(controller, start(job, element, check.object(options), signal)))
            .catch(reportError);
        return overlay;
    }
    return Object.assign(job, { attach });
}
const checked = {
    target(element, options) {
        check.settings(CHECK, options);
        return editable(element);
    },
    load: () => import("./ui/checked-editor.js"),
    changers: ["allow", "addCorrection", "removeWord", "ignore"],
    attached: /* @__PURE__ */ new WeakMap(),
};
const glossed = {
    target(element, options) {
        check.settings(ANNOTATE, options);
        if (element?.localName === "input")
            return editable(element);
        return element?.localName && element.parentNode !== element.ownerDocument
            ? element
            : refuse(element, "the body, or an element in it");
    },
    load: () => import("./ui/glossed-text.js"),
    changers: ["addPair", "removePair"],
    attached: /* @__PURE__ */ new WeakMap(),
};
export const attachableCorrector = (job) => withAttach(job, checked);
export const attachableAbbreviator = (job) => withAttach(job, glossed);
