/** What a hash does to the small graph. */
import { range, sum, where } from "../../numbers.js";
import { linearHash } from "../../replay/rules.js";
import { drawing } from "./drawing.js";

/** @import { SmallGraph } from "../types.js" */
/** @import { Look } from "./drawing.js" */

/**
 * @param {number[][]} edges
 * @param {number} vertex
 */
export function neighbors(edges, vertex) {
  return edges.flatMap(([u, v]) => (u === vertex ? [v] : v === vertex ? [u] : []));
}

/** @param {SmallGraph} graph */
export function uncolored({ colors }) {
  return where(colors, (color) => color < 0);
}

/**
 * The graph before anything is colored.
 * @param {SmallGraph} graph
 * @returns {SmallGraph}
 */
export function blank(graph) {
  return { ...graph, colors: graph.colors.map(() => -1) };
}

/**
 * Each vertex's color or else its proposal, the edges that clash, and their uncolored ends.
 * @param {SmallGraph} graph
 * @param {number[]} coefficients
 */
export function round({ colors, edges, prime }, coefficients) {
  const values = colors.map((color, v) =>
    color >= 0 ? color : linearHash(coefficients, prime, v),
  );
  const clashes = edges.filter(([u, v]) => values[u] === values[v]);
  return { values, clashes, ends: clashes.flat().filter((vertex) => colors[vertex] < 0) };
}

/**
 * The penalty of every hash with this x₁, by x₂ and b, and the mean of each row.
 * @param {SmallGraph} graph
 * @param {number} first
 */
export function costs(graph, first) {
  const values = range(graph.prime);
  const cells = values.map((x) => values.map((b) => round(graph, [first, x, b]).ends.length));
  const rows = cells.map((row) => sum(row) / row.length);
  return { cells, rows, mean: sum(cells.flat()) / graph.prime ** 2 };
}

/**
 * The graph with its colors and, if a hash is given, its proposals and clashes.
 * @param {SmallGraph} graph
 * @param {number[] | null} coefficients
 * @param {{look?: (vertex: number) => Look, size?: string}} [options]
 */
export function roundDrawing(graph, coefficients, { look, size } = {}) {
  const { values = [], clashes = [], ends = [] } = coefficients ? round(graph, coefficients) : {};
  return drawing(
    graph,
    graph.edges.map((edge) => ({ edge, class: clashes.includes(edge) && "clash" })),
    (v) => ({ color: graph.colors[v], proposal: values[v], clash: ends.includes(v), ...look?.(v) }),
    size,
  );
}
