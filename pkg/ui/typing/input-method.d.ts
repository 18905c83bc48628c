import type { Converter } from "../../jobs/converter.js";
export declare function attachableConverter(converter: Omit<Converter, "attach">): Converter;
