/** One of Node's own modules. The name is an argument so that bundlers leave it alone. */
export declare function nodeModule<T>(name: string): Promise<T>;
export declare function readStream(stream: ReadableStream<Uint8Array> | null): AsyncGenerator<Uint8Array>;
/** The pieces of the file at `url` as they arrive. */
export declare function download(url: URL, init: RequestInit): AsyncGenerator<Uint8Array>;
/** Resolves `url` against the page, or in Node against the working directory. */
export declare function absoluteUrl(url: string | URL): URL;
