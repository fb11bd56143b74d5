/** How each vertex and edge is marked in the graph view. */
import { memo } from "../numbers.js";
import { binName, hueOf } from "../tokens.js";
import { BAD, listsSoFar, partNamesOf } from "./bins.js";
import { splitSoFar } from "./counters.js";
import { isKind } from "./frame.js";
import { clashesSoFar } from "./preprocessing.js";

/** @import { Edge, Frame } from "../types.js" */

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
  if (frame.reached("result")) return looks;
  if (isKind(frame, "clash") && !frame.reached("keep")) {
    const { clashed } = clashesSoFar(frame);
    looks.forEach((look, vertex) => {
      const proposal = frame.pass.proposals[vertex];
      if (look.color < 0 && proposal < frame.run.trace.paletteSize) look.proposal = proposal;
      if (clashed.has(vertex)) look.alert = "clash";
    });
  }
  if ("bins" in frame.pass) {
    const { binOf, paths } = frame.pass.bins;
    const split = isKind(frame, "count") ? splitSoFar(frame) : null;
    const partNames = partNamesOf(frame);
    looks.forEach((look, vertex) => {
      const path = split ? split.pathOf[vertex] : paths[binOf[vertex]];
      if (binOf[vertex] === BAD || split?.newlyBad.has(vertex)) look.alert = "bad";
      if (!path) return;
      look.bin = binName(path, partNames);
      look.hue = hueOf(path, partNames.length);
    });
  }
  return looks;
});

/**
 * The edges that stay marked after the read head has passed them.
 * @param {Frame} frame
 * @returns {{style: "clash" | "stored", edges: Edge[]}}
 */
export function markedEdges(frame) {
  if (isKind(frame, "clash")) return { style: "clash", edges: clashesSoFar(frame).edges };
  const stored = isKind(frame, "lists") && !frame.reached("result");
  return { style: "stored", edges: stored ? listsSoFar(frame).stored : [] };
}

/**
 * @param {Look} a
 * @param {Look} b
 */
export function sameLook(a, b) {
  return a.color === b.color && a.proposal === b.proposal && a.bin === b.bin && a.alert === b.alert;
}
