/** Ties a player to what follows "#": `pass=6&step=99&follow=3&show=matrix`. */
import { readQuery, writeQuery } from "./address.js";

/** @import { Options } from "./player.js" */

const SETTLE = 300;
let timer = 0;

/**
 * @param {Options} usual for what the address does not name
 * @param {Record<string, string>} [names] that the address keeps beside the place
 * @returns {Options}
 */
export function fromAddress(usual, names = {}) {
  forgetPlace();
  const query = readQuery("hash");
  const [pass, step, follow] = ["pass", "step", "follow"].map((name) =>
    Number.parseInt(query.get(name) ?? "", 10),
  );
  const show = query.get("show");
  return {
    ...usual,
    ...(pass > 0 && { at: { pass: pass - 1, step: step || 0 } }),
    ...(follow >= 0 && { follow }),
    ...((show === "graph" || show === "matrix") && { show }),
    onRest(at, followed, chosen) {
      forgetPlace();
      const place = { pass: at.pass + 1, step: at.step, follow: followed, show: chosen };
      timer = setTimeout(() => writeQuery("hash", { ...names, ...place }), SETTLE);
    },
  };
}

/** Drop a place that is still on its way to the address, which now names another. */
export function forgetPlace() {
  clearTimeout(timer);
}
