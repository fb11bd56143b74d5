/** Moving through a run: by step, by pass, and by the steps that matter. */
import { clamp, memo, where } from "../numbers.js";

/** @import { Position, Track } from "../types.js" */

/**
 * @param {Position} a
 * @param {Position} b
 */
export function compare(a, b) {
  return a.pass - b.pass || a.step - b.step;
}

/** @param {Track} run */
export function endOf({ replays }) {
  return { pass: replays.length - 1, step: replays[replays.length - 1].last };
}

/**
 * @param {Track} run
 * @param {Position} at
 */
export function inside(run, at) {
  const pass = clamp(at.pass, 0, run.replays.length - 1);
  return { pass, step: clamp(at.step, 0, run.replays[pass].last) };
}

/**
 * In a large run, all edges of a pass go by in one step.
 * @param {Track} run
 * @param {Position} at
 * @param {number} direction 1 or -1
 */
export function byStep(run, { pass, step }, direction) {
  const { replays, m } = run;
  if (!run.edgeByEdge && step + direction > 0 && step + direction <= m)
    return inside(run, { pass, step: direction > 0 ? m + 1 : 0 });
  if (step + direction < 0 && pass > 0) return { pass: pass - 1, step: replays[pass - 1].last };
  if (step + direction > replays[pass].last && replays[pass + 1])
    return { pass: pass + 1, step: 0 };
  return inside(run, { pass, step: step + direction });
}

/**
 * @param {Track} run
 * @param {Position} at
 * @param {number} direction
 */
export function byPass(run, { pass }, direction) {
  const target = pass + direction;
  return target < run.replays.length ? { pass: Math.max(0, target), step: 0 } : endOf(run);
}

/**
 * The next of some ordered stops in a direction, or the run's end there.
 * @param {Track} run
 * @param {Position[]} stops
 * @param {Position} at
 * @param {number} direction
 */
export function byStop(run, stops, at, direction) {
  if (direction > 0) return stops.find((stop) => compare(stop, at) > 0) ?? endOf(run);
  return stops.findLast((stop) => compare(stop, at) < 0) ?? { pass: 0, step: 0 };
}

/** Where each pass shows what it achieved. */
export const outcomes = memo((/** @type {Track} */ run) =>
  run.replays.map((replay, pass) => ({ pass, step: replay.outcome })),
);

/** Clashes, pruned colors, bad palettes and bad vertices. */
export const events = memo((/** @type {Track} */ run) =>
  run.replays.flatMap(({ kind, touched, moments }, pass) => {
    const edges = touched.filter((edge) => edge.action === kind.eventAction);
    // Where the edges themselves were events, a moment that sums them up is none.
    const later = where(moments, (one) => !edges.length && one.isEvent?.(run.picture.passes[pass]));
    const steps = [...edges.map((edge) => edge.index + 1), ...later.map((i) => run.m + 1 + i)];
    return steps.map((step) => ({ pass, step }));
  }),
);

/**
 * The steps that a lecture stops at, and that playback slows down for: each introduction, the
 * first edge of each kind, and the moments, without the long tail of greedy picks.
 */
export const beats = memo((/** @type {Track} */ run) => {
  const explained = new Set();
  return run.replays.flatMap(({ kind, touched, moments }, pass) => {
    const steps = kind.everyEdge && run.m > 0 && run.edgeByEdge ? [0, 1] : [0];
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
const EDGE_SHARE = { small: 0.7, large: 0.4 };

/**
 * How far through its pass a position is, from 0 to 1.
 * @param {Track} run
 * @param {Position} at
 */
export function progressOf({ m, replays, edgeByEdge }, { pass, step }) {
  const edges = EDGE_SHARE[edgeByEdge ? "small" : "large"];
  if (step <= m) return m ? (edges * step) / m : 0;
  return edges + ((1 - edges) * (step - m)) / replays[pass].moments.length;
}

/**
 * The inverse of `progressOf`.
 * @param {Track} run
 * @param {number} pass
 * @param {number} progress
 */
export function atProgress(run, pass, progress) {
  const edges = EDGE_SHARE[run.edgeByEdge ? "small" : "large"];
  const moments = (run.replays[pass].moments.length * (progress - edges)) / (1 - edges);
  const step = progress <= edges ? (run.m * progress) / edges : run.m + moments;
  return inside(run, { pass, step: Math.round(step) });
}
