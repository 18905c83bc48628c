// Which keys go into a composition, in each layout.
/** The keys of a zhuyin keyboard's symbols, and of the tones that are keys only after a syllable. */
const ZHUYIN = {
    zhuyin: [/^[a-z012589,./;-]/, /^[3467]$/],
    eten: [/^[a-z7890,./;'=-]/, /^[1234]$/],
    hsu: [/^[a-pr-z]/, /^[dfjs]$/],
};
/** An address, as far as it must be typed before its punctuation stops being Chinese. */
const ADDRESS = /@|www\.|(https?|ftp):/;
/** @internal */
export const isZhuyin = (layout) => Object.hasOwn(ZHUYIN, layout);
/** @internal Whether `text` is a key of `layout` after the keys `before`, which are all of them up to the caret. */
export function spells(layout, before, text) {
    if (isZhuyin(layout)) {
        const [symbols, tones] = ZHUYIN[layout];
        // Whether a syllable is waiting for its tone. On Hsu's keyboard, a tone's key may also begin one.
        const open = [...before].reduce((open, key) => symbols.test(key) && !(open && tones.test(key)), false);
        // A space is the first tone, and any other tone may replace the one before.
        return symbols.test(text) || (text === " " ? open : tones.test(text) && before !== "");
    }
    if (/^[a-z]/i.test(text))
        return true;
    if (before === "")
        return false;
    const inAddress = ADDRESS.test(before + text) && /^[\w.:/@?=&%#~+-]$/.test(text);
    return inAddress || text === "'" || (text === ";" && layout === "microsoft");
}
