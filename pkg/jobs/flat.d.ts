export declare class FlatReader {
    #private;
    constructor(written: string);
    integer(): number;
    score(): number;
    text(): string;
    /** Reads a count, and then that many items. */
    list<T>(readItem: () => T): T[];
}
