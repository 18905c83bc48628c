export type * from "./base/errors.js";
export type * from "./jobs/abbreviator.js";
export type * from "./jobs/attach-types.js";
export type * from "./jobs/composition.js";
export type * from "./jobs/converter.js";
export type * from "./jobs/corrector.js";
export type * from "./load/types.js";
