/** The lists of the small graph's uncolored vertices, bin under bin. */
import { h, when } from "../../dom.js";
import { counted, where } from "../../numbers.js";
import { hueOf, listed } from "../../tokens.js";
import { colorToken, tagOf, vertexToken } from "./controls.js";
import { neighbors, uncolored } from "./small.js";

/** @import { SmallGraph } from "../types.js" */

/**
 * The bin of each vertex and color, as a path. A color whose path is null is not allowed.
 * @typedef {{vertexPaths: number[][], colorPaths: (number[] | null)[]}} Deal
 */

/** Heights, in em. */
const [HEAD, ROW, GAP] = [2.05, 1.75, 0.25];

/**
 * The real splits, down to a depth.
 * @param {SmallGraph} graph
 * @param {number} depth
 * @returns {Deal}
 */
export function dealAt({ vertexPaths, colorPaths }, depth) {
  /** @param {number[][]} paths */
  const cut = (paths) => paths.map((path) => path.slice(0, depth));
  return { vertexPaths: cut(vertexPaths), colorPaths: cut(colorPaths) };
}

/**
 * Each uncolored vertex's palette, free colors and rivals.
 * @param {SmallGraph} graph
 * @param {Deal} deal
 * @param {number[]} [colors] if greedy has begun
 */
export function listsOf(graph, { vertexPaths, colorPaths }, colors = graph.colors) {
  return uncolored(graph).map((vertex) => {
    const bin = vertexPaths[vertex].join();
    const around = neighbors(graph.edges, vertex);
    const palette = where(colorPaths, (path) => path?.join() === bin);
    const free = palette.filter((color) => !around.some((u) => colors[u] === color));
    const rivals = around.filter((u) => graph.colors[u] < 0 && vertexPaths[u].join() === bin);
    return { vertex, bin, palette, free, rivals, safe: free.length > rivals.length };
  });
}

/**
 * @param {SmallGraph} graph
 * @param {{vertex: number}[]} lists
 */
export function namesOf({ labels }, lists) {
  return lists.length ? listed(lists.map(({ vertex }) => vertexToken(labels[vertex]))) : "nobody";
}

/**
 * @param {SmallGraph} graph
 * @param {Deal} deal
 * @param {{paths?: number[][], dealing?: boolean, colors?: number[], waiting?: number[]}} [options]
 *   `paths` has the bins to show; with `colors`, greedy has begun, and those `waiting` can be clicked
 */
export function ledger(graph, deal, { paths, dealing, colors, waiting } = {}) {
  const lists = listsOf(graph, deal, colors);
  const used = [...lists.map(({ vertex }) => deal.vertexPaths[vertex]), ...deal.colorPaths];
  const byName = new Map((paths ?? used).flatMap((path) => (path ? [[path.join(), path]] : [])));
  /** @type {Map<number, number>} */
  const tops = new Map();
  let height = 0;
  const bands = [...byName].sort().map(([name, path]) => {
    const top = height;
    const own = lists.filter(({ bin }) => bin === name);
    for (const [i, { vertex }] of own.entries()) tops.set(vertex, top + HEAD + i * ROW);
    height += HEAD + own.length * ROW + GAP;
    const palette = where(deal.colorPaths, (other) => other?.join() === name).map((color) =>
      colorToken(color, {
        move: dealing && `color:${color}`,
        drag: dealing ? path[0] : undefined,
        fly: `color ${color}`,
      }),
    );
    const style = `top:${top}em;height:${height - top - GAP}em;--hue:${hueOf(path, 2)}`;
    return h(
      ".band",
      { key: `bin ${name}`, class: when({ whole: !name }), style, "data-drop": path[0] },
      h(".head", null, name ? tagOf(path) : h("span.note", null, "the palette"), palette),
    );
  });
  const rows = lists.map(({ vertex, palette, free, rivals, safe }) => {
    const color = colors?.[vertex] ?? -1;
    const isWaiting = waiting?.includes(vertex);
    const token = vertexToken(graph.labels[vertex], {
      color,
      move: (dealing || isWaiting) && `vertex:${vertex}`,
      drag: dealing ? deal.vertexPaths[vertex][0] : undefined,
    });
    const cells = palette.map((one) =>
      colorToken(one, { class: when({ struck: !free.includes(one), picked: one === color }) }),
    );
    const verdict = colors
      ? !isWaiting && color < 0 && "✕ no color left"
      : `${safe ? "✓" : "✕"} ${free.length} free, ${counted(rivals.length, "rival")}`;
    return h(
      ".entry",
      { key: vertex, style: `top:${tops.get(vertex)}em` },
      token,
      h("span.list", null, cells),
      h("span.verdict", { class: safe && !colors ? "passed" : "failed" }, verdict),
    );
  });
  const arcs = graph.edges.flatMap(([u, v]) => {
    const [from, to] = [u, v].map((end) => (tops.get(end) ?? Number.NaN) + ROW / 2);
    if (Number.isNaN(from + to)) return [];
    const bow = 2.5 - 3.4 * Math.min(1, Math.abs(from - to) / 12);
    const apart = deal.vertexPaths[u].join() !== deal.vertexPaths[v].join();
    const d = `M3.2 ${from}C${bow} ${from} ${bow} ${to} 3.2 ${to}`;
    return h("path", { key: `${u} ${v}`, class: when({ faded: apart }), d });
  });
  const box = { viewBox: "0 0 3.2 24", "aria-hidden": "true" };
  return h(
    ".ledger",
    { key: "ledger", style: `height:${height}em` },
    bands,
    h("svg", { key: "arcs", ...box }, arcs),
    rows,
  );
}
