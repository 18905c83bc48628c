// Keeps a converter's user dictionary in IndexedDB, and in step with the site's other tabs.
//
// The store is a set of the dictionary's rows. A tab adds the rows that it has made and deletes those
// that it has replaced, in one transaction, so it never writes over what another tab has learnt.
import { warnOfLostWords } from "./errors.js";
const [DATABASE, ROWS] = ["hanlattice-words", "rows"];
/** The version of the user dictionary that rows are filed under. A later one's are left alone. */
const VERSION = 3;
const HEADER = `# hanlattice user dictionary, version ${VERSION}\n`;
/** A dictionary of more rows than this is slow to compare, so it is saved once typing has paused for so many milliseconds. */
const LARGE = 2000;
const PAUSE = 2000;
const wordOf = (row) => row.slice(0, row.indexOf("\t")).replace(/^'/, "");
const missingFrom = (set, rows) => [...rows].filter((row) => !set.has(row));
export class WordStore {
    #converter;
    #lang;
    #onError;
    #closed = new AbortController();
    #database;
    #channel;
    /** The stored rows that the converter has taken in. */
    #saved = new Set();
    /** The rows that transactions still under way are adding. */
    #unconfirmed = new Set();
    #timer;
    constructor(converter, lang, onError = warnOfLostWords) {
        this.#converter = converter;
        this.#lang = lang;
        this.#onError = onError;
    }
    /** Takes in the stored words. Where there is no store, it only reports that. */
    async open() {
        try {
            this.#database = await new Promise((resolve, reject) => {
                const request = indexedDB.open(DATABASE);
                request.onupgradeneeded = () => request.result.createObjectStore(ROWS);
                request.onsuccess = () => resolve(request.result);
                request.onerror = () => reject(request.error);
            });
        }
        catch (error) {
            return this.#onError(error);
        }
        this.#database.onversionchange = () => this.#database?.close();
        this.#channel = new BroadcastChannel(`${DATABASE} ${this.#lang}`);
        this.#channel.onmessage = () => this.#sync();
        for (const name of ["pagehide", "visibilitychange"])
            addEventListener(name, () => this.#sync(), { signal: this.#closed.signal });
        await this.#sync();
    }
    changed() {
        clearTimeout(this.#timer);
        if (this.#saved.size > LARGE)
            this.#timer = setTimeout(() => this.#sync(), PAUSE);
        else
            this.#sync();
    }
    #rows() {
        return new Set(this.#converter.export_dictionary().split("\n").slice(1, -1));
    }
    /** Stores what has changed here, and takes in what has changed elsewhere. After a failure the next call tries all of it again. */
    async #sync() {
        const database = this.#database;
        if (!database)
            return;
        const rows = this.#rows();
        const had = new Set([this.#saved, ...this.#unconfirmed].flatMap((set) => [...set]));
        const [added, removed] = [missingFrom(this.#saved, rows), missingFrom(rows, had)];
        this.#unconfirmed.add(rows);
        try {
            const stored = await this.#exchange(database, added, removed);
            if (this.#closed.signal.aborted)
                return;
            if (added.length + removed.length > 0)
                this.#channel?.postMessage(null);
            this.#takeIn(missingFrom(rows, stored), missingFrom(stored, rows));
            this.#saved = stored;
        }
        catch (error) {
            this.#onError(error);
        }
        finally {
            this.#unconfirmed.delete(rows);
        }
    }
    /** Makes the changes, all or none, and gives the rows that are then stored. */
    #exchange(database, added, removed) {
        return new Promise((resolve, reject) => {
            const transaction = database.transaction(ROWS, added.length + removed.length > 0 ? "readwrite" : "readonly");
            const [store, prefix] = [transaction.objectStore(ROWS), [this.#lang, VERSION]];
            // Adding comes first, so that if it throws, no row has gone.
            for (const row of added)
                store.put(row, [...prefix, row]);
            for (const row of removed)
                store.delete([...prefix, row]);
            const all = store.getAll(IDBKeyRange.bound(prefix, [...prefix, []]));
            transaction.oncomplete = () => resolve(new Set(all.result));
            transaction.onabort = () => reject(transaction.error);
            // Or else it waits for each request's answer, which a page that is closing never gives.
            transaction.commit?.();
        });
    }
    #takeIn(arrived, gone) {
        if (gone.length > 0) {
            const left = new Set([...arrived, ...missingFrom(new Set(gone), this.#rows())].map(wordOf));
            for (const word of gone.map(wordOf))
                if (!left.has(word))
                    this.#converter.forget_word(word);
        }
        if (arrived.length > 0)
            this.#converter.import_dictionary(`${HEADER}${arrived.join("\n")}\n`, false);
    }
    close() {
        clearTimeout(this.#timer);
        this.#sync();
        this.#closed.abort();
        this.#channel?.close();
        this.#database?.close();
        this.#database = undefined;
    }
}
