// Gives a converter its `attach`. Unlike the overlays, its code is not fetched later: a field must decide about
// the very next key before that event ends, online or not. "hanlattice/headless" is how a bundle leaves it out.

import { object } from "./arguments.js";
import type { Attachment } from "./attach.js";
import type { AttachOptions, Converter, InputOptions } from "./converter.js";
import { type ConverterParts, partsOf } from "./converter-parts.js";
import { editable } from "./ui/editable.js";
import { Session } from "./ui/session.js";

/** @internal */
export function attachableConverter(converter: Omit<Converter, "attach">): Converter {
  const { lang, settings, children } = partsOf.get(converter) as ConverterParts;
  function attach(element: HTMLElement, options?: AttachOptions): Attachment {
    const field = editable(element);
    const { layout = "pinyin", punctuation }: InputOptions = settings(options);
    const punctuate = (mark: string, context: string) =>
      converter.convert(mark, { layout, punctuation, context })[0].text;
    const composition = converter.compose(options);
    const engine = { composition, layout, lang, punctuate, forget: converter.forgetWord };
    const session: Session = new Session(field, engine, object(options), () =>
      children.delete(session.detach),
    );
    // Detaching disposes of the composition, after writing out its keys.
    children.delete(composition.dispose);
    children.add(session.detach);
    return session;
  }
  return Object.assign(converter, { attach });
}
