export declare const started: Promise<void>;
export declare const startedWhole: Promise<void>;
export declare const hasEveryJob: () => boolean;
export declare function startWasm(pieces: AsyncIterable<Uint8Array>): Promise<void>;
