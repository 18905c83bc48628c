import type { Attachment, FieldOptions } from "../../jobs/attach-types.js";
import type { Composer } from "../../keys/composer.js";
export declare class AttachedField implements Attachment {
    #private;
    /** `lang` is the language of the candidates. */
    constructor(field: HTMLElement, composer: Composer, lang: string, options: FieldOptions, onDetach: () => void);
    get english(): boolean;
    set english(english: boolean);
    readonly detach: () => void;
}
