// The options that the checker's and the abbreviator's methods take, each with its check.

import * as check from "../base/arguments.js";

const probability: check.Check = (value, name) =>
  typeof value === "number" && value >= 0 && value <= 1
    ? value
    : check.invalid(name, "a number from 0 to 1", value);
const region: check.Check = (value, name) => check.oneOf(value as string, name, ["cn", "tw", "hk"]);

export const CORRECTOR_OPTIONS = { errors: check.texts, limit: check.count, threshold: probability };
export const ABBREVIATOR_OPTIONS = {
  limit: check.count,
  dictionary: check.flag,
  force: check.flag,
  context: check.text,
  region,
};
