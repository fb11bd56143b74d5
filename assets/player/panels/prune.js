/** A pruning pass: one vertex up close, then every vertex's slots or palette. */
import { h, when } from "../dom.js";
import { hasTable, prunedBin, slotsSoFar, spotlight } from "../replay/bins.js";
import { labelled, some, swatch } from "../tokens.js";
import { nameAndBin, roster } from "./roster.js";
import { slotsOf, vertexTable, whilePruning } from "./table.js";

/** @import { Frame, PrunePass } from "../types.js" */

/**
 * @param {Frame<PrunePass>} frame
 * @param {number} vertex
 * @param {string} place
 * @param {number} limit
 */
function paletteOf(frame, vertex, place, limit) {
  const { palette = [], pruned = [] } = prunedBin(frame, vertex) ?? {};
  /** @param {number} color */
  const draw = (color) => {
    const fresh = frame.reached("strike") && frame.pass.frequent[vertex].includes(color);
    const state = when({ struck: pruned.includes(color), fresh });
    return swatch(color, { class: state, fly: fresh ? `${place}:${color}` : undefined });
  };
  return some(palette, limit, draw, (color) => pruned.includes(color));
}

/** @param {Frame<PrunePass>} frame */
export function prunePanel(frame) {
  if (hasTable(frame)) return vertexTable(frame, whilePruning(frame));
  const vertex = spotlight(frame);
  const { colors } = slotsSoFar(frame, vertex);
  const struck = frame.reached("strike");
  const { labels, paletteSize } = frame.run.trace;
  const room = labels.some((label) => label.length > 3) ? 6 : paletteSize > 12 ? 8 : 12;
  const recent = colors.slice(-13);
  return [
    h(
      ".card",
      null,
      h("p.caption", null, "Close-up of ", nameAndBin(frame, vertex)),
      labelled(
        "Has seen",
        colors.length > recent.length &&
          h("span.more", null, `${colors.length - recent.length} more, then`),
        recent.map((color) => swatch(color)),
        colors.length === 0 && h("span.note", null, "no neighbor with a color from its palette"),
      ),
      labelled("Slots", slotsOf(frame, vertex, "close", 6)),
      labelled("Palette", paletteOf(frame, vertex, "close", 16)),
    ),
    h(
      "p.caption",
      null,
      struck ? "Every palette, with the pruned colors struck out" : "Every vertex's slots",
    ),
    roster(frame, { perPage: 14, holding: vertex, wide: false, large: false }, (other) =>
      struck
        ? paletteOf(frame, other, String(other), room)
        : slotsOf(frame, other, String(other), room > 6 ? 4 : 3),
    ),
  ];
}
