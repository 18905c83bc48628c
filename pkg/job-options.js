// The options that the checker's and the abbreviator's methods take, each with its check.
import * as check from "./arguments.js";
const share = (value, name) => typeof value === "number" && value >= 0 && value <= 1
    ? value
    : check.invalid(name, "a number from 0 to 1", value);
const region = (value, name) => check.oneOf(value, name, ["cn", "tw", "hk"]);
export const CHECK = { errors: check.texts, limit: check.count, threshold: share };
export const ANNOTATE = {
    limit: check.count,
    dictionary: check.flag,
    force: check.flag,
    context: check.text,
    region,
};
