/** Simplified or Traditional Chinese. */
export type Script = "hans" | "hant";
/** The language models that the package has for each script. */
export type ModelName = "tiny" | "small" | "large" | "cfs";
/** One of the package's own files, as `hanlattice/models/*` exports them. */
export interface PackagedFile {
    readonly name: string;
    readonly url: string;
    readonly bytes: number;
    readonly digest: string;
}
/** Where a file is, or its bytes. */
export type Source = string | URL | ArrayBuffer | ArrayBufferView | Blob | PackagedFile;
export interface Progress {
    loaded: number;
    /** The bytes of all the files; for a URL of your own, only those that have come so far. */
    total: number;
}
export interface LoadOptions {
    /** The default is "hans", or the script of a model of your own. */
    script?: Script;
    /** The language model: one of the package's by name, or your own. The default is "small". */
    model?: ModelName | Exclude<Source, string> | (string & {});
    /** A folder with copies of the package's models, to fetch them from instead. */
    baseUrl?: string | URL;
    /** A copy of the package's `hanlattice.wasm` to use instead, or for a converter, of either that or `converter.wasm`. */
    wasm?: Source;
    /** Whether to keep the package's files in the browser's Cache Storage. The default is true. */
    cache?: boolean;
    onProgress?: (progress: Progress) => void;
    signal?: AbortSignal;
}
export interface Disposable {
    /** Frees the object's memory, and its models' unless another object uses them. */
    dispose(): void;
}
