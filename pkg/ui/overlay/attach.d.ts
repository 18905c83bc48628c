import type { AnnotateOptions } from "../../jobs/abbreviator.js";
import type { Overlay } from "../../jobs/attach-types.js";
import type { CorrectorAttachOptions } from "../../jobs/corrector.js";
import type { JobObserver } from "../../jobs/observer.js";
import type { Checker } from "./checked-editor.js";
import type { Annotator } from "./glossed-text.js";
/** Loads a job, which must tell `observer` what happens to it. */
type Load<Job> = (observer: JobObserver) => Promise<Job>;
export declare const attachableCorrector: <Job extends Checker>(load: Load<Job>) => Promise<Awaited<Job> & {
    attach: (given: HTMLElement, options?: CorrectorAttachOptions | undefined) => Overlay;
}>;
export declare const attachableAbbreviator: <Job extends Annotator>(load: Load<Job>) => Promise<Awaited<Job> & {
    attach: (given: HTMLElement, options?: AnnotateOptions | undefined) => Overlay;
}>;
export {};
