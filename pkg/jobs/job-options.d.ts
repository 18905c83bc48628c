import * as check from "../base/arguments.js";
export declare const CORRECTOR_OPTIONS: {
    errors: check.Check;
    limit: typeof check.count;
    threshold: check.Check;
};
export declare const ABBREVIATOR_OPTIONS: {
    limit: typeof check.count;
    dictionary: check.Check;
    force: check.Check;
    context: typeof check.text;
    region: check.Check;
};
