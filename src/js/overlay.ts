// Gives a checker or an abbreviator, here or in a worker, its `attach`. The code that draws is
// fetched by the first call, so a page that never attaches does not download it.

import type { AnnotateOptions } from "./abbreviator.js";
import * as check from "./arguments.js";
import type { Overlay } from "./attach.js";
import type { CorrectorAttachOptions } from "./corrector.js";
import { failure } from "./errors.js";
import { ANNOTATE, CHECK } from "./job-options.js";
import { editable, refuse, watchComposing } from "./ui/editable.js";

/** A job whose methods may give promises. */
export type Awaitable<Job> = {
  [Name in keyof Job]: Job[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result | Promise<Result>
    : never;
};

/** Starts drawing over `element`, until `signal` aborts. */
export type Start<Job, Options> = (
  job: Job,
  element: HTMLElement,
  options: Options,
  signal: AbortSignal,
) => { refresh(): void };

interface Kind<Options> {
  /** Checks the arguments, and gives the element to draw over. */
  target(element: HTMLElement, options?: Options): HTMLElement;
  /** Notes what happens while the code that draws is on its way. */
  watch?(element: HTMLElement, signal: AbortSignal): void;
  load(): Promise<{ start: Start<never, Options> }>;
  /** The methods that change what is found. */
  changers: string[];
  /** An element has one overlay of a kind, so attaching again replaces it. */
  attached: WeakMap<HTMLElement, Overlay>;
}

function withAttach<Job extends object, Options extends object>(job: Job, kind: Kind<Options>) {
  const overlays = new Map<AbortController, { refresh(): void } | undefined>();
  const methods = job as Record<string, (...args: unknown[]) => unknown>;
  let disposed = false;
  const before = (name: string, action: () => void) => {
    const method = methods[name];
    methods[name] = (...args) => {
      action();
      return method(...args);
    };
  };
  for (const name of kind.changers)
    before(name, () => {
      for (const overlay of overlays.values()) overlay?.refresh();
    });
  before("dispose", () => {
    disposed = true;
    for (const controller of overlays.keys()) controller.abort();
  });
  function attach(given: HTMLElement, options?: Options): Overlay {
    if (disposed) throw failure("DISPOSED", "this object has been disposed of");
    const [element, controller] = [kind.target(given, options), new AbortController()];
    const [overlay, { signal }] = [{ detach: () => controller.abort() }, controller];
    kind.attached.get(element)?.detach();
    kind.attached.set(element, overlay);
    kind.watch?.(element, signal);
    overlays.set(controller, undefined);
    signal.addEventListener("abort", () => overlays.delete(controller));
    kind
      .load()
      .then(
        ({ start }) =>
          signal.aborted ||
          overlays.set(controller, start(job as never, element, check.object(options) as Options, signal)),
      )
      .catch(reportError);
    return overlay;
  }
  return Object.assign(job, { attach });
}

const checked: Kind<CorrectorAttachOptions> = {
  target(element, options) {
    check.settings(CHECK, options);
    return editable(element);
  },
  watch: watchComposing,
  load: () => import("./ui/checked-editor.js"),
  changers: ["allow", "addCorrection", "removeWord", "ignore"],
  attached: /* @__PURE__ */ new WeakMap(),
};

const glossed: Kind<AnnotateOptions> = {
  target(element, options) {
    check.settings(ANNOTATE, options);
    if (element?.localName === "input") return editable(element);
    return element?.localName && element.parentNode !== element.ownerDocument
      ? element
      : refuse(element, "the body, or an element in it");
  },
  load: () => import("./ui/glossed-text.js"),
  changers: ["addPair", "removePair"],
  attached: /* @__PURE__ */ new WeakMap(),
};

export const attachableCorrector = <Job extends object>(job: Job) => withAttach(job, checked);
export const attachableAbbreviator = <Job extends object>(job: Job) => withAttach(job, glossed);
