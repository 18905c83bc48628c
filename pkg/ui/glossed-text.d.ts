import type { Abbreviator, AnnotateOptions } from "../abbreviator.js";
import type { Awaitable, Start } from "../overlay.js";
type Annotator = Awaitable<Pick<Abbreviator, "annotate">>;
export declare const start: Start<Annotator, AnnotateOptions>;
export {};
