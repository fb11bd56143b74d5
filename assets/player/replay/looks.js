/** How each vertex is marked in the graph view. */
import { memo } from "../numbers.js";
import { binName, hueOf } from "../tokens.js";
import { BAD, partNamesOf } from "./bins.js";

/** @import { BinPass, Frame } from "../types.js" */

/**
 * @typedef {object} Look
 * @property {number} color -1 for none
 * @property {number} proposal -1 for none
 * @property {string} bin its name; empty outside a bin, and before the first split
 * @property {number} hue
 * @property {"" | "bad" | "clash"} alert
 */

export const vertexLooks = memo((/** @type {Frame} */ frame) => {
  /** @type {Look[]} */
  const looks = frame.colors.map((color) => ({ color, proposal: -1, bin: "", hue: 0, alert: "" }));
  if (!frame.reached("result")) frame.replay.kind.looks?.(frame, looks);
  return looks;
});

/**
 * The vertex that a moment is about, or the ends of the current edge if that edge does something.
 * @param {Frame<any>} frame
 */
export function activeVertices({ edge, moment }) {
  if (moment?.vertex !== undefined) return [moment.vertex];
  return edge && edge.action !== "NONE" ? [edge.u, edge.v] : [];
}

/**
 * Add each vertex's bin, or that it is bad, to its look.
 * @param {Frame<BinPass>} frame
 * @param {Look[]} looks
 * @param {{pathOf: (number[] | null)[], newlyBad: Set<number>}} [split] one that is under way
 */
export function showBins(frame, looks, split) {
  const { binOf, paths } = frame.pass.bins;
  const partNames = partNamesOf(frame);
  looks.forEach((look, vertex) => {
    const path = split ? split.pathOf[vertex] : paths[binOf[vertex]];
    if (binOf[vertex] === BAD || split?.newlyBad.has(vertex)) look.alert = "bad";
    if (!path) return;
    look.bin = binName(path, partNames);
    look.hue = hueOf(path, partNames.length);
  });
}

/**
 * @param {Look} a
 * @param {Look} b
 */
export function sameLook(a, b) {
  return a.color === b.color && a.proposal === b.proposal && a.bin === b.bin && a.alert === b.alert;
}
