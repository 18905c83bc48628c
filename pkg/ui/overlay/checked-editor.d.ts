import type { Corrector, CorrectorAttachOptions } from "../../jobs/corrector.js";
import type { Awaitable, StartDrawing } from "./types.js";
export type Checker = Awaitable<Pick<Corrector, "check" | "ignore" | "allow" | "codes">>;
export declare const start: StartDrawing<Checker, CorrectorAttachOptions>;
