/** Turns the player's CSS colors into red, green and blue, for pixels and for SVG files. */
import { clamp, sum } from "./numbers.js";

/** The two matrices by which CSS Color 4 leads from Oklab to linear sRGB. */
const TO_CONES = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
];
const TO_LINEAR = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

/**
 * @param {number[][]} matrix
 * @param {number[]} vector
 */
function times(matrix, vector) {
  return matrix.map((row) => sum(row.map((entry, i) => entry * vector[i])));
}

/**
 * Red, green and blue from 0 to 255, and the opacity from 0 to 1.
 * @param {string} color as #rgb, #rrggbb, rgb(…) or oklch(…)
 */
export function channelsOf(color) {
  if (color.startsWith("#")) {
    const digits = color.slice(1).match(color.length > 4 ? /../g : /./g) ?? [];
    return [...digits.map((pair) => Number.parseInt(pair.padEnd(2, pair), 16)), 1];
  }
  const [first, second, third, opacity = 1] = (color.match(/[\d.]+/g) ?? []).map(Number);
  if (!color.startsWith("oklch")) return [first, second, third, opacity];
  const angle = (third * Math.PI) / 180;
  const cones = times(TO_CONES, [first, second * Math.cos(angle), second * Math.sin(angle)]);
  const linear = times(
    TO_LINEAR,
    cones.map((cone) => cone ** 3),
  );
  const encoded = linear.map((v) => (v > 0.0031308 ? 1.055 * v ** (1 / 2.4) - 0.055 : 12.92 * v));
  return [...encoded.map((value) => Math.round(255 * clamp(value, 0, 1))), opacity];
}

/**
 * The color as #rrggbb, without its opacity. Every program that reads SVG knows this form, and a
 * canvas takes it several times faster than oklch.
 * @param {string} color
 */
export function asRgb(color) {
  const [red, green, blue] = channelsOf(color);
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
}
