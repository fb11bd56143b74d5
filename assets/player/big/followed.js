/** One vertex in the big picture: where it is now, and its story so far. */
import { h } from "../dom.js";
import { counted, num } from "../numbers.js";
import { partNamesOf } from "../replay/bins.js";
import { binTag, mark, swatch } from "../tokens.js";
import { BAD, COLORED, groupAt, rowOf } from "./geometry.js";
import { knowsPalette, shotAt } from "./shot.js";

/** @import { Content } from "../dom.js" */
/** @import { Followed, Shot } from "./types.js" */

/**
 * @param {Shot} shot
 * @param {Followed} followed
 * @param {number} [index] of a layout
 */
function groupOf(shot, followed, index = shot.index) {
  return groupAt(shot.picture.layouts[index], rowOf(shot.picture, index, followed.slot));
}

/**
 * The colors that the followed vertex has pruned in this call, while it is in a bin. The picture
 * holds the first few of each round.
 * @param {Shot} shot
 */
export function prunedBy(shot) {
  const { picture, pass, at, followed, reached } = shot;
  if (!followed || pass.phase !== "extend" || !("call" in pass)) return [];
  if (groupOf(shot, followed) < 0 || reached("done")) return [];
  return picture.passes.flatMap((one, i) =>
    one.kind === "prune" &&
    one.call === pass.call &&
    (i < at.pass || (i === at.pass && reached("strike")))
      ? (one.stories[followed.vertex]?.pruned ?? [])
      : [],
  );
}

/**
 * @param {Shot} shot
 * @param {Followed} followed
 */
export function nameTag({ run }, { vertex, label, degree }) {
  const text = `It has ${counted(degree, "neighbor")}.`;
  return h(
    "span.vertex",
    mark(`vertex ${vertex}`, `Vertex ${label}`, text),
    run.names.short[vertex],
  );
}

/**
 * The line under the matrix.
 * @param {Shot} shot
 * @returns {Content}
 */
export function followedLine(shot) {
  const { followed, layout } = shot;
  if (!followed) return null;
  const about =
    "The dotted circle and line are this vertex and its row. Click a row to follow another.";
  const who = [
    h("span.label", mark("followed", "The followed vertex", about), "Following"),
    nameTag(shot, followed),
  ];
  const group = groupOf(shot, followed);
  if (group === COLORED) return [who, "has color", swatch(followed.color)];
  if (group === BAD) return [who, h("b.failed", null, "⚠\ufe0e bad"), "and waits"];
  if (!knowsPalette(shot)) return [who, "uncolored"];
  const pruned = prunedBy(shot);
  const path = layout.paths[group];
  return [
    who,
    layout.perBlock > 1
      ? "in a bin"
      : [
          path.length > 0 && binTag(path, partNamesOf(shot)),
          `palette of ${num(layout.blocks[group][1])}`,
        ],
    pruned.length > 0 && [
      h("span.label", null, "pruned"),
      pruned.slice(-2).map((color) => swatch(color, { class: "struck" })),
      pruned.length > 2 && h("span.more", null, "…"),
    ],
  ];
}

/**
 * @param {Shot} shot
 * @returns {{pass: number, text: Content}[]}
 */
export function storyOf(shot) {
  const { run, at, followed } = shot;
  if (!followed) return [];
  const earlier = run.replays
    .slice(0, at.pass)
    .map(({ outcome }, pass) => shotAt(run, { pass, step: outcome }, followed.vertex));
  return [...earlier, shot]
    .map((one) => ({
      pass: one.at.pass,
      text: one.moment && one.replay.kind.largeBiography?.(one, followed),
    }))
    .filter(({ text }) => text);
}
