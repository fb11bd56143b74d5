/** The frame at a position. It is worked out afresh each time, so seeking equals playing. */

/** @import { Edge, Focus, Frame, Pass, Position, Run } from "../types.js" */

/**
 * @param {Run} run
 * @param {number} pass
 * @param {number} index
 * @returns {Edge}
 */
export function edgeAt(run, pass, index) {
  const { edges } = run.trace;
  const [u, v] = [edges[2 * index], edges[2 * index + 1]];
  const idle = { index, u, v, action: pass === 0 ? "DEGREE" : "NONE", vertex: 0, value: 0 };
  return run.replays[pass].byIndex.get(index) ?? idle;
}

/**
 * @param {Run} run
 * @param {Position} at
 * @param {Focus} focus
 * @returns {Frame}
 */
export function frameAt(run, at, focus) {
  const pass = run.trace.passes[at.pass];
  const replay = run.replays[at.pass];
  const read = Math.min(at.step, run.m);
  const past = replay.moments.slice(0, at.step - read);
  const types = new Set(past.map((moment) => moment.type));
  const picks = past.filter((moment) => moment.type === "pick").length;
  const colors = [...replay.colors];
  for (const [vertex, color] of types.has("keep") ? pass.colored : pass.colored.slice(0, picks)) {
    colors[vertex] = color;
  }
  const unread = replay.touched.findIndex((edge) => edge.index >= read);
  const current = at.step >= 1 && at.step <= run.m ? edgeAt(run, at.pass, at.step - 1) : null;
  return {
    run,
    at,
    focus,
    pass,
    replay,
    read,
    seen: unread < 0 ? replay.touched : replay.touched.slice(0, unread),
    edge: focus.pending ? { ...edgeAt(run, at.pass, at.step), action: "PENDING" } : current,
    moment: past.at(-1) ?? null,
    reached: (type) => types.has(type),
    colors,
  };
}

/**
 * @template {Pass["kind"]} K
 * @param {Frame} frame
 * @param {K} kind
 * @returns {frame is Frame<Extract<Pass, {kind: K}>>}
 */
export function isKind(frame, kind) {
  return frame.pass.kind === kind;
}

/**
 * The ends of an edge, an uncolored one first.
 * @param {Frame} frame
 * @param {Edge} edge
 */
export function uncoloredFirst({ replay }, { u, v }) {
  return replay.colors[u] < 0 ? [u, v] : [v, u];
}

/**
 * The vertex a panel works through: the one the moment is about, or else the followed one.
 * @param {Frame} frame
 */
export function spotlight({ moment, focus, pass, replay }) {
  if (moment?.vertex !== undefined) return moment.vertex;
  return "bins" in pass && pass.bins.binOf[focus.followed] < 0 ? replay.busiest : focus.followed;
}
