/** The clash check: a bucket for each color, holding the vertices that hash to it. */
import { h, when } from "../dom.js";
import { num, range, where } from "../numbers.js";
import { clashesSoFar } from "../replay/preprocessing.js";
import { fillOf, some, swatch, vertexToken } from "../tokens.js";
import { formula } from "./search.js";

/** @import { ClashPass, Frame } from "../types.js" */

/** @param {Frame<ClashPass>} frame */
export function clashPanel(frame) {
  const { pass, replay, edge, reached, focus } = frame;
  const { paletteSize } = frame.run.trace;
  const { clashed } = clashesSoFar(frame);
  const held = new Set(reached("keep") ? pass.heldBack : []);
  const members = range(paletteSize + 1).map(() => /** @type {number[]} */ ([]));
  for (const vertex of where(replay.colors, (color) => color < 0)) {
    members[Math.min(pass.proposals[vertex], paletteSize)].push(vertex);
  }
  const buckets = where(members, (inside) => inside.length);
  const search = frame.run.trace.passes[frame.at.pass - 1];
  const skippedOffset =
    "blockSize" in search && search.fixed.length + search.blockSize === pass.digits;
  const wordy = frame.run.trace.labels.some((label) => label.length > 3);
  const most = wordy ? 15 : 24;
  const shown =
    buckets.length > most ? [...buckets.slice(0, most - 1), ...buckets.slice(-1)] : buckets;

  /** @param {number} vertex */
  const token = (vertex) => {
    const out =
      clashed.has(vertex) || (reached("survivors") && pass.proposals[vertex] >= paletteSize);
    const state = {
      clash: clashed.has(vertex),
      safe: reached("survivors") && !out && !held.has(vertex),
      held: held.has(vertex),
      active: vertex === edge?.u || vertex === edge?.v,
    };
    return vertexToken(frame, vertex, { class: when(state) });
  };
  const large = !wordy && shown.length <= 12 && members.every((inside) => inside.length <= 3);
  return [
    formula(frame.run.names.long[0], pass, pass.fixed, 0),
    h(
      ".buckets",
      { class: when({ large }) },
      shown.map((color) =>
        h(
          ".bucket",
          { style: color < paletteSize ? `--tone:${fillOf(color)}` : null },
          color < paletteSize ? swatch(color) : h("span.label", null, "abstain"),
          h(
            ".tokens",
            null,
            some(members[color], shown.length > 12 ? 3 : 8, token, (v) => v === focus.followed),
          ),
        ),
      ),
    ),
    h(
      "p.note",
      null,
      skippedOffset && "The last coefficient needed no pass. ",
      buckets.length > shown.length && `${shown.length} of ${num(buckets.length)} buckets shown. `,
      `✕ ${num(clashed.size)} clashing`,
      reached("survivors") &&
        `, ✓ ${num(pass.colored.length + pass.heldBack.length - held.size)} safe`,
      held.size > 0 && `, ${num(held.size)} held back`,
    ),
  ];
}
