/** The table of a tiny run: a row for each uncolored vertex, which fills in as the edges go by. */
import { h, when } from "../dom.js";
import { bound, clamp, counted, num, range } from "../numbers.js";
import {
  BAD,
  listOf,
  partNamesOf,
  prunedBin,
  slotsSoFar,
  uncoloredIn,
  vertexBin,
} from "../replay/bins.js";
import { binUnder, shownPair, testOf } from "../replay/counters.js";
import { frameAt } from "../replay/frame.js";
import { activeVertices } from "../replay/looks.js";
import { binTag, say, some, swatch, sym, vertexToken } from "../tokens.js";

/** @import { Content } from "../dom.js" */
/** @import { VertexBin } from "../kinds/types.js" */
/** @import { Test } from "../replay/rules.js" */
/** @import { BinPass, CountPass, Frame, ListPass, PrunePass } from "../types.js" */

/**
 * What one kind of pass puts into the table. A cell that it leaves out is filled from the bin.
 *
 * @typedef {object} Filling
 * @property {(vertex: number) => VertexBin | null} binOf null for a vertex that is bad already
 * @property {(vertex: number) => {pruned?: Content, palette?: Content, verdict?: Content}} cells
 * @property {(vertex: number) => Test | null} testOf its latest good/bad test
 * @property {string} [heading] in place of "Pruned"
 * @property {Content} legend
 */

const BAD_VERDICT = h("b.failed", null, "⚠ bad");
const GOOD_VERDICT = h("b.passed", null, "✓ good");

/**
 * A vertex's Misra–Gries slots.
 * @param {Frame<PrunePass>} frame
 * @param {number} vertex
 * @param {string} place names the card, so that its colors travel within it
 * @param {number} limit
 */
export function slotsOf(frame, vertex, place, limit) {
  const { slots } = slotsSoFar(frame, vertex);
  const cancelled = frame.edge?.action === "CANCEL" && frame.edge.vertex === vertex;
  return some([...slots.keys()], limit, (index) => {
    const { color, count } = slots[index];
    const fly = frame.reached("strike") ? undefined : `${place}:${color}`;
    return h(
      "span.slot",
      { class: when({ cancelled }) },
      count > 0 ? [swatch(color, { fly }), `×${count}`] : h("span.note", null, "free"),
    );
  });
}

/**
 * A vertex's palette, with what is left of its list and the color that it has picked.
 * @param {Frame<ListPass>} frame
 * @param {number} vertex
 * @param {number} limit
 */
export function listTokens(frame, vertex, limit) {
  const { palette, pruned, free } = listOf(frame, vertex);
  const left = new Set(free);
  /** @param {number} color */
  const draw = (color) => {
    const struck = pruned.includes(color);
    const picked = frame.colors[vertex] === color;
    return swatch(color, { class: when({ struck, picked, taken: !struck && !left.has(color) }) });
  };
  return some(palette, limit, draw, (color) => left.has(color));
}

/**
 * @param {Frame<PrunePass>} frame
 * @returns {Filling}
 */
export function whilePruning(frame) {
  const { pass, reached } = frame;
  return {
    binOf: (vertex) => prunedBin(frame, vertex),
    cells: (vertex) =>
      reached("strike") ? {} : { pruned: slotsOf(frame, vertex, `${vertex}`, 4) },
    testOf: () => null,
    heading: reached("strike") ? undefined : pass.slots === 1 ? "Slot" : "Slots",
    legend: say`A color that has a slot adds 1 to its count. Another color takes a free slot, or
      else lowers every count by 1. What the slots hold at the end is pruned.`,
  };
}

/**
 * @param {Frame<CountPass>} frame
 * @returns {Filling}
 */
export function whileCounting(frame) {
  const { pass, moment } = frame;
  const pair = shownPair(frame);
  const good = moment ? GOOD_VERDICT : h("span.note", null, "good so far");
  return {
    binOf: (vertex) => binUnder(pass, vertex, pair),
    cells: (vertex) => ({ verdict: testOf(frame, vertex, pair).bad ? BAD_VERDICT : good }),
    testOf: (vertex) => (pass.bins.binOf[vertex] < 0 ? null : testOf(frame, vertex, pair)),
    legend: say`${sym("cnt")} = unpruned colors − ${pass.earlierOnly && "earlier "}neighbors in the
      bin − neighbors with one of those colors. A good vertex has cnt ≥ ${bound(pass.slack)}${
        !pass.anySize && ` and a palette of at most ${counted(pass.mostColors, "color")}`
      }.`,
  };
}

/**
 * @param {Frame<ListPass>} frame
 * @returns {Filling}
 */
export function whileListing(frame) {
  const { run, at, pass, colors, focus } = frame;
  const before = frameAt(run, { pass: at.pass - 1, step: run.m }, focus);
  const split = pass.kind === "lists" && before.pass.kind === "count" ? before.pass : null;
  return {
    binOf: (vertex) => vertexBin(pass.bins, vertex),
    cells: (vertex) => ({
      palette: listTokens(frame, vertex, run.trace.paletteSize),
      verdict: colors[vertex] >= 0 ? say`takes ${swatch(colors[vertex])}` : split && GOOD_VERDICT,
    }),
    testOf: (vertex) =>
      split && split.bins.binOf[vertex] >= 0
        ? testOf({ ...before, pass: split }, vertex, split.pair)
        : null,
    legend: say`A vertex's list is its palette without the pruned colors and the hollow ones, which
      neighbors have. It takes the first color on its list.`,
  };
}

/**
 * The neighbors that the pass has shown to a vertex. Those that do not matter to it are faint.
 * @param {Frame<BinPass>} frame
 * @param {number} vertex
 * @param {Filling["binOf"]} binOf
 */
function neighborTokens(frame, vertex, binOf) {
  const { run, read, edge, pass, replay } = frame;
  const own = binOf(vertex);
  return range(read).map((index) => {
    const ends = run.trace.edges.slice(2 * index, 2 * index + 2);
    if (!own || !ends.includes(vertex)) return null;
    const other = ends[0] + ends[1] - vertex;
    const [color, active] = [replay.colors[other], index === edge?.index];
    if (color >= 0) {
      const matters = own.palette.includes(color) && !pass.bins.pruned[vertex].includes(color);
      return swatch(color, { class: when({ active, faint: !matters }) });
    }
    const faint = String(binOf(other)?.path) !== String(own.path);
    return pass.kind !== "prune" && vertexToken(frame, other, { class: when({ active, faint }) });
  });
}

/** @param {Test} test */
function sumOf({ colors, pruned, rivals, used, count, lowSlack }) {
  const total = h("b", { class: when({ failed: lowSlack }) }, num(count));
  return say`${colors - pruned} − ${rivals} − ${used} = ${total}`;
}

/**
 * @param {Frame<BinPass>} frame
 * @param {Filling} filling
 */
export function vertexTable(frame, filling) {
  const { run, pass } = frame;
  const touched = activeVertices(frame);
  /** @param {Content} content */
  const tokens = (content) => h("td", null, h(".tokens", null, content));
  const rows = uncoloredIn(pass.bins).map((vertex) => {
    const [bin, test] = [filling.binOf(vertex), filling.testOf(vertex)];
    const cells = bin ? filling.cells(vertex) : { verdict: BAD_VERDICT };
    const pruned = bin?.pruned ?? pass.bins.pruned[vertex];
    const palette = bin?.palette.map((color) =>
      swatch(color, { class: when({ struck: pruned.includes(color) }) }),
    );
    const bad = pass.bins.binOf[vertex] === BAD || cells.verdict === BAD_VERDICT;
    return h(
      "tr",
      { key: vertex, class: when({ active: touched.includes(vertex) }) },
      h("th", { scope: "row" }, vertexToken(frame, vertex, { class: when({ bad }) })),
      tokens(bin ? neighborTokens(frame, vertex, filling.binOf) : h("span.note", null, "waits")),
      tokens(cells.pruned ?? pruned.map((color) => swatch(color))),
      h("td", null, bin && binTag(bin.path, partNamesOf(frame))),
      tokens([cells.palette ?? palette, bin && test?.oversized && h("b.failed", null, "too many")]),
      h("td.sum", null, test && sumOf(test)),
      h("td.sum", null, cells.verdict),
    );
  });
  // In em. A column has the width that it needs when full, so that nothing moves as it fills in.
  const name = Math.max(1.9, 0.85 * run.names.width + 0.9);
  const { maxDegree, paletteSize } = run.trace;
  const slots = pass.kind === "prune" ? Math.min(2, pass.slots) : 0;
  const isWhole = pass.kind === "last" || pass.kind === "prune";
  const pruned = Math.max(...pass.bins.pruned.map((colors) => colors.length));
  /** @type {[Content, number][]} */
  const columns = [
    ["", name + 0.5],
    [sym("neighbors", "Neighbors"), Math.min(4, Math.max(3, maxDegree)) * 1.85 + 0.4],
    [filling.heading ?? "Pruned", 4 * slots || (pruned > 1 ? 3.9 : 3.3)],
    ["Bin", 2.5],
    ["Palette", clamp(paletteSize, 2, isWhole ? 8 : 4) * 1.7 + 0.4],
    [sym("cnt"), isWhole ? 2 : 6.9],
    ["Verdict", slots ? 3.4 : 4.8],
  ];
  const header = h(
    "tr",
    null,
    columns.map(([heading, width]) =>
      h(
        heading ? "th" : "td",
        { scope: !!heading && "col", style: `width:${width.toFixed(1)}em` },
        h("span", null, heading),
      ),
    ),
  );
  return [
    h("table.vertices", { style: `--rows:${rows.length}` }, h("tbody", null, header, rows)),
    h("p.note", null, filling.legend),
  ];
}
