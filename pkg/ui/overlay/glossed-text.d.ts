import type { Abbreviator, AnnotateOptions } from "../../jobs/abbreviator.js";
import type { Awaitable, StartDrawing } from "./types.js";
export type Annotator = Awaitable<Pick<Abbreviator, "annotate">>;
export declare const start: StartDrawing<Annotator, AnnotateOptions>;
