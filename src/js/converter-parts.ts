// What an input method needs of a converter, besides its public methods.

/** @internal */
export interface ConverterParts {
  /** The language that it writes. */
  lang: string;
  /** Checks `options`, and adds the converter's defaults. */
  settings(options?: object): object;
  /** What has to be let go of with the converter. */
  children: Set<() => void>;
}

/** @internal */
export const partsOf = /* @__PURE__ */ new WeakMap<object, ConverterParts>();
