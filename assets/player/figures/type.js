/** The width of a text in the figures' typeface. It is worked out, because there may be no browser. */
import { lettersOf, widthOf } from "../names.js";
import { sum } from "../numbers.js";

/** These three have the same widths, and vl-convert brings the last one along. */
export const TYPEFACE = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/** In hundredths of an em, from the space to the tilde: regular, and bold. */
const WIDTHS = [
  "28 28 35 56 56 89 67 19 33 33 39 58 28 33 28 28 56 56 56 56 56 56 56 56 56 56 28 28 58 58 58 56 102 67 67 72 72 67 61 78 72 28 50 67 56 83 72 78 67 78 72 67 61 72 67 94 67 67 61 28 28 28 47 56 33 56 56 50 56 56 28 56 56 22 22 50 22 83 56 56 56 56 33 50 28 56 50 72 50 50 50 33 26 33 58",
  "28 33 47 56 56 89 72 24 33 33 39 58 28 33 28 28 56 56 56 56 56 56 56 56 56 56 33 33 58 58 58 61 98 72 72 72 72 67 61 78 72 28 56 72 61 83 72 78 67 78 72 67 61 72 67 94 67 67 61 33 28 33 58 56 33 56 61 56 61 56 33 61 61 28 28 56 28 89 61 61 61 61 39 56 33 61 56 78 56 56 50 39 28 39 58",
].map((row) => row.split(" ").map(Number));

/** The signs that the player's own sentences use. */
const SIGNS = new Map(
  Object.entries({
    "₀₁₂₃₄₅₆₇₈₉": 42,
    "·": 33,
    "−×≥≤–η“”": 58,
    "✓✕⚠": 90,
    "…": 100,
    "\u00a0": 28,
  }).flatMap(([signs, width]) => [...signs].map((sign) => [sign, width])),
);

/**
 * @param {string} text
 * @param {number} size of the type
 * @param {boolean} bold
 */
export function textWidth(text, size, bold) {
  const widths = lettersOf(text).map(
    (letter) =>
      WIDTHS[Number(bold)][letter.charCodeAt(0) - 32] ??
      SIGNS.get(letter[0]) ??
      (widthOf(letter) >= 2 ? 105 : 62 * widthOf(letter)),
  );
  return (size * sum(widths)) / 100;
}
