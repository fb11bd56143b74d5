/** Places in the large graph's run, in which M grows from call to call. */
import { where } from "../../numbers.js";

/** @import { BigCount, Picture } from "../../big/types.js" */

/**
 * @param {Picture} picture
 * @param {number} pass
 */
export function endOfPass({ passes, m }, pass) {
  return { pass, step: m + passes[pass].moments.length };
}

/**
 * The matrix's order of rows at the end of a pass.
 * @param {Picture} picture
 * @param {number} pass
 */
export function layoutAfter({ passes, layouts }, pass) {
  return layouts[passes[pass].layouts.at(-1) ?? 0];
}

/**
 * Each call of ColorExtend. `stops` has its first pass, that of each split, and its list pass.
 * @param {Picture} picture
 */
export function callsOf({ passes, n }) {
  return where(passes, (pass) => pass.kind === "lists").map((end, index, ends) => {
    const splits = where(
      passes,
      ({ kind }, i) => kind === "count" && i < end && i > (ends[index - 1] ?? 0),
    );
    const counts = splits.map((i) => /** @type {BigCount} */ (passes[i]));
    const entering = counts[0].uncolored;
    return {
      stops: [splits[0] - 1, ...splits, end],
      limits: counts.map(({ mostColors }) => mostColors),
      goal: counts[0].goal ?? 0,
      entering,
      allowance: n / entering,
      bins: counts[0].partNames.length,
      left: passes[end].uncolored,
    };
  });
}
