// Finds characters that look alike, from what Unihan says of their parts.

/**
 * @typedef {object} Description
 * @property {string} cangjie the letters of its Cangjie code
 * @property {string} corners the four digits of its four-corner code
 * @property {string[]} series the phonetic series that it is in
 * @property {string} radical
 * @property {number} strokes
 */

/** @type {(text: string) => string[]} The text, and the text without each one of its letters. */
const shortened = (text) => [text, ...[...text].map((_, at) => text.slice(0, at) + text.slice(at + 1))];

/** @type {(a: Description, b: Description) => number} */
function likeness(a, b) {
  const shorter = Math.min(a.cangjie.length, b.cangjie.length);
  const near = shortened(a.cangjie).some((code) => shortened(b.cangjie).includes(code));
  const corners = [...a.corners].filter((digit, at) => digit === b.corners[at]).length;
  const strokes = Math.abs(a.strokes - b.strokes);
  return (
    (a.cangjie === b.cangjie ? 3 : near ? Math.min(2, 0.6 * shorter) : 0) +
    Number(shorter > 2 && a.cangjie.slice(-2) === b.cangjie.slice(-2)) +
    2.5 * Number(a.series.some((series) => b.series.includes(series))) +
    (a.corners && b.corners ? [0, 0, 0.3, 1, 2][corners] : 0.8) +
    0.7 * Number(a.radical === b.radical) +
    (strokes > 3 ? -1 : [1.3, 1, 0.4, 0][strokes]) +
    // Between simple characters one stroke is the whole difference, and their codes say little.
    1.2 * Number(Math.max(a.strokes, b.strokes) <= 6 && strokes <= 1)
  );
}

/**
 * Rows of two characters and how alike they are, which is 1 for the least that counts.
 * @param {Map<string, Description>} characters
 * @returns {[string, string, string][]}
 */
export function lookAlikes(characters) {
  /** @type {(description: Description) => string[]} What two look-alikes share at least one of. */
  const marks = ({ cangjie, corners, series, strokes }) =>
    [
      ...shortened(cangjie),
      corners,
      ...series.map((name) => `#${name}`),
      strokes <= 6 ? "simple" : "",
    ].filter(Boolean);
  /** @type {Map<string, string[]>} */
  const groups = new Map();
  for (const [char, description] of characters) {
    for (const mark of marks(description)) groups.get(mark)?.push(char) ?? groups.set(mark, [char]);
  }
  return [...characters].flatMap(([char, description]) => {
    const others = new Set(marks(description).flatMap((mark) => groups.get(mark) ?? []));
    others.delete(char);
    return [...others].flatMap((other) => {
      const score = likeness(description, /** @type {Description} */ (characters.get(other)));
      return score >= 4
        ? [/** @type {[string, string, string]} */ ([char, other, ((score / 4) ** 2).toFixed(2)])]
        : [];
    });
  });
}
