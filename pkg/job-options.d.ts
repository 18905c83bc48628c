import * as check from "./arguments.js";
export declare const CHECK: {
    errors: check.Check;
    limit: typeof check.count;
    threshold: check.Check;
};
export declare const ANNOTATE: {
    limit: typeof check.count;
    dictionary: check.Check;
    force: check.Check;
    context: typeof check.text;
    region: check.Check;
};
