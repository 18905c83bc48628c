// Gives a converter its `attach`. Unlike the overlays, its code is not fetched later: a field must decide about
// the very next key before that event ends, online or not. "hanlattice/headless" is how a bundle leaves it out.

import * as check from "../../base/arguments.js";
import type { Attachment } from "../../jobs/attach-types.js";
import type { AttachOptions, Converter } from "../../jobs/converter.js";
import { type ConverterInternals, converterInternals } from "../../jobs/converter-internals.js";
import { createComposer } from "../../keys/composer.js";
import { editableOf } from "../dom/editable.js";
import { AttachedField } from "./attached-field.js";

export function attachableConverter(converter: Omit<Converter, "attach">): Converter {
  const internals = converterInternals.get(converter) as ConverterInternals;
  const { lang, cleanups } = internals;
  function attach(element: HTMLElement, options?: AttachOptions): Attachment {
    const field = editableOf(element);
    const composer = createComposer(converter, internals, options);
    const attachment: Attachment = new AttachedField(field, composer, lang, check.object(options), () => {
      cleanups.delete(attachment.detach);
      composer.composition.dispose();
    });
    // Disposing of the converter must write out the keys before their composition goes, and detaching does both.
    cleanups.delete(composer.composition.dispose);
    cleanups.add(attachment.detach);
    return attachment;
  }
  return Object.assign(converter, { attach });
}
