import type { ConverterBindings } from "../load/engines.js";
/** The text of a file in UTF-8, UTF-16, GB18030 or Big5, or in the encoding named. */
export declare function decodeFile(bindings: ConverterBindings, file: ArrayBuffer | ArrayBufferView, encoding?: string): string;
