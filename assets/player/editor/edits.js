/**
 * Edits of a drawing. Each returns a new one, so that undoing is keeping the old.
 * The fields are those of `Instance.to_json` in detcolor/scenes/instance.py.
 *
 * @typedef {{title: string, labels: string[], edges: number[], places: number[][], partial: Record<string, number>}} Drawing
 */
import { range } from "../numbers.js";

/** @type {Drawing} */
export const EMPTY = { title: "Your graph", labels: [], edges: [], places: [], partial: {} };

/** @param {Drawing} drawing */
export function pairsOf({ edges }) {
  return range(edges.length / 2).map((i) => [edges[2 * i], edges[2 * i + 1]]);
}

/** @param {Drawing} drawing */
export function sizeOf({ labels, edges }) {
  return { n: labels.length, m: edges.length / 2 };
}

/**
 * Each vertex's starting color, or -1.
 * @param {Drawing} drawing
 */
export function colorsOf({ labels, partial }) {
  return labels.map((label) => (Object.hasOwn(partial, label) ? partial[label] : -1));
}

/**
 * @param {Drawing} drawing
 * @param {number} vertex
 * @param {number} color -1 takes its color away
 */
export function setColor(drawing, vertex, color) {
  const entries = colorsOf(drawing)
    .with(vertex, color)
    .flatMap((own, v) => (own < 0 ? [] : [[drawing.labels[v], own]]));
  return edited(drawing, { partial: Object.fromEntries(entries) });
}

/**
 * @param {Drawing} drawing
 * @param {Partial<Drawing>} changes
 * @returns {Drawing}
 */
function edited(drawing, changes) {
  return { ...drawing, title: EMPTY.title, ...changes };
}

/**
 * @param {Drawing} drawing
 * @param {number[]} place
 */
export function addVertex(drawing, place) {
  const { labels, places } = drawing;
  const names = range(labels.length + 1).map(
    (i) => String.fromCharCode(97 + (i % 26)) + (Math.floor(i / 26) || ""),
  );
  const label = names.find((name) => !labels.includes(name)) ?? "";
  return edited(drawing, { labels: [...labels, label], places: [...places, place] });
}

/**
 * @param {Drawing} drawing
 * @param {number} vertex
 */
export function removeVertex(drawing, vertex) {
  const kept = pairsOf(drawing).filter((pair) => !pair.includes(vertex));
  return edited(setColor(drawing, vertex, -1), {
    labels: drawing.labels.toSpliced(vertex, 1),
    places: drawing.places.toSpliced(vertex, 1),
    edges: kept.flat().map((end) => (end > vertex ? end - 1 : end)),
  });
}

/**
 * @param {Drawing} drawing
 * @param {number} u
 * @param {number} v
 */
export function toggleEdge(drawing, u, v) {
  const others = pairsOf(drawing)
    .filter((pair) => !(pair.includes(u) && pair.includes(v)))
    .flat();
  return edited(drawing, {
    edges: others.length < drawing.edges.length ? others : [...others, u, v],
  });
}

/**
 * @param {Drawing} drawing
 * @param {number} vertex
 * @param {number[]} place
 */
export function moveVertex(drawing, vertex, place) {
  return { ...drawing, places: drawing.places.with(vertex, place) };
}

/**
 * The point of a coarse grid that is farthest from every vertex.
 * @param {Drawing} drawing
 */
export function freePlace({ places }) {
  const grid = range(121).map((i) => [100 * (i % 11), 100 * Math.floor(i / 11)]);
  const room = grid.map(([x, y]) => Math.min(...places.map(([a, b]) => Math.hypot(x - a, y - b))));
  return grid[room.indexOf(Math.max(...room))];
}
