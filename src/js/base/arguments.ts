// Checks on what callers pass, so that a mistake is named before it reaches the wasm.

import { failure } from "./errors.js";

/**
 * The longest string that any call takes, in UTF-16 units: a document of 10,000,000 characters, each of two
 * units. A longer one is refused here, before the wasm's memory grows to hold a copy of it.
 */
const MAX_TEXT_LENGTH = 20_000_000;
/** A larger count is lowered to this, which is past every limit and does not wrap round in the wasm's 32 bits. */
const MAX_COUNT = 2 ** 31;
/** How much of a wrong string a message quotes: enough to recognise it, on one line. */
const QUOTED_LENGTH = 40;

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, QUOTED_LENGTH));
  return typeof value === "object" && value ? "an object" : String(value);
}

export function invalid(name: string, expected: string, value: unknown): never {
  throw failure("INVALID_ARGUMENT", `${name} should be ${expected}, not ${describe(value)}`);
}

export function text(value: unknown, name = "the text"): string {
  if (typeof value !== "string") invalid(name, "a string", value);
  if (value.length > MAX_TEXT_LENGTH)
    throw failure("TOO_LARGE", `${name} is too large: ${value.length} UTF-16 units`);
  return value;
}

export function count(value: unknown, name: string): number {
  if (!Number.isInteger(value) || (value as number) < 0) invalid(name, "a whole number, zero or more", value);
  return Math.min(value as number, MAX_COUNT);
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

/** The bytes of an ArrayBuffer or of a view of one, even if another frame or a `vm` context made it. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return Object.prototype.toString.call(value) === "[object ArrayBuffer]"
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

/** Gives the value of the option `name`, or throws if it is unsound. */
export type Check = (value: unknown, name: string) => unknown;

export const flag: Check = (value, name) =>
  typeof value === "boolean" ? value : invalid(name, "true or false", value);

export const texts: Check = (value, name) =>
  Array.isArray(value)
    ? value.map((item) => text(item, `each of ${name}`))
    : invalid(name, "an array of strings", value);

/** Checks the options of `given` that `checks` lists, ignores its others, and fills in `defaults`. */
export function options(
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
 * Rust's strings cannot hold a lone surrogate, so each reaches the wasm as U+FFFD, which has the same length.
 * This gives a function that puts the originals back, in results that each keep all of them in order.
 */
export function surrogateRestorer(input: string): (result: string) => string {
  const originals = input.match(/[\ud800-\udfff\ufffd]/gu);
  if (!originals) return (result) => result;
  let next = 0;
  return (result) => result.replace(/\ufffd/g, () => originals[next++ % originals.length]);
}
