// Reads the string that src/wasm/flat.rs writes. Its values must be read in the order in which they were written.

/** A number's digits are in this base, lowest first. Every digit but the last has the base added. */
const BASE = 64;
/** Rust counts costs in whole units, of which this many make a nat. */
const COST_UNITS_PER_NAT = 128;

export class FlatReader {
  readonly #written: string;
  #offset = 0;

  constructor(written: string) {
    this.#written = written;
  }

  integer(): number {
    const digit = this.#written.charCodeAt(this.#offset++);
    return digit >= BASE ? digit - BASE + BASE * this.integer() : digit;
  }

  score(): number {
    const sign = this.integer() ? -1 : 1;
    return (sign * this.integer()) / COST_UNITS_PER_NAT;
  }

  text(): string {
    const length = this.integer();
    this.#offset += length;
    return this.#written.slice(this.#offset - length, this.#offset);
  }

  /** Reads a count, and then that many items. */
  list<T>(readItem: () => T): T[] {
    const items = [];
    for (let left = this.integer(); left > 0; left--) items.push(readItem());
    return items;
  }
}
