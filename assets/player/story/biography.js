/** One vertex through the run: a line for each pass that has involved it so far. */
import { range } from "../numbers.js";
import { frameAt } from "../replay/frame.js";
import { some, swatch } from "../tokens.js";

/** @import { Content } from "../dom.js" */
/** @import { Frame, Run } from "../types.js" */

/** @type {WeakMap<Run, Frame[]>} */
const endings = new WeakMap();

/**
 * @param {Frame} frame
 * @param {number} vertex
 * @returns {{pass: number, text: Content}[]}
 */
export function biography(frame, vertex) {
  const { run } = frame;
  const ended = endings.get(run) ?? [];
  endings.set(run, ended);
  const earlier = range(frame.at.pass).map((pass) => {
    const step = run.replays[pass].outcome;
    ended[pass] ??= frameAt(run, { pass, step }, { followed: 0, whatIf: null });
    return ended[pass];
  });
  return [...earlier, frame]
    .map((one) => ({ pass: one.at.pass, text: one.replay.kind.biography?.(one, vertex) }))
    .filter(({ text }) => text);
}

/** @param {Frame} frame */
export function soFar({ moment }) {
  return moment ? "" : " so far";
}

/** @param {number[]} colors */
export function colorList(colors) {
  return colors.length ? some(colors, 12, (color) => swatch(color)) : "none";
}
