/** The shot at a position, and sums over its layout. */
import { memo, sum } from "../numbers.js";
import { nowAt } from "../replay/frame.js";

/** @import { Now, Position, Track } from "../types.js" */
/** @import { Layout, Picture, Shot } from "./types.js" */

const SET_ASIDE = ["oversized", "bad", "allBad"];

/**
 * Which of its pass's layouts a step shows.
 * @param {Now} now
 */
function stageOf({ run, at, replay, moment, reached }) {
  if (reached("keep") || reached("done")) return 1;
  if (!reached("split")) return 0;
  const ahead = replay.moments.slice(at.step - run.m);
  return moment?.name === "split" || ahead.some(({ name }) => SET_ASIDE.includes(name)) ? 1 : 2;
}

/**
 * @param {Track} run
 * @param {Position} at
 * @param {number} vertex the followed one
 * @returns {Shot}
 */
export function shotAt(run, at, vertex) {
  const now = nowAt(run, at);
  const { picture } = run;
  const pass = picture.passes[at.pass];
  const index = pass.layouts[stageOf(now)];
  return {
    ...now,
    picture,
    pass,
    index,
    layout: picture.layouts[index],
    before: picture.layouts[pass.layouts[0]],
    window: now.reached("result") ? picture.n : pass.window,
    followed: followable(picture).get(vertex),
  };
}

export const followable = memo(
  (/** @type {Picture} */ picture) => new Map(picture.followed.map((one) => [one.vertex, one])),
);

/** @param {Layout} layout */
export function verticesInBins(layout) {
  return layout.uncolored - layout.bad[0];
}

/** @param {Layout} layout */
export function edgesInside(layout) {
  return sum(layout.blocks.map((block) => block[2]));
}

/** @param {Layout} layout */
export function isSplit(layout) {
  return layout.paths[0]?.length !== 0;
}

/**
 * Until the first pass has ended, Δ and K are unknown.
 * @param {Now} now
 */
export function knowsPalette({ at, reached }) {
  return at.pass > 0 || reached("palette");
}

/**
 * The palette size that the ColorExtend call under way splits down to, if it has one.
 * @param {Shot} shot
 */
export function goalOf({ picture, pass, reached }) {
  if (pass.phase !== "extend" || !("call" in pass) || reached("done")) return null;
  const round = picture.passes.find((one) => "goal" in one && one.call === pass.call);
  const goal = round && "goal" in round ? round.goal : null;
  return goal !== null && goal < picture.paletteSize ? goal : null;
}
