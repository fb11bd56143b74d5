/** A player's place as the names of a link: `pass=6&step=99&follow=3&show=matrix`. */

/** @import { Names } from "./address.js" */
/** @import { Options, Place } from "./player.js" */

/**
 * The options that open a player at the place that a link names.
 * @param {URLSearchParams} query
 * @returns {Options}
 */
export function placeIn(query) {
  const [pass, step, follow] = ["pass", "step", "follow"].map((name) =>
    Number.parseInt(query.get(name) ?? "", 10),
  );
  const show = query.get("show");
  return {
    ...(pass > 0 && { at: { pass: pass - 1, step: step || 0 } }),
    ...(follow >= 0 && { follow }),
    ...((show === "graph" || show === "matrix") && { show }),
  };
}

/**
 * @param {Place} place
 * @returns {Names}
 */
export function namesOf({ at, follow, show }) {
  return { pass: at.pass + 1, step: at.step, follow, show };
}
