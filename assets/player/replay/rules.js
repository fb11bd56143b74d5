/** The definitions that the course applies to a student's moves. The player needs only the test. */
import { digitsOf, sum } from "../numbers.js";

/**
 * @typedef {{color: number, count: number}} Slot free while its count is 0
 * @typedef {{colors: number, pruned: number, rivals: number, used: number}} Tally
 *   of a vertex's bin: its colors, those pruned, its rivals, and neighbors with one of the others
 * @typedef {Tally & {count: number, lowSlack: boolean, oversized: boolean, bad: boolean}} Test
 */

/**
 * h(v) = x·digits(v) + b mod p.
 * @param {number[]} coefficients x₁ … x_d, b
 * @param {number} prime
 * @param {number} vertex
 */
export function linearHash(coefficients, prime, vertex) {
  const digits = [...digitsOf(vertex, prime, coefficients.length - 1), 1];
  return sum(digits.map((digit, i) => digit * coefficients[i])) % prime;
}

/**
 * The good/bad test of one vertex under one pair.
 * @param {Tally} tally
 * @param {{leastCount: number, mostColors: number}} limits
 * @returns {Test}
 */
export function goodBadTest({ colors, pruned, rivals, used }, limits) {
  const count = colors - pruned - rivals - used;
  const [lowSlack, oversized] = [count < limits.leastCount, colors > limits.mostColors];
  return { colors, pruned, rivals, used, count, lowSlack, oversized, bad: lowSlack || oversized };
}

/**
 * One step of Misra–Gries: the rule that applies to a color, and the slots afterwards.
 * @param {Slot[]} slots
 * @param {number} color
 * @returns {{rule: "count" | "take" | "lower", slots: Slot[]}}
 */
export function misraGriesStep(slots, color) {
  const own = slots.findIndex((slot) => slot.count > 0 && slot.color === color);
  const at = own >= 0 ? own : slots.findIndex((slot) => slot.count === 0);
  if (at < 0) {
    return { rule: "lower", slots: slots.map((slot) => ({ ...slot, count: slot.count - 1 })) };
  }
  const count = slots[at].count + 1;
  return { rule: own >= 0 ? "count" : "take", slots: slots.with(at, { color, count }) };
}
