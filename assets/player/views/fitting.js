/** Where the vertices stand, and how large they are, in a box of the screen or of a figure. */
import { clamp } from "../numbers.js";
import { nameSize } from "./vertex.js";

/** @import { Run } from "../types.js" */

/**
 * Stretch the layout over a box. The places are measured from the middle of the box, and `extent`
 * is the part of the box that the graph takes up.
 * @param {Run} run
 * @param {VisPoint[]} nodes
 * @param {{width: number, height: number}} box
 */
export function fitted(run, nodes, { width, height }) {
  const largest = Math.max(17, height / (run.isTiny ? 15 : 28));
  const radius = clamp(0.19 * Math.sqrt((width * height) / (run.n || 1)), 2.5, largest);
  const margin = radius * (run.isTiny && run.names.width < 1.5 ? 1.6 : 2.1) + 6;
  /** @param {"x" | "y"} axis @param {number} length */
  const stretch = (axis, length) => {
    const values = nodes.map((node) => node[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => (high > low ? ((value - low) / (high - low) - 0.5) * length : 0));
  };
  // The name under an outermost vertex must not be cut by the box.
  const sides = Math.max(2 * margin + 16, run.names.width * nameSize(radius) + 4);
  const extent = { width: Math.min(width, 1.8 * height + sides), height };
  const [xs, ys] = [stretch("x", extent.width - sides), stretch("y", height - 2 * margin)];
  return { radius, extent, places: xs.map((x, vertex) => ({ x, y: ys[vertex] })) };
}
