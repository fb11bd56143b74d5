/** Bins, palettes and pruned colors as a frame shows them, and the state of pruning and lists. */
import { memo, where } from "../numbers.js";

/** @import { BinPass, Bins, Frame, ListPass, Now, PrunePass } from "../types.js" */

export const BAD = -1;
const TABLE_ROWS = 6;

/** The colors of each bin. */
export const palettes = memo((/** @type {Bins} */ bins) => {
  const colors = bins.paths.map(() => /** @type {number[]} */ ([]));
  bins.paletteOf.forEach((bin, color) => {
    if (bin >= 0) colors[bin].push(color);
  });
  return colors;
});

/** @param {Bins} bins */
export function inBins(bins) {
  return where(bins.binOf, (bin) => bin >= 0);
}

/**
 * The vertices that had no color when this ColorExtend call, or the last pass, began.
 * @param {Bins} bins
 */
export function uncoloredIn(bins) {
  return where(bins.binOf, (bin) => bin >= BAD);
}

/**
 * Whether the panel is a table with a row for each uncolored vertex, as on a blackboard.
 * @param {Frame<BinPass>} frame
 */
export function hasTable({ run, pass }) {
  return run.isTiny && uncoloredIn(pass.bins).length <= TABLE_ROWS;
}

/**
 * A vertex's bin, palette and pruned colors, or null if it is bad or colored.
 * @param {Bins} bins
 * @param {number} vertex
 */
export function vertexBin(bins, vertex) {
  const bin = bins.binOf[vertex];
  if (bin < 0) return null;
  return { path: bins.paths[bin], palette: palettes(bins)[bin], pruned: bins.pruned[vertex] };
}

/** @type {WeakMap<BinPass, number>} */
const busiest = new WeakMap();

/**
 * The vertex a panel works through: the one the moment is about, or else the followed one, or,
 * if that is in no bin, the one that the pass does the most for.
 * @param {Frame<BinPass>} frame
 */
export function spotlight({ moment, focus, pass, replay }) {
  if (moment?.vertex !== undefined) return moment.vertex;
  if (pass.bins.binOf[focus.followed] >= 0) return focus.followed;
  if (!busiest.has(pass)) {
    const work = pass.bins.binOf.map((bin) => Math.min(0, bin));
    for (const { action, vertex } of replay.touched) {
      if (action !== "SAME_BIN") work[vertex] += action === "INSERT" ? 1 : 2;
    }
    busiest.set(pass, work.indexOf(Math.max(...work)));
  }
  return busiest.get(pass) ?? 0;
}

/**
 * The names of the M parts in the ColorExtend call that a position is in.
 * @param {Now} now
 */
export function partNamesOf({ run, at }) {
  const round = run.picture.passes.findLast(
    (pass, index) => index <= at.pass && "partNames" in pass,
  );
  return round && "partNames" in round ? round.partNames : [];
}

/**
 * The colors that a vertex has seen, and its Misra–Gries slots. The log says which slot each color
 * went to, or that it lowered every count. A free slot has count 0, and keeps its last color.
 * @param {Frame<PrunePass>} frame
 * @param {number} vertex
 */
export function slotsSoFar({ pass, replay, seen }, vertex) {
  const slots = pass.frequent[vertex].map(() => ({ color: -1, count: 0 }));
  const edges = seen.filter((edge) => edge.vertex === vertex);
  const colors = edges.map(({ u, v }) => replay.colors[u + v - vertex]);
  edges.forEach(({ action, value }, i) => {
    if (action === "CANCEL") for (const slot of slots) slot.count--;
    else slots[value] = { color: colors[i], count: slots[value].count + 1 };
  });
  return { slots, colors };
}

/**
 * Like `vertexBin`, but with the colors that this pass prunes, once it has struck them out.
 * @param {Frame<PrunePass>} frame
 * @param {number} vertex
 */
export function prunedBin({ pass, reached }, vertex) {
  const bin = vertexBin(pass.bins, vertex);
  const struck = reached("strike") ? pass.frequent[vertex].filter((color) => color >= 0) : [];
  return bin && { ...bin, pruned: [...bin.pruned, ...struck] };
}

/** The edges that a list pass has stored so far. */
export const storedSoFar = memo((/** @type {Frame<ListPass>} */ { seen }) =>
  seen.filter((edge) => edge.action === "SAME_BIN"),
);

/**
 * One vertex's palette, the colors of it that are still free, and its stored neighbors.
 * @param {Frame<ListPass>} frame
 * @param {number} vertex
 */
export function listOf({ pass: { bins }, seen, colors }, vertex) {
  const [palette, pruned] = [palettes(bins)[bins.binOf[vertex]], bins.pruned[vertex]];
  const [struck, neighbors] = [new Set(pruned), /** @type {number[]} */ ([])];
  for (const { u, v, action, value } of seen) {
    if (u !== vertex && v !== vertex) continue;
    if (action === "USED_COLOR") struck.add(value);
    else neighbors.push(u + v - vertex);
  }
  // Greedy goes in vertex order, so only an earlier neighbor's pick takes a color off the list.
  for (const other of neighbors) if (other < vertex) struck.add(colors[other]);
  return { palette, pruned, free: palette.filter((color) => !struck.has(color)), neighbors };
}
