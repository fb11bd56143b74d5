/** Bins, palettes and pruned colors as a frame shows them, and the state of pruning and lists. */
import { memo, range, where } from "../numbers.js";
import { misraGriesStep } from "./rules.js";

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

/** Each vertex's Misra–Gries slots, and the colors that it has seen. A free slot has count 0. */
export const slotsSoFar = memo((/** @type {Frame<PrunePass>} */ { run, pass, replay, seen }) => {
  const state = range(run.n).map((vertex) => ({
    slots: pass.frequent[vertex].map(() => ({ color: -1, count: 0 })),
    colors: /** @type {number[]} */ ([]),
    /** The colors whose count the last cancellation took to 0. */
    evicted: /** @type {number[]} */ ([]),
  }));
  for (const { u, v, vertex } of seen) {
    const own = state[vertex];
    const color = replay.colors[u + v - vertex];
    own.colors.push(color);
    const { rule, slots } = misraGriesStep(own.slots, color);
    own.slots = slots;
    if (rule === "lower") own.evicted = slots.filter((slot) => !slot.count).map((s) => s.color);
  }
  return state;
});

/**
 * @param {Frame<PrunePass>} frame
 * @param {number} vertex
 */
export function prunedSoFar({ pass, reached }, vertex) {
  const struck = reached("strike") ? pass.frequent[vertex].filter((color) => color >= 0) : [];
  return [...pass.bins.pruned[vertex], ...struck];
}

/** For each vertex, the colors that its neighbors rule out and its stored neighbors. */
export const listsSoFar = memo((/** @type {Frame<ListPass>} */ { run, seen }) => {
  const used = range(run.n).map(() => /** @type {Set<number>} */ (new Set()));
  const neighbors = range(run.n).map(() => /** @type {number[]} */ ([]));
  const stored = seen.filter((edge) => edge.action === "SAME_BIN");
  for (const edge of seen) if (edge.action === "USED_COLOR") used[edge.vertex].add(edge.value);
  for (const { u, v } of stored) {
    neighbors[u].push(v);
    neighbors[v].push(u);
  }
  return { used, neighbors, stored };
});

/**
 * One vertex's list: its palette, and what is left of it.
 * @param {Frame<ListPass>} frame
 * @param {number} vertex
 */
export function listOf(frame, vertex) {
  const { bins } = frame.pass;
  const { used, neighbors } = listsSoFar(frame);
  // Greedy goes in vertex order, so only an earlier neighbor can take a color away.
  const picked = neighbors[vertex].filter((other) => other < vertex).map((v) => frame.colors[v]);
  const palette = palettes(bins)[bins.binOf[vertex]];
  const pruned = bins.pruned[vertex];
  const free = palette.filter(
    (color) => !pruned.includes(color) && !used[vertex].has(color) && !picked.includes(color),
  );
  return { palette, pruned, free, neighbors: neighbors[vertex] };
}
