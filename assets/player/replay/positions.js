/** Moving through a run: by step, by pass, and by the steps that matter. */
import { clamp, memo, where } from "../numbers.js";

/** @import { Position, Run } from "../types.js" */

/**
 * @param {Position} a
 * @param {Position} b
 */
export function compare(a, b) {
  return a.pass - b.pass || a.step - b.step;
}

/** @param {Run} run */
export function endOf({ replays }) {
  return { pass: replays.length - 1, step: replays[replays.length - 1].last };
}

/**
 * @param {Run} run
 * @param {Position} at
 */
export function inside(run, at) {
  const pass = clamp(at.pass, 0, run.replays.length - 1);
  return { pass, step: clamp(at.step, 0, run.replays[pass].last) };
}

/**
 * @param {Run} run
 * @param {Position} at
 * @param {number} direction 1 or -1
 */
export function byStep(run, { pass, step }, direction) {
  const { replays } = run;
  if (step + direction < 0 && pass > 0) return { pass: pass - 1, step: replays[pass - 1].last };
  if (step + direction > replays[pass].last && replays[pass + 1])
    return { pass: pass + 1, step: 0 };
  return inside(run, { pass, step: step + direction });
}

/**
 * @param {Run} run
 * @param {Position} at
 * @param {number} direction
 */
export function byPass(run, { pass }, direction) {
  const target = pass + direction;
  return target < run.replays.length ? { pass: Math.max(0, target), step: 0 } : endOf(run);
}

/**
 * The next of some ordered stops in a direction, or the run's end there.
 * @param {Run} run
 * @param {Position[]} stops
 * @param {Position} at
 * @param {number} direction
 */
export function byStop(run, stops, at, direction) {
  if (direction > 0) return stops.find((stop) => compare(stop, at) > 0) ?? endOf(run);
  return stops.findLast((stop) => compare(stop, at) < 0) ?? { pass: 0, step: 0 };
}

/** Where each pass shows what it achieved. */
export const outcomes = memo((/** @type {Run} */ run) =>
  run.replays.map((replay, pass) => ({ pass, step: replay.outcome })),
);

/** Clashes, pruned colors, bad palettes and bad vertices. */
export const events = memo((/** @type {Run} */ run) =>
  run.replays.flatMap(({ kind, touched, moments }, pass) => {
    const edges = touched.filter((edge) => edge.action === kind.eventAction);
    const later = where(moments, (moment) => moment.isEvent?.(run.trace.passes[pass]));
    const steps = [...edges.map((edge) => edge.index + 1), ...later.map((i) => run.m + 1 + i)];
    return steps.map((step) => ({ pass, step }));
  }),
);

/**
 * The steps that a lecture stops at, and that playback slows down for: each introduction, the
 * first edge of each kind, and the moments, without the long tail of greedy picks.
 */
export const beats = memo((/** @type {Run} */ run) => {
  const explained = new Set();
  return run.replays.flatMap(({ kind, touched, moments }, pass) => {
    const steps = kind.everyEdge && run.m > 0 ? [0, 1] : [0];
    for (const edge of touched) {
      const lesson = `${kind.short} ${edge.action}`;
      if (!explained.has(lesson)) steps.push(edge.index + 1);
      explained.add(lesson);
    }
    let repeated = 0;
    moments.forEach(({ repeats }, i) => {
      if (!repeats || repeated++ < 2) steps.push(run.m + 1 + i);
    });
    return steps.map((step) => ({ pass, step }));
  });
});

/** The share of a timeline segment given to the edges; the moments get the rest. */
const EDGE_SHARE = 0.7;

/**
 * How far through its pass a position is, from 0 to 1.
 * @param {Run} run
 * @param {Position} at
 */
export function progressOf({ m, replays }, { pass, step }) {
  if (step <= m) return m ? (EDGE_SHARE * step) / m : 0;
  return EDGE_SHARE + ((1 - EDGE_SHARE) * (step - m)) / replays[pass].moments.length;
}

/**
 * @param {Run} run
 * @param {number} share of the whole timeline
 */
export function atShare(run, share) {
  const place = clamp(share, 0, 1) * run.replays.length;
  const pass = Math.min(run.replays.length - 1, Math.floor(place));
  const progress = place - pass;
  const moments = (run.replays[pass].moments.length * (progress - EDGE_SHARE)) / (1 - EDGE_SHARE);
  const step = progress <= EDGE_SHARE ? (run.m * progress) / EDGE_SHARE : run.m + moments;
  return inside(run, { pass, step: Math.round(step) });
}
