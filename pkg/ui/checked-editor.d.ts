import type { Corrector, CorrectorAttachOptions } from "../corrector.js";
import type { Awaitable, Start } from "../overlay.js";
type Checker = Awaitable<Pick<Corrector, "check" | "ignore" | "allow" | "codes">>;
export declare const start: Start<Checker, CorrectorAttachOptions>;
export {};
