// Reads what src/wasm/flat.rs writes, in the order in which it was written.

const BASE = 64;
/** How many of the least cost make a nat. */
const PER_NAT = 128;

export class Flat {
  readonly #written: string;
  #offset = 0;

  constructor(written: string) {
    this.#written = written;
  }

  count(): number {
    const digit = this.#written.charCodeAt(this.#offset++);
    return digit >= BASE ? digit - BASE + BASE * this.count() : digit;
  }

  score(): number {
    return ((this.count() ? -1 : 1) * this.count()) / PER_NAT;
  }

  text(): string {
    const length = this.count();
    this.#offset += length;
    return this.#written.slice(this.#offset - length, this.#offset);
  }

  /** A count, and that many items. */
  list<T>(item: () => T): T[] {
    const items = [];
    for (let left = this.count(); left > 0; left--) items.push(item());
    return items;
  }
}
