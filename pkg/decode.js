import { bytesOf, invalid } from "./arguments.js";
import { big5Decoder } from "./big5.js";
import { failure } from "./errors.js";
import { decode_text } from "./wasm/bindings.js";
const LARGEST = 64 << 20;
/** The text of a file in UTF-8, UTF-16, GB18030 or Big5, or in the encoding named. */
export function decodeFile(file, encoding) {
    const bytes = bytesOf(file) ?? invalid("the file", "text or bytes", file);
    if (bytes.length > LARGEST)
        throw failure("TOO_LARGE", `the file is too large: ${bytes.length} bytes is past the limit of ${LARGEST}`);
    return decode_text(bytes, encoding, big5Decoder());
}
