/** Counting and formatting. */

const FORMAT = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 2 });

/** @param {number} value */
export function num(value) {
  return (Math.abs(value) < 0.1 ? SMALL : FORMAT).format(value).replace("-", "−");
}

/**
 * A bound, with enough digits that it is not rounded onto the whole number beside it.
 * @param {number} value
 */
export function bound(value) {
  for (let digits = 2; digits < 12 && value >= 0.1 && !Number.isInteger(value); digits++) {
    const rounded = Number(value.toFixed(digits));
    if (!Number.isInteger(rounded)) return String(rounded);
  }
  return num(value);
}

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${num(count)} ${count === 1 ? one : many}`;
}

/**
 * @param {number} count
 * @param {string} [kind] an adjective
 */
export function vertices(count, kind = "") {
  return counted(count, `${kind} vertex`.trim(), `${kind} vertices`.trim());
}

/** @param {number} value */
export function subscript(value) {
  return [...String(value)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("");
}

/** @param {number} length */
export function range(length) {
  const indices = []; // Array.from takes several times as long, and figures call this a lot.
  for (let index = 0; index < Math.floor(length); index++) indices.push(index);
  return indices;
}

/** @param {number[]} values */
export function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

/**
 * The positions whose value passes the test.
 * @template T
 * @param {T[]} values
 * @param {(value: T, index: number) => unknown} test
 */
export function where(values, test) {
  return range(values.length).filter((index) => test(values[index], index));
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/**
 * The base-p digits of a number, the lowest first.
 * @param {number} value
 * @param {number} base
 * @param {number} length
 */
export function digitsOf(value, base, length) {
  return range(length).map((place) => Math.floor(value / base ** place) % base);
}

/**
 * Remember a function's result for as long as its argument lives.
 * @template {object} K
 * @template V
 * @param {(key: K) => V} compute
 * @returns {(key: K) => V}
 */
export function memo(compute) {
  const results = new WeakMap();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}
