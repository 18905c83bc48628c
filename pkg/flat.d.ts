export declare class Flat {
    #private;
    constructor(written: string);
    count(): number;
    score(): number;
    text(): string;
    /** A count, and that many items. */
    list<T>(item: () => T): T[];
}
