// No event tells a page that its worker has been ended, and a busy worker answers no ping. So the
// worker holds a Web Lock while it has work, and the page looks whether it does. It is not held for
// good, since that would keep the page out of the browser's back/forward cache.

/** How long an idle worker keeps the lock. Less would take it afresh between keys; more would keep the page out of that cache for longer. */
const KEEP_LOCK_MS = 500;
/** How often the page looks while a call is waiting. More often would notice a death sooner, for more queries. */
const PROBE_INTERVAL_MS = 1500;
/** A worker is dead if the lock is free at this many looks running. At one, it may only have yet to take it. */
const MAX_MISSES = 3;

/** In the worker: gives a function that runs each piece of work under the lock, in order. */
export function lockedRunner(name: string): (work: () => Promise<void>) => Promise<void> {
  let held: Promise<() => void> | undefined;
  let running = 0;
  let timer = 0;
  /** Takes the lock, and gives the function that releases it. If locks are refused, the work goes ahead without. */
  const take = () =>
    new Promise<() => void>((resolve) => {
      navigator.locks.request(name, () => new Promise<void>(resolve)).catch(() => resolve(() => {}));
    });
  return async (work) => {
    running++;
    clearTimeout(timer);
    held ??= take();
    const release = await held;
    await work();
    if (--running > 0) return;
    timer = setTimeout(() => {
      held = undefined;
      release();
    }, KEEP_LOCK_MS);
  };
}

/** In the page: gives a function to call with whether any call is waiting. While one is, the lock is watched. */
export function watchLock(name: string, onDeath: () => void): (busy: boolean) => void {
  let misses = 0;
  let timer = 0;
  async function probe() {
    // If the page is not allowed to look, the worker is taken to be alive.
    const state = await navigator.locks.query().catch(() => undefined);
    misses = state?.held?.every((lock) => lock.name !== name) ? misses + 1 : 0;
    if (misses >= MAX_MISSES && timer) onDeath();
  }
  return (busy) => {
    if (busy) timer ||= setInterval(probe, PROBE_INTERVAL_MS);
    else {
      clearInterval(timer);
      misses = 0;
      timer = 0;
    }
  };
}
