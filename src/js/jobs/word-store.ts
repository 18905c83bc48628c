// Keeps a converter's user dictionary in IndexedDB, and in step with the site's other tabs.
//
// The store is a set of the dictionary's rows. A tab adds the rows that it has made and deletes those
// that it has replaced, in one transaction, so it never writes over what another tab has learnt.

import { warnOfLostWords } from "../base/errors.js";
import type * as wasm from "../wasm/converter-glue.js";

const DATABASE = "hanlattice-words";
const OBJECT_STORE = "rows";
/** Rows are stored under the version of the dictionary's format. Those of a later version are left alone. */
const VERSION = 3;
const HEADER = `# hanlattice user dictionary, version ${VERSION}\n`;
/** Saving compares every row. With more rows than this, doing so after each word would hold up typing. */
const MAX_ROWS_SAVED_AT_ONCE = 2000;
/** A larger dictionary is saved after this pause. A longer one would risk more words if the browser crashed. */
const SAVE_DELAY_MS = 2000;

/** A row's first cell, without the apostrophe that an export may put before it. */
const wordOf = (row: string): string => row.slice(0, row.indexOf("\t")).replace(/^'/, "");
/** Those of `rows` that `set` lacks. */
const missingFrom = (set: Set<string>, rows: Set<string>): string[] =>
  [...rows].filter((row) => !set.has(row));

export class WordStore {
  readonly #converter: wasm.Converter;
  readonly #lang: string;
  readonly #onError: (error: unknown) => void;
  readonly #closed = new AbortController();
  #database: IDBDatabase | undefined;
  #channel: BroadcastChannel | undefined;
  /** The rows that were stored after the last transaction, all of which the converter has been given. */
  #saved = new Set<string>();
  /** The converter's rows as each transaction that is still under way found them. */
  readonly #pending = new Set<Set<string>>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(converter: wasm.Converter, lang: string, onError = warnOfLostWords) {
    this.#converter = converter;
    this.#lang = lang;
    this.#onError = onError;
  }

  /** Adds the stored words to the converter. If the store cannot be opened, it reports that and does not throw. */
  async open(): Promise<void> {
    try {
      this.#database = await new Promise<IDBDatabase>((resolve, reject) => {
        const request = indexedDB.open(DATABASE);
        request.onupgradeneeded = () => request.result.createObjectStore(OBJECT_STORE);
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    } catch (error) {
      return this.#onError(error);
    }
    this.#database.onversionchange = () => this.#database?.close();
    this.#channel = new BroadcastChannel(`${DATABASE} ${this.#lang}`);
    this.#channel.onmessage = () => this.#sync();
    for (const name of ["pagehide", "visibilitychange"])
      addEventListener(name, () => this.#sync(), { signal: this.#closed.signal });
    await this.#sync();
  }

  /** Call this after anything that may have changed the converter's words. */
  scheduleSave(): void {
    clearTimeout(this.#timer);
    if (this.#saved.size > MAX_ROWS_SAVED_AT_ONCE)
      this.#timer = setTimeout(() => this.#sync(), SAVE_DELAY_MS);
    else this.#sync();
  }

  /** The lines of the converter's export, between its header and its last line break. */
  #rows(): Set<string> {
    return new Set(this.#converter.export_dictionary().split("\n").slice(1, -1));
  }

  /** Stores what has changed here, and takes in what has changed elsewhere. After a failure the next call tries all of it again. */
  async #sync(): Promise<void> {
    const database = this.#database;
    if (!database) return;
    const rows = this.#rows();
    const maybeStored = new Set([this.#saved, ...this.#pending].flatMap((set) => [...set]));
    const added = missingFrom(this.#saved, rows);
    const removed = missingFrom(rows, maybeStored);
    this.#pending.add(rows);
    try {
      const stored = await this.#transact(database, added, removed);
      if (this.#closed.signal.aborted) return;
      if (added.length + removed.length > 0) this.#channel?.postMessage(null);
      this.#applyToConverter(missingFrom(rows, stored), missingFrom(stored, rows));
      this.#saved = stored;
    } catch (error) {
      this.#onError(error);
    } finally {
      this.#pending.delete(rows);
    }
  }

  /** Makes the changes, all or none, and gives the rows that are then stored. */
  #transact(database: IDBDatabase, added: string[], removed: string[]): Promise<Set<string>> {
    return new Promise((resolve, reject) => {
      const transaction = database.transaction(
        OBJECT_STORE,
        added.length + removed.length > 0 ? "readwrite" : "readonly",
      );
      const store = transaction.objectStore(OBJECT_STORE);
      const prefix = [this.#lang, VERSION];
      // Adding comes first, so that if it throws, no row has gone.
      for (const row of added) store.put(row, [...prefix, row]);
      for (const row of removed) store.delete([...prefix, row]);
      // An array sorts after every string, so this range holds all the keys with the prefix.
      const all = store.getAll(IDBKeyRange.bound(prefix, [...prefix, []]));
      transaction.oncomplete = () => resolve(new Set(all.result));
      transaction.onabort = () => reject(transaction.error);
      // Without this, the commit waits until the page has handled each request, which a closing page never does.
      transaction.commit?.();
    });
  }

  /** Follows what other tabs have stored. A word is forgotten only when none of its rows is left. */
  #applyToConverter(arrived: string[], gone: string[]): void {
    if (gone.length > 0) {
      const remaining = new Set([...arrived, ...missingFrom(new Set(gone), this.#rows())].map(wordOf));
      for (const word of gone.map(wordOf)) if (!remaining.has(word)) this.#converter.forget_word(word);
    }
    if (arrived.length > 0) this.#converter.import_dictionary(`${HEADER}${arrived.join("\n")}\n`, false);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#sync();
    this.#closed.abort();
    this.#channel?.close();
    this.#database?.close();
    this.#database = undefined;
  }
}
