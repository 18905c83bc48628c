/** How many items `a` and `b` share at their start, and how many of the rest they share at their end. */
export declare function commonEnds(a: string | string[], b: string | string[]): {
    prefix: number;
    suffix: number;
};
/** By binary search, the index of the first item that passes `test`, or the length. All later items must pass too. */
export declare function firstPassing<T>(items: readonly T[], test: (item: T) => boolean): number;
