export declare function prepareBig5(): Promise<void>;
/** The text of `bytes` as the standard has it. If they are not Big5, it gives nothing or throws. */
declare function decode(bytes: Uint8Array): string | undefined;
/** A decoder to use in place of the host's, if that is faulty. */
export declare const big5Decoder: () => typeof decode | undefined;
export {};
