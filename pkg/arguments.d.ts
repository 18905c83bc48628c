export declare function invalid(name: string, expected: string, value: unknown): never;
export declare function text(value: unknown, name?: string): string;
export declare function count(value: unknown, name: string): number;
export declare function oneOf<T extends string>(value: T | undefined, name: string, allowed: readonly T[]): T | undefined;
export declare function object<T extends object>(value: T | undefined): Partial<T>;
/** The bytes of an ArrayBuffer or of a view of one, from whichever realm. */
export declare function bytesOf(value: unknown): Uint8Array | undefined;
export type Check = (value: unknown, name: string) => unknown;
export declare const flag: Check;
export declare const texts: Check;
/** The options that `checks` lists, each from `given` or else from `defaults`. */
export declare function settings(checks: Record<string, Check>, given: object | undefined, defaults?: object): object;
/**
 * Lone surrogates reach the wasm as U+FFFD, which has the same length. For results that pass the
 * rest of `input` through in order, this gives a function that puts them back.
 */
export declare function restorer(input: string): (result: string) => string;
