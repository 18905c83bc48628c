import type { LoadOptions, PackagedFile, Script, Source } from "./types.js";
/** The packaged models that a loader can choose from. Bundlers copy whatever is listed in one. */
export type Catalogue = readonly PackagedFile[];
export declare function scriptOf(options: LoadOptions): Script | undefined;
/** The packaged model called `name`. If there is none, the error says to pass it as `option`. */
export declare function packagedModel(catalogue: Catalogue, name: string, option: string): PackagedFile;
/** Whether `model` names a packaged model, rather than a place or bytes. */
export declare function isModelName(model: LoadOptions["model"]): model is string | undefined;
/** Where the language model that the options ask for comes from. */
export declare function languageModelSource(catalogue: Catalogue, { model }: LoadOptions, script?: Script): Source;
