/** The counters of a counting pass after the edges read so far, and the split they lead to. */
import { memo, range, where } from "../numbers.js";
import { BAD, hasTable, inBins, palettes, vertexBin } from "./bins.js";
import { goodBadTest } from "./rules.js";

/** @import { VertexBin } from "../kinds/types.js" */
/** @import { CountPass, Frame } from "../types.js" */
/** @import { Test } from "./rules.js" */

/** @typedef {{path: number[], vertices: number[], colors: number[], oversized: boolean}} Leaf */

/** Counts by [owner][j·M + part]: the colors of each bin, and the pruned ones of each vertex. */
const startingCounts = memo((/** @type {CountPass} */ pass) => {
  const { binOf, paletteOf, pruned } = pass.bins;
  return {
    colors: palettes(pass.bins).map((palette) => byPart(pass, palette)),
    pruned: binOf.map((bin, vertex) =>
      bin < 0
        ? []
        : byPart(
            pass,
            pruned[vertex].filter((color) => paletteOf[color] === bin),
          ),
    ),
  };
});

/**
 * @param {CountPass} pass
 * @param {number[]} colors
 */
function byPart({ colorParts, partNames }, colors) {
  const counts = new Int32Array(colorParts[0].length * partNames.length);
  for (const color of colors) {
    const parts = colorParts[color];
    for (let j = 0; j < parts.length; j++) counts[j * partNames.length + parts[j]]++;
  }
  return counts;
}

const tally = memo((/** @type {Frame<CountPass>} */ { pass, seen }) => {
  const { vertexParts } = pass;
  const rivals = vertexParts.map((parts) => parts.map(() => 0));
  const usedColors = vertexParts.map(() => /** @type {number[]} */ ([]));
  for (const { u, v, action, vertex, value } of seen) {
    if (action === "USED_COLOR") {
      usedColors[vertex].push(value);
      continue;
    }
    for (let i = 0; i < vertexParts[u].length; i++) {
      if (vertexParts[u][i] !== vertexParts[v][i]) continue;
      rivals[Math.max(u, v)][i]++;
      if (!pass.earlierOnly) rivals[Math.min(u, v)][i]++;
    }
  }
  const used = usedColors.map((colors, v) => (pass.bins.binOf[v] < 0 ? [] : byPart(pass, colors)));
  return { rivals, used, start: startingCounts(pass) };
});

/**
 * @param {Frame<CountPass>} frame
 * @param {number} vertex
 * @param {number[]} pair
 * @returns {Test}
 */
export function testOf(frame, vertex, pair) {
  return testWith(frame.pass, tally(frame), vertex, pair[0], pair[1]);
}

/**
 * @param {CountPass} pass
 * @param {ReturnType<typeof tally>} counts
 * @param {number} vertex
 * @param {number} i
 * @param {number} j
 * @returns {Test}
 */
function testWith(pass, counts, vertex, i, j) {
  const cell = j * pass.partNames.length + pass.vertexParts[vertex][i];
  const colors = counts.start.colors[pass.bins.binOf[vertex]][cell];
  const pruned = counts.start.pruned[vertex][cell];
  const [rivals, used] = [counts.rivals[vertex][i], counts.used[vertex][cell]];
  return goodBadTest({ colors, pruned, rivals, used }, pass);
}

/**
 * The bin that a pair of hashes gives to a vertex, or null if the vertex is bad already.
 * @param {CountPass} pass
 * @param {number} vertex
 * @param {number[]} pair
 * @returns {VertexBin | null}
 */
export function binUnder({ bins, vertexParts, colorParts }, vertex, [i, j]) {
  const before = vertexBin(bins, vertex);
  if (!before) return null;
  const part = vertexParts[vertex][i];
  const palette = before.palette.filter((color) => colorParts[color][j] === part);
  return { path: [...before.path, part], palette, pruned: before.pruned };
}

/** Bad vertices by [i][j]. Counters only fall, so these only rise as the pass goes on. */
export const badSoFar = memo((/** @type {Frame<CountPass>} */ frame) => {
  const { pass } = frame;
  if (frame.moment) return pass.badPerPair;
  const [active, counts] = [inBins(pass.bins), tally(frame)];
  return pass.badPerPair.map((row, i) =>
    row.map((_, j) => {
      let bad = 0;
      for (const vertex of active) if (testWith(pass, counts, vertex, i, j).bad) bad++;
      return bad;
    }),
  );
});

/**
 * The pair on display: the viewer's what-if, else the winner, else the first while none has won.
 * A table follows the winner from the start, so that its numbers can be worked out edge by edge.
 * @param {Frame<CountPass>} frame
 */
export function shownPair(frame) {
  const { focus, pass, reached } = frame;
  return focus.whatIf ?? (reached("winner") || hasTable(frame) ? pass.pair : [0, 0]);
}

/** The bins on display and what has dropped into the tray, including earlier rounds' drops. */
export const splitSoFar = memo((/** @type {Frame<CountPass>} */ frame) => {
  const { pass, focus, reached } = frame;
  const { bins, partNames } = pass;
  const pair = shownPair(frame);
  const isSplit = focus.whatIf !== null || reached("split") || hasTable(frame);
  const parts = isSplit ? partNames.length : 1;
  const newlyBad = droppedSoFar(frame);
  /** @type {Leaf[]} */
  const leaves = bins.paths.flatMap((path) =>
    range(parts).map((part) => ({
      path: isSplit ? [...path, part] : path,
      vertices: [],
      colors: [],
      oversized: false,
    })),
  );
  /** @type {(number[] | null)[]} */
  const pathOf = bins.binOf.map((bin, vertex) => {
    if (bin < 0) return null;
    const leaf = leaves[bin * parts + (isSplit ? pass.vertexParts[vertex][pair[0]] : 0)];
    // Beside a table there is no tray, so a bad vertex stays in the picture of its bin.
    if (!newlyBad.has(vertex) || hasTable(frame)) leaf.vertices.push(vertex);
    return newlyBad.has(vertex) ? null : leaf.path;
  });
  bins.paletteOf.forEach((bin, color) => {
    if (bin < 0) return;
    leaves[bin * parts + (isSplit ? pass.colorParts[color][pair[1]] : 0)].colors.push(color);
  });
  const badColors = where(bins.paletteOf, (bin) => bin === BAD);
  for (const leaf of leaves) {
    leaf.oversized =
      (focus.whatIf !== null || reached("oversized")) && leaf.colors.length > pass.mostColors;
    if (leaf.oversized) badColors.push(...leaf.colors);
  }
  const earlierBad = where(bins.binOf, (bin) => bin === BAD);
  return { isSplit, leaves, pathOf, newlyBad, earlierBad, badColors };
});

/** @param {Frame<CountPass>} frame */
function droppedSoFar(frame) {
  const { pass, focus, replay, at, run } = frame;
  const { whatIf } = focus;
  if (whatIf) return new Set(inBins(pass.bins).filter((v) => testOf(frame, v, whatIf).bad));
  if (frame.reached("allBad")) return new Set(where(pass.faults, Boolean));
  const past = replay.moments.slice(0, Math.max(0, at.step - run.m));
  return new Set(past.flatMap(({ vertex }) => (vertex === undefined ? [] : [vertex])));
}
