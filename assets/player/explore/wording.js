/** How Explore's first screen writes its numbers. */
import { h } from "../dom.js";
import { counted, num, sum } from "../numbers.js";
import { KINDS } from "./question.js";

/** @import { Question } from "./types.js" */

/**
 * @param {number | undefined} share undefined while it is on its way
 * @param {number} [decimals] by default, one below 10% and none above
 */
export function percent(share, decimals) {
  if (share === undefined) return "…";
  if (share < 0.0005) return "0%";
  return `${(100 * share).toFixed(decimals ?? (share < 0.095 ? 1 : 0)).replace(".0", "")}%`;
}

/** @param {number[]} values */
export function mean(values) {
  return sum(values) / values.length;
}

/** @param {number} exponent */
export function powerOfTen(exponent) {
  return `10${[...String(exponent)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("")}`;
}

/**
 * Text in which an equation is never broken across two lines.
 * @param {string} text
 */
export function unbroken(text) {
  const joined = text.replace(/ ([=+−≈×]) /g, "\u00a0$1\u00a0").replaceAll("/", "/\u2060");
  return joined.replaceAll("G(n, p)", "G(n,\u00a0p)").replaceAll("log₂ Δ", "log₂\u00a0Δ");
}

/** @param {string} text */
export function paragraph(text) {
  return h("p", null, unbroken(text));
}

/**
 * All the values of a question, for a heading.
 * @param {Question} question
 */
export function valuesOf({ kind, maxDegree, eta, bins, splits }) {
  const values = `Δ = ${num(maxDegree)}, η = ${eta}, M = ${bins} and ${counted(splits, "split")}`;
  return `${KINDS[kind].inText} with ${values}`;
}
