// No event tells a page that its worker has been ended, and a busy worker answers no ping. So the
// worker holds a Web Lock while it has work, and the page looks whether it does. It is not held for
// good, since that would keep the page out of the browser's back/forward cache.
/** How long an idle worker keeps the lock, and how often the page looks, in milliseconds. Chosen. */
const LINGER = 500;
const PROBE = 1500;
/** A worker is dead if the lock is free this many times running, though a call is waiting. */
const MISSES = 3;
/** In the worker: a function that runs each piece of work under the lock, in order. */
export function underLock(name) {
    let held;
    let [running, timer] = [0, 0];
    const take = () => new Promise((resolve) => {
        navigator.locks.request(name, () => new Promise(resolve)).catch(() => resolve(() => { }));
    });
    return async (work) => {
        running++;
        clearTimeout(timer);
        held ??= take();
        const release = await held;
        await work();
        if (--running > 0)
            return;
        timer = setTimeout(() => {
            held = undefined;
            release();
        }, LINGER);
    };
}
/** In the page: a function that is told whether any call is waiting. */
export function watchLock(name, onDeath) {
    let [misses, timer] = [0, 0];
    async function probe() {
        // Where the page may not look, it cannot tell.
        const state = await navigator.locks.query().catch(() => undefined);
        misses = state?.held?.every((lock) => lock.name !== name) ? misses + 1 : 0;
        if (misses >= MISSES && timer)
            onDeath();
    }
    return (busy) => {
        if (busy)
            timer ||= setInterval(probe, PROBE);
        else {
            clearInterval(timer);
            [misses, timer] = [0, 0];
        }
    };
}
