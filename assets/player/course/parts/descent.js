/** The large graph's uncolored vertices, on a log axis. */
import { num } from "../../numbers.js";

/** @import { Data } from "../types.js" */
/** @import { Axis, Path, Spot } from "./charts.js" */

/** A log axis has no 0, so that gets the bottom. */
const BOTTOM = 0.4;

/**
 * The axis, and the line under which the last pass fits.
 * @param {Data["large"]} large
 * @param {number} width of the other axis
 * @returns {{y: Axis, limit: Path, name: Spot}}
 */
export function descentFrame({ n, maxDegree }, width) {
  const fits = n / maxDegree;
  const label = (/** @type {number} */ tick) => (tick < 1 ? "0" : num(tick));
  const ticks = [BOTTOM, 1, 10, 100, 1000];
  return {
    y: { name: "|U|, on a log axis", from: BOTTOM, to: 2.5 * n, log: true, ticks, label },
    limit: {
      class: "area good",
      points: [
        [0, 0],
        [0, fits],
        [width, fits],
        [width, 0],
      ],
    },
    name: { at: [0, fits], class: "good below right", text: "n/Δ: the last pass fits" },
  };
}
