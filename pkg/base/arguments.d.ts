export declare function invalid(name: string, expected: string, value: unknown): never;
export declare function text(value: unknown, name?: string): string;
export declare function count(value: unknown, name: string): number;
export declare function oneOf<T extends string>(value: T | undefined, name: string, allowed: readonly T[]): T | undefined;
export declare function object<T extends object>(value: T | undefined): Partial<T>;
/** The bytes of an ArrayBuffer or of a view of one, even if another frame or a `vm` context made it. */
export declare function bytesOf(value: unknown): Uint8Array | undefined;
/** Gives the value of the option `name`, or throws if it is unsound. */
export type Check = (value: unknown, name: string) => unknown;
export declare const flag: Check;
export declare const texts: Check;
/** Checks the options of `given` that `checks` lists, ignores its others, and fills in `defaults`. */
export declare function options(checks: Record<string, Check>, given: object | undefined, defaults?: object): object;
/**
 * Rust's strings cannot hold a lone surrogate, so each reaches the wasm as U+FFFD, which has the same length.
 * This gives a function that puts the originals back, in results that each keep all of them in order.
 */
export declare function surrogateRestorer(input: string): (result: string) => string;
