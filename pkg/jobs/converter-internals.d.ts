import type { ConverterBindings } from "../load/engines.js";
export interface ConverterInternals {
    /** The language that it writes, as a `lang` attribute names it. */
    lang: string;
    bindings: ConverterBindings;
    /** Checks the options that say how keys are read, and adds the converter's defaults. */
    withDefaults(options?: object): object;
    /** What to call when the converter is disposed of, to dispose of its compositions and detach its fields. */
    cleanups: Set<() => void>;
}
export declare const converterInternals: WeakMap<object, ConverterInternals>;
