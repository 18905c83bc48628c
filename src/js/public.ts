// The types that every entry point exports.

export type * from "./abbreviator.js";
export type * from "./attach.js";
export type * from "./composition.js";
export type * from "./converter.js";
export type * from "./corrector.js";
export type * from "./errors.js";
export type * from "./types.js";
