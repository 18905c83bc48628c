import type { AnnotateOptions } from "./abbreviator.js";
import type { Overlay } from "./attach.js";
import type { CorrectorAttachOptions } from "./corrector.js";
/** A job whose methods may give promises. */
export type Awaitable<Job> = {
    [Name in keyof Job]: Job[Name] extends (...args: infer Args) => infer Result ? (...args: Args) => Result | Promise<Result> : never;
};
/** Starts drawing over `element`, until `signal` aborts. */
export type Start<Job, Options> = (job: Job, element: HTMLElement, options: Options, signal: AbortSignal) => {
    refresh(): void;
};
export declare const attachableCorrector: <Job extends object>(job: Job) => Job & {
    attach: (given: HTMLElement, options?: CorrectorAttachOptions | undefined) => Overlay;
};
export declare const attachableAbbreviator: <Job extends object>(job: Job) => Job & {
    attach: (given: HTMLElement, options?: AnnotateOptions | undefined) => Overlay;
};
