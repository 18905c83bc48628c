/* tslint:disable */
/* eslint-disable */

export class Abbreviator {
    free(): void;
    [Symbol.dispose](): void;
    add_pair(short: string, full: string): void;
    annotate(text: string, options: any): any;
    definitions(text: string): any;
    static english(model: Model): Abbreviator;
    expand(short: string, options: any): any;
    constructor(model: Model, language: Model, script: any);
    remove_pair(short: string, full: string): boolean;
    suggest(full: string, options: any): any;
}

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
    constructor(language: Model, script: any);
}

export class Corrector {
    free(): void;
    [Symbol.dispose](): void;
    add_correction(wrong: string, right: string): void;
    alternatives(clause: string, options: any): any;
    check(text: string, options: any): any;
    codes(text: string): any;
    /**
     * Takes the finding with the text on each side of it, which spares converting offsets.
     */
    ignore(before: string, original: string, after: string): void;
    constructor(language: Model, spelling: Model, script: any);
    remove_word(word: string): boolean;
    script_of(text: string): any;
}

export class Model {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Whether this is a model of English abbreviations.
     */
    english(): boolean;
    /**
     * Whether this is a language model of Traditional Chinese.
     */
    traditional(): boolean;
}

export class ModelFile {
    free(): void;
    [Symbol.dispose](): void;
    abbreviation(): Model;
    append(piece: Uint8Array): void;
    language(): Model;
    constructor();
    spelling(): Model;
}

/**
 * The text of `bytes`, in the encoding `label` or else in whichever they seem to be in.
 * `big5` stands in for a host's faulty decoder.
 */
export function decode_text(bytes: Uint8Array, label?: string | null, big5?: Function | null): string;

/**
 * A panic is a bug here; this makes it report where it was.
 */
export function start(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_abbreviator_free: (a: number, b: number) => void;
    readonly __wbg_composition_free: (a: number, b: number) => void;
    readonly __wbg_converter_free: (a: number, b: number) => void;
    readonly __wbg_corrector_free: (a: number, b: number) => void;
    readonly __wbg_model_free: (a: number, b: number) => void;
    readonly __wbg_modelfile_free: (a: number, b: number) => void;
    readonly abbreviator_add_pair: (a: number, b: number, c: number, d: number, e: number) => [number, number];
    readonly abbreviator_annotate: (a: number, b: number, c: number, d: any) => [number, number, number];
    readonly abbreviator_definitions: (a: number, b: number, c: number) => [number, number, number];
    readonly abbreviator_english: (a: number) => [number, number, number];
    readonly abbreviator_expand: (a: number, b: number, c: number, d: any) => [number, number, number];
    readonly abbreviator_new: (a: number, b: number, c: any) => [number, number, number];
    readonly abbreviator_remove_pair: (a: number, b: number, c: number, d: number, e: number) => number;
    readonly abbreviator_suggest: (a: number, b: number, c: number, d: any) => [number, number, number];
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
    readonly corrector_add_correction: (a: number, b: number, c: number, d: number, e: number) => [number, number];
    readonly corrector_alternatives: (a: number, b: number, c: number, d: any) => [number, number, number];
    readonly corrector_check: (a: number, b: number, c: number, d: any) => [number, number, number];
    readonly corrector_codes: (a: number, b: number, c: number) => [number, number, number];
    readonly corrector_ignore: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number];
    readonly corrector_new: (a: number, b: number, c: any) => [number, number, number];
    readonly corrector_remove_word: (a: number, b: number, c: number) => number;
    readonly corrector_script_of: (a: number, b: number, c: number) => [number, number, number];
    readonly decode_text: (a: any, b: number, c: number, d: number) => [number, number, number];
    readonly model_english: (a: number) => number;
    readonly model_traditional: (a: number) => number;
    readonly modelfile_abbreviation: (a: number) => [number, number, number];
    readonly modelfile_append: (a: number, b: any) => [number, number];
    readonly modelfile_language: (a: number) => [number, number, number];
    readonly modelfile_new: () => number;
    readonly modelfile_spelling: (a: number) => [number, number, number];
    readonly start: () => void;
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
export function imports(): WebAssembly.Imports;
export function use(instance: WebAssembly.Instance, module: WebAssembly.Module): object;
