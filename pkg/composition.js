import * as check from "./arguments.js";
import { Handle } from "./handle.js";
function distance(by) {
    if (!Number.isInteger(by) && Math.abs(by) !== Infinity)
        check.invalid("the distance", "a whole number", by);
    return Math.max(-(2 ** 30), Math.min(by, 2 ** 30));
}
/** @internal */
export function composition(inner, onDispose, learnt) {
    const handle = new Handle(inner, onDispose);
    return {
        dispose: handle.dispose,
        state: () => handle.inner.state(),
        type: (keys) => handle.inner.type_keys(check.text(keys, "the keys")),
        backspace: () => handle.inner.backspace(),
        delete: () => handle.inner.delete(),
        moveCaret: (by) => handle.inner.move_caret(distance(by)),
        setPage: (page) => handle.inner.set_page(check.count(page, "the page")),
        choose: (index) => learnt(handle.inner.choose(check.count(index, "the index"))),
        undo: () => handle.inner.undo(),
        commit: () => learnt(handle.inner.commit()),
        commitRaw: () => learnt(handle.inner.commit_raw()),
        clear: () => handle.inner.clear(),
        setContext: (text) => handle.inner.set_context(check.text(text).slice(-400)),
    };
}
