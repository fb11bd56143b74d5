/** The graph that a student builds against a hash. */
import { range } from "../../numbers.js";
import { partsOf } from "../moves.js";
import { blank, neighbors, round } from "./small.js";

/** @import { SmallGraph } from "../types.js" */

/**
 * The small graph's vertices on a ring, with other edges and no colors.
 * @param {SmallGraph} graph
 * @param {number[][]} edges
 * @returns {SmallGraph}
 */
export function ringOf(graph, edges) {
  const places = graph.labels.map((_, v) => {
    const angle = (2 * Math.PI * (v + 0.5)) / graph.labels.length;
    return [0.5 + Math.sin(angle) / 2, 0.5 - Math.cos(angle) / 2];
  });
  return { ...blank(graph), places, edges };
}

/**
 * The hash that differs from the first round's only in x₂.
 * @param {SmallGraph} graph
 * @param {number} second
 */
export function hashWith({ coefficients }, second) {
  return coefficients.with(1, second);
}

/**
 * The pairs of vertices that propose the same color.
 * @param {SmallGraph} graph
 * @param {number[]} coefficients
 */
export function twins(graph, coefficients) {
  const vertices = range(graph.labels.length);
  const pairs = vertices.flatMap((v) => range(v).map((u) => [u, v]));
  return round(ringOf(graph, pairs), coefficients).clashes;
}

/**
 * Play "join" moves, of which two make or remove an edge, and "spoil" moves, which do so for all
 * twins of the hash with that x₂.
 * @param {SmallGraph} graph
 * @param {string[]} moves
 */
export function built(graph, moves) {
  /** @type {number[][]} */
  let edges = [];
  /** @type {number[] | null} */
  let added = null;
  let [selected, wasFull] = [-1, false];
  /** @param {number[][]} pairs */
  const toggle = (pairs) => {
    const missing = pairs.filter(([u, v]) => !neighbors(edges, u).includes(v));
    const fitting = missing.filter((pair) =>
      pair.every((end) => neighbors(edges, end).length < graph.maxDegree),
    );
    wasFull = fitting.length < missing.length;
    added = fitting[0] ?? null;
    edges = missing.length
      ? [...edges, ...fitting]
      : edges.filter((edge) => !pairs.some((pair) => pair.join() === edge.join()));
  };
  for (const [kind, value] of moves.map(partsOf)) {
    [added, wasFull] = [null, false];
    if (kind === "spoil") toggle(twins(graph, hashWith(graph, value)));
    else if (selected >= 0 && selected !== value) toggle([[selected, value].sort((a, b) => a - b)]);
    selected = kind === "join" && selected < 0 ? value : -1;
  }
  return {
    ring: ringOf(graph, edges),
    selected,
    wasFull,
    added: /** @type {number[] | null} */ (added),
  };
}
