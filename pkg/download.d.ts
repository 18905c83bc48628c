export declare function readResponse(response: Response): AsyncGenerator<Uint8Array>;
/** The pieces of the file at `url` as they arrive. */
export declare function download(url: URL, init: RequestInit): AsyncGenerator<Uint8Array>;
/** Reads `url` against the page, or in Node against the working directory. */
export declare function absolute(url: string | URL): URL;
