/** Hears of what happens to a checker or an abbreviator, so that what is drawn from its answers can follow. */
export interface JobObserver {
    /** The user has added or removed something, so the same text may now get another answer. */
    onChange(): void;
    onDispose(): void;
}
