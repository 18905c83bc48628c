import { warnOfLostWords } from "./errors.js";
import type * as wasm from "./wasm/bindings.js";
export declare class WordStore {
    #private;
    constructor(converter: wasm.Converter, lang: string, onError?: typeof warnOfLostWords);
    /** Takes in the stored words. Where there is no store, it only reports that. */
    open(): Promise<void>;
    changed(): void;
    close(): void;
}
