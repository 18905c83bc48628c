// Checks on what callers pass, so that a mistake is named before it reaches the wasm.

import { failure } from "./errors.js";

/** No call takes a longer string, so one is refused before it is copied. */
const LONGEST = 20_000_000;

const describe = (value: unknown): string =>
  typeof value === "string"
    ? JSON.stringify(value.slice(0, 40))
    : typeof value === "object" && value
      ? "an object"
      : String(value);

export function invalid(name: string, expected: string, value: unknown): never {
  throw failure("INVALID_ARGUMENT", `${name} should be ${expected}, not ${describe(value)}`);
}

export function text(value: unknown, name = "the text"): string {
  if (typeof value !== "string") invalid(name, "a string", value);
  if (value.length > LONGEST)
    throw failure("TOO_LARGE", `${name} is too large: ${value.length} UTF-16 units`);
  return value;
}

export function count(value: unknown, name: string): number {
  if (!Number.isInteger(value) || (value as number) < 0) invalid(name, "a whole number, zero or more", value);
  return Math.min(value as number, 2 ** 31);
}

export function oneOf<T extends string>(
  value: T | undefined,
  name: string,
  allowed: readonly T[],
): T | undefined {
  if (value !== undefined && !allowed.includes(value))
    invalid(name, allowed.map(describe).join(" or "), value);
  return value;
}

export function object<T extends object>(value: T | undefined): Partial<T> {
  if (value !== undefined && (typeof value !== "object" || Array.isArray(value)))
    invalid("the options", "an object", value);
  return value ?? {};
}

/** The bytes of an ArrayBuffer or of a view of one, from whichever realm. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return Object.prototype.toString.call(value) === "[object ArrayBuffer]"
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

export type Check = (value: unknown, name: string) => unknown;

export const flag: Check = (value, name) =>
  typeof value === "boolean" ? value : invalid(name, "true or false", value);

export const texts: Check = (value, name) =>
  Array.isArray(value)
    ? value.map((item) => text(item, `each of ${name}`))
    : invalid(name, "an array of strings", value);

/** The options that `checks` lists, each from `given` or else from `defaults`. */
export function settings(
  checks: Record<string, Check>,
  given: object | undefined,
  defaults: object = {},
): object {
  const result: Record<string, unknown> = { ...defaults };
  for (const [name, value] of Object.entries(object(given))) {
    if (value !== undefined && Object.hasOwn(checks, name)) result[name] = checks[name](value, name);
  }
  return result;
}

/**
 * Lone surrogates reach the wasm as U+FFFD, which has the same length. For results that pass the
 * rest of `input` through in order, this gives a function that puts them back.
 */
export function restorer(input: string): (result: string) => string {
  const originals = input.match(/[\ud800-\udfff\ufffd]/gu);
  if (!originals) return (result) => result;
  let next = 0;
  return (result) => result.replace(/\ufffd/g, () => originals[next++ % originals.length]);
}
