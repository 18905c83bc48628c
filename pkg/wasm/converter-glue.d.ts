/* tslint:disable */
/* eslint-disable */

export class Composition {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    backspace(): any;
    choose(index: number): any;
    clear(): any;
    commit(): any;
    commit_raw(): any;
    delete(): any;
    move_caret(by: number): any;
    set_context(text: string): any;
    set_page(page: number): any;
    state(): any;
    type_keys(keys: string): any;
    undo(): any;
}

export class Converter {
    free(): void;
    [Symbol.dispose](): void;
    add_word(word: string, reading: string): void;
    compose(options: any, dates: boolean): Composition;
    convert(input: string, options: any): string;
    export_dictionary(): string;
    forget_word(word: string): boolean;
    import_dictionary(text: string, replace: boolean): any;
    lattice(input: string, options: any): any;
    constructor(language: LanguageModel, script: any);
}

export class LanguageModel {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * A copy of its file, from which another wasm can open the model without a second download.
     */
    copy_file(): Uint8Array;
    is_traditional(): boolean;
    constructor(file: ModelFile);
}

/**
 * The bytes so far. Each kind of model has a constructor that takes them over.
 */
export class ModelFile {
    free(): void;
    [Symbol.dispose](): void;
    append(piece: Uint8Array): void;
    constructor();
}

/**
 * The text of `bytes`, in the encoding `label` or else in whichever they seem to be in.
 * `big5` is a decoder to use for Big5, where the host's own is faulty.
 */
export function decode_text(bytes: Uint8Array, label?: string | null, big5?: Function | null): string;

export function is_zhuyin(layout: any): boolean;

/**
 * Any panic is a bug in this crate, so the console is told where it happened.
 */
export function start(): void;

/**
 * Whether the first character of `keys` goes into a composition after the keys `before`.
 */
export function takes_key(layout: any, before: string, keys: string): boolean;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_composition_free: (a: number, b: number) => void;
    readonly __wbg_converter_free: (a: number, b: number) => void;
    readonly __wbg_languagemodel_free: (a: number, b: number) => void;
    readonly __wbg_modelfile_free: (a: number, b: number) => void;
    readonly composition_backspace: (a: number) => any;
    readonly composition_choose: (a: number, b: number) => [number, number, number];
    readonly composition_clear: (a: number) => any;
    readonly composition_commit: (a: number) => any;
    readonly composition_commit_raw: (a: number) => any;
    readonly composition_delete: (a: number) => any;
    readonly composition_move_caret: (a: number, b: number) => any;
    readonly composition_set_context: (a: number, b: number, c: number) => any;
    readonly composition_set_page: (a: number, b: number) => any;
    readonly composition_state: (a: number) => any;
    readonly composition_type_keys: (a: number, b: number, c: number) => [number, number, number];
    readonly composition_undo: (a: number) => any;
    readonly converter_add_word: (a: number, b: number, c: number, d: number, e: number) => [number, number];
    readonly converter_compose: (a: number, b: any, c: number) => [number, number, number];
    readonly converter_convert: (a: number, b: number, c: number, d: any) => [number, number, number, number];
    readonly converter_export_dictionary: (a: number) => [number, number];
    readonly converter_forget_word: (a: number, b: number, c: number) => number;
    readonly converter_import_dictionary: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly converter_lattice: (a: number, b: number, c: number, d: any) => [number, number, number];
    readonly converter_new: (a: number, b: any) => [number, number, number];
    readonly decode_text: (a: any, b: number, c: number, d: number) => [number, number, number];
    readonly is_zhuyin: (a: any) => [number, number, number];
    readonly languagemodel_copy_file: (a: number) => any;
    readonly languagemodel_is_traditional: (a: number) => number;
    readonly languagemodel_new: (a: number) => [number, number, number];
    readonly modelfile_append: (a: number, b: any) => [number, number];
    readonly modelfile_new: () => number;
    readonly start: () => void;
    readonly takes_key: (a: any, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;

export function instantiate(module: WebAssembly.Module): Promise<void>;
