// Turns the bytes of a user's file into text.

import { bytesOf, invalid } from "../base/arguments.js";
import { failure } from "../base/errors.js";
import { big5Decoder } from "../load/big5.js";
import type { ConverterBindings } from "../load/engines.js";

/** The size of the largest user dictionary, `DICTIONARY_BYTES` in src/limits.rs. */
const MAX_FILE_BYTES = 64 << 20;

/** The text of a file in UTF-8, UTF-16, GB18030 or Big5, or in the encoding named. */
export function decodeFile(
  bindings: ConverterBindings,
  file: ArrayBuffer | ArrayBufferView,
  encoding?: string,
): string {
  const bytes = bytesOf(file) ?? invalid("the file", "text or bytes", file);
  if (bytes.length > MAX_FILE_BYTES)
    throw failure(
      "TOO_LARGE",
      `the file is too large: ${bytes.length} bytes is past the limit of ${MAX_FILE_BYTES}`,
    );
  return bindings.decode_text(bytes, encoding, big5Decoder());
}
