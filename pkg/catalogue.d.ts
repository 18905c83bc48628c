import type { LoadOptions, PackagedFile, Script, Source } from "./types.js";
/** The packaged models that a loader can choose from. Bundlers copy whatever is listed in one. */
export type Catalogue = readonly PackagedFile[];
export declare function scriptOf(options: LoadOptions): Script | undefined;
/** The packaged model called `name`, for the option `option`. */
export declare function packaged(catalogue: Catalogue, name: string, option: string): PackagedFile;
/** Whether `model` names a packaged model, rather than a place or bytes. */
export declare function isName(model: LoadOptions["model"]): model is string | undefined;
export declare function languageModel(catalogue: Catalogue, { model }: LoadOptions, script?: Script): Source;
