// Gives a checker or an abbreviator, here or in a worker, its `attach`. The code that draws is
// fetched by the first call, so a page that never attaches does not download it.

import * as check from "../../base/arguments.js";
import { disposedFailure } from "../../base/errors.js";
import type { AnnotateOptions } from "../../jobs/abbreviator.js";
import type { Overlay } from "../../jobs/attach-types.js";
import type { CorrectorAttachOptions } from "../../jobs/corrector.js";
import { ABBREVIATOR_OPTIONS, CORRECTOR_OPTIONS } from "../../jobs/job-options.js";
import type { JobObserver } from "../../jobs/observer.js";
import { watchComposing } from "../dom/composing.js";
import { editableOf, refuseElement } from "../dom/editable.js";
import type { Checker } from "./checked-editor.js";
import type { Annotator } from "./glossed-text.js";
import type { Drawing, StartDrawing } from "./types.js";

interface OverlayKind<Job, Options> {
  /** Checks the arguments of `attach`, and gives the element to draw over. */
  targetOf(element: HTMLElement, options?: Options): HTMLElement;
  /** Starts to note what happens in the element, so that nothing is missed while the code that draws is fetched. */
  watch?(element: HTMLElement, signal: AbortSignal): void;
  fetchCode(): Promise<{ start: StartDrawing<Job, Options> }>;
  /** An element has one overlay of a kind, so attaching again replaces it. */
  attached: WeakMap<HTMLElement, Overlay>;
}

/** Loads a job, which must tell `observer` what happens to it. */
type Load<Job> = (observer: JobObserver) => Promise<Job>;

async function withAttach<Job extends object, Options extends object>(
  kind: OverlayKind<NoInfer<Job>, Options>,
  load: Load<Job>,
) {
  /** The job's overlays, each by the controller that detaches it. One has no drawing until its code has arrived. */
  const overlays = new Map<AbortController, Drawing | undefined>();
  let isDisposed = false;
  const job = await load({
    onChange() {
      for (const drawing of overlays.values()) drawing?.refresh();
    },
    onDispose() {
      isDisposed = true;
      for (const controller of overlays.keys()) controller.abort();
    },
  });

  function attach(given: HTMLElement, options?: Options): Overlay {
    if (isDisposed) throw disposedFailure();
    const element = kind.targetOf(given, options);
    const controller = new AbortController();
    const { signal } = controller;
    const overlay = { detach: () => controller.abort() };
    kind.attached.get(element)?.detach();
    kind.attached.set(element, overlay);
    kind.watch?.(element, signal);
    overlays.set(controller, undefined);
    signal.addEventListener("abort", () => overlays.delete(controller));
    kind
      .fetchCode()
      .then(({ start }) => {
        if (!signal.aborted)
          overlays.set(controller, start(job, element, check.object(options) as Options, signal));
      })
      .catch(reportError);
    return overlay;
  }
  return Object.assign(job, { attach });
}

const CHECKED_EDITOR: OverlayKind<Checker, CorrectorAttachOptions> = {
  targetOf(element, options) {
    check.options(CORRECTOR_OPTIONS, options);
    return editableOf(element);
  },
  watch: watchComposing,
  fetchCode: () => import("./checked-editor.js"),
  attached: /* @__PURE__ */ new WeakMap(),
};

const GLOSSED_TEXT: OverlayKind<Annotator, AnnotateOptions> = {
  targetOf(element, options) {
    check.options(ABBREVIATOR_OPTIONS, options);
    if (element?.localName === "input") return editableOf(element);
    // The underlines go beside the element, and nothing can stand beside <html>.
    return element?.localName && element.parentNode !== element.ownerDocument
      ? element
      : refuseElement(element, "the body, or an element in it");
  },
  fetchCode: () => import("./glossed-text.js"),
  attached: /* @__PURE__ */ new WeakMap(),
};

export const attachableCorrector = <Job extends Checker>(load: Load<Job>) => withAttach(CHECKED_EDITOR, load);
export const attachableAbbreviator = <Job extends Annotator>(load: Load<Job>) =>
  withAttach(GLOSSED_TEXT, load);
