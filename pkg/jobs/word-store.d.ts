import { warnOfLostWords } from "../base/errors.js";
import type * as wasm from "../wasm/converter-glue.js";
export declare class WordStore {
    #private;
    constructor(converter: wasm.Converter, lang: string, onError?: typeof warnOfLostWords);
    /** Adds the stored words to the converter. If the store cannot be opened, it reports that and does not throw. */
    open(): Promise<void>;
    /** Call this after anything that may have changed the converter's words. */
    scheduleSave(): void;
    close(): void;
}
