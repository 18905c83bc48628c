/** A job whose methods may give promises, as they do when it runs in a worker. */
export type Awaitable<Job> = {
    [Name in keyof Job]: Job[Name] extends (...args: infer Args) => infer Result ? (...args: Args) => Result | Promise<Result> : never;
};
export interface Drawing {
    /** Asks the job about the element's text again. */
    refresh(): void;
}
/** Starts drawing over `element`, until `signal` aborts. */
export type StartDrawing<Job, Options> = (job: Job, element: HTMLElement, options: Options, signal: AbortSignal) => Drawing;
