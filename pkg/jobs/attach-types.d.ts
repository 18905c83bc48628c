export interface FieldOptions {
    /** Called with each text that is written into the field. */
    onCommit?: (text: string) => void;
    /** Called when Shift switches between Chinese and English. */
    onModeChange?: (english: boolean) => void;
}
export interface Attachment {
    /** Whether keys go into the field as they are. Shift switches it. */
    english: boolean;
    /** Makes the field an ordinary one again. */
    detach(): void;
}
/** What a checker or an abbreviator draws over an element. */
export interface Overlay {
    /** Leaves the page as it was. */
    detach(): void;
}
