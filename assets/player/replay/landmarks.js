/** Finds the same place in another run of one graph, whose passes are numbered differently. */
import { endOf, inside } from "./positions.js";

/** @import { Position, Track } from "../types.js" */

/** Moments that stand in for each other, because a run may have any of them, or none. */
const SETTING_ASIDE = ["allBad", "bad", "oversized", "round"];

/**
 * The same kind of pass, in the same call and round or the nearest there is, at the same moment.
 * @param {Track} old
 * @param {Position} at in the old run
 * @param {Track} run
 * @returns {Position}
 */
export function samePlace(old, at, run) {
  const moment = old.replays[at.pass].moments[at.step - old.m - 1]?.name;
  if (moment === "result") return endOf(run);
  const was = old.picture.passes[at.pass];
  const distances = run.picture.passes.map((pass, index) => {
    const calls = "call" in was && "call" in pass ? Math.abs(was.call - pass.call) : 0;
    const rounds = "round" in was && "round" in pass ? Math.abs(was.round - pass.round) : 0;
    const unlike = Number(was.phase !== pass.phase) + Number(was.kind !== pass.kind);
    return 1e9 * unlike + 1e6 * calls + 1e3 * rounds + Math.abs(index - at.pass);
  });
  const pass = distances.indexOf(Math.min(...distances));
  if (!moment) return inside(run, { pass, step: at.step });
  const { moments, outcome } = run.replays[pass];
  const wanted = SETTING_ASIDE.includes(moment) ? [moment, ...SETTING_ASIDE] : [moment];
  const found = wanted.map((name) => moments.findIndex((one) => one.name === name));
  const first = found.find((index) => index >= 0);
  return { pass, step: first === undefined ? outcome : run.m + 1 + first };
}
