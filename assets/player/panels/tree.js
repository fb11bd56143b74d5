/** The bins as a tree that deepens each round, and the tray for what turns bad. */
import { h, when } from "../dom.js";
import { bound, counted, num, vertices } from "../numbers.js";
import { hasTable, spotlight } from "../replay/bins.js";
import { shownPair, splitSoFar, testOf } from "../replay/counters.js";
import { activeVertices } from "../replay/looks.js";
import { binName, binTag, hueOf, some, swatch, sym, vertexToken } from "../tokens.js";

/** @import { Content } from "../dom.js" */
/** @import { Leaf } from "../replay/counters.js" */
/** @import { CountPass, Frame } from "../types.js" */

/** Past this many the bins wrap in rows, without the lines between them. */
const MOST_IN_TREE = 4;
const MOST_BINS = 32;

/**
 * The attributes that let the viewer move a token to another bin; see views/chooser.js.
 * @param {Frame<CountPass>} frame
 * @param {"vertex" | "color"} kind
 * @param {number} item
 */
function handle(frame, kind, item) {
  const { pass, run, focus } = frame;
  const isVertex = kind === "vertex";
  const bin = (isVertex ? pass.bins.binOf : pass.bins.paletteOf)[item];
  if (!focus.canChoose || !splitSoFar(frame).isSplit || bin < 0) return {};
  const [i, j] = shownPair(frame);
  const part = isVertex ? pass.vertexParts[item][i] : pass.colorParts[item][j];
  const place = binName([...pass.bins.paths[bin], part], pass.partNames);
  const name = isVertex ? run.names.long[item] : item;
  return {
    key: `${kind}:${item}`,
    "data-move": `${kind}:${item}`,
    tabindex: 0,
    role: "button",
    "aria-label": `Move ${kind} ${name} from bin ${place} to the next bin`,
  };
}

/**
 * @param {Frame<CountPass>} frame
 * @param {number} vertex
 * @param {Record<string, boolean>} state
 */
function movableVertex(frame, vertex, state) {
  const more = handle(frame, "vertex", vertex);
  return vertexToken(frame, vertex, { fly: true, class: when(state), more });
}

/**
 * @param {Frame<CountPass>} frame
 * @param {number} color
 * @param {Record<string, boolean>} state
 */
function movableColor(frame, color, state) {
  const more = handle(frame, "color", color);
  return swatch(color, { fly: `color:${color}`, class: when(state), more });
}

/**
 * @param {Frame<CountPass>} frame
 * @param {Leaf} leaf
 * @param {number} limit how many vertices, and how many colors, there is room for
 */
function binBox(frame, leaf, limit) {
  const { partNames } = frame.pass;
  const { edge } = frame;
  const { newlyBad } = splitSoFar(frame);
  const followed = spotlight(frame);
  const touched = edge ? activeVertices(frame) : [];
  /** @param {number} vertex */
  const token = (vertex) =>
    movableVertex(frame, vertex, { active: touched.includes(vertex), bad: newlyBad.has(vertex) });
  /** @param {number} color */
  const square = (color) =>
    movableColor(frame, color, { active: edge?.action === "USED_COLOR" && edge.value === color });
  const tentative = leaf.path.length === frame.pass.round && !frame.reached("split");
  const contents =
    limit < 2
      ? h(
          "span.note",
          null,
          vertices(leaf.vertices.length),
          h("br"),
          counted(leaf.colors.length, "color"),
        )
      : [
          h(
            ".tokens",
            null,
            some(leaf.vertices, limit, token, (vertex) => vertex === followed),
          ),
          h(
            ".tokens.colors",
            null,
            leaf.oversized && h("span.failed", null, `⚠ ${counted(leaf.colors.length, "color")}`),
            (!leaf.oversized || hasTable(frame)) && some(leaf.colors, limit, square),
          ),
        ];
  return h(
    ".bin",
    {
      key: binName(leaf.path, partNames),
      class: when({ oversized: leaf.oversized, root: leaf.path.length === 0, tentative }),
      "data-bin": String(leaf.path),
      style: `--hue:${hueOf(leaf.path, partNames.length)}`,
    },
    binTag(leaf.path, partNames),
    contents,
  );
}

/**
 * @param {Frame<CountPass>} frame
 * @param {Leaf[]} leaves those under one node
 * @param {number} depth
 * @param {number} limit
 * @returns {Content}
 */
function branch(frame, leaves, depth, limit) {
  if (leaves[0].path.length === depth) return h(".branch", null, binBox(frame, leaves[0], limit));
  const parts = [...new Set(leaves.map((leaf) => leaf.path[depth]))];
  const children = parts.map((part) =>
    branch(
      frame,
      leaves.filter((leaf) => leaf.path[depth] === part),
      depth + 1,
      limit,
    ),
  );
  const tag = binTag(leaves[0].path.slice(0, depth), frame.pass.partNames);
  return h(".branch", { style: `flex-grow:${leaves.length}` }, tag, h(".fork", null, children));
}

/** @param {Frame<CountPass>} frame */
export function binTree(frame) {
  const { leaves } = splitSoFar(frame);
  if (leaves.length <= MOST_IN_TREE) {
    const short = frame.run.trace.labels.every((label) => label.length <= 3);
    const fullest = Math.max(
      ...leaves.map((leaf) => Math.max(leaf.vertices.length, leaf.colors.length)),
    );
    const limit = Math.floor((short ? 40 : 24) / leaves.length);
    const roomy = short && fullest * leaves.length <= 24;
    return h(".tree", { class: when({ roomy }) }, branch(frame, leaves, 0, limit));
  }
  const inUse = leaves.filter((leaf) => leaf.vertices.length + leaf.colors.length > 0);
  const limit = inUse.length <= 8 ? 4 : inUse.length <= 16 ? 3 : 0;
  return h(
    ".tree.wrapped",
    { class: when({ tight: inUse.length > 8 }), tabindex: 0, role: "group", "aria-label": "Bins" },
    inUse.slice(0, MOST_BINS).map((leaf) => binBox(frame, leaf, limit)),
    inUse.length < leaves.length &&
      h("span.more", null, `${num(leaves.length - inUse.length)} empty`),
    inUse.length > MOST_BINS && h("span.more", null, `+${num(inUse.length - MOST_BINS)} bins`),
  );
}

/** @param {Frame<CountPass>} frame */
export function tray(frame) {
  const { pass } = frame;
  const { newlyBad, earlierBad, badColors } = splitSoFar(frame);
  /** @param {number} vertex */
  const reason = (vertex) => {
    if (!newlyBad.has(vertex)) return "earlier round";
    const test = testOf(frame, vertex, shownPair(frame));
    return test.lowSlack ? `cnt ${num(test.count)} < ${bound(pass.slack)}` : "palette too large";
  };
  const bad = [...earlierBad, ...newlyBad];
  /** @param {number} vertex */
  const item = (vertex) =>
    h("span.reason", { key: vertex }, movableVertex(frame, vertex, { bad: true }), reason(vertex));
  return h(
    ".tray",
    { class: when({ empty: bad.length + badColors.length === 0 }) },
    h("span.label", null, sym("bad", `⚠ Bad: ${num(bad.length)}`)),
    h(
      ".tokens",
      null,
      some(bad, 6, item, (vertex) => vertex === spotlight(frame) || newlyBad.has(vertex)),
      badColors.length > 0 &&
        h(
          "span.reason",
          { key: "colors" },
          some(badColors, 9, (color) => movableColor(frame, color, {})),
          "set aside",
        ),
    ),
  );
}
