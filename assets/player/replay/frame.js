/** The frame at a position. It is worked out afresh each time, so seeking equals playing. */

/** @import { Edge, Focus, Frame, Now, Position, Run, Track } from "../types.js" */

/**
 * @param {Run} run
 * @param {number} pass
 * @param {number} index
 * @returns {Edge}
 */
export function edgeAt(run, pass, index) {
  const { edges } = run.trace;
  const [u, v] = [edges[2 * index], edges[2 * index + 1]];
  const { kind, byIndex } = run.replays[pass];
  const idle = { index, u, v, action: kind.everyEdge ?? "NONE", vertex: 0, value: 0 };
  return byIndex.get(index) ?? idle;
}

/**
 * @param {Track} run
 * @param {Position} at
 * @returns {Now}
 */
export function nowAt(run, at) {
  const replay = run.replays[at.pass];
  const read = Math.min(at.step, run.m);
  const past = replay.moments.slice(0, at.step - read);
  const names = new Set(past.map((moment) => moment.name));
  return { run, at, replay, read, moment: past.at(-1) ?? null, reached: (name) => names.has(name) };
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
  const now = nowAt(run, at);
  const { read } = now;
  const past = replay.moments.slice(0, at.step - read);
  const picks = past.filter((moment) => moment.colors === "next").length;
  const all = past.some((moment) => moment.colors === "all");
  const colors = [...replay.colors];
  for (const [vertex, color] of all ? pass.colored : pass.colored.slice(0, picks)) {
    colors[vertex] = color;
  }
  const unread = replay.touched.findIndex((edge) => edge.index >= read);
  const edge = at.step >= 1 && at.step <= run.m ? edgeAt(run, at.pass, at.step - 1) : null;
  const seen = unread < 0 ? replay.touched : replay.touched.slice(0, unread);
  return { ...now, run, focus, pass, replay, seen, edge, colors };
}

/**
 * The ends of an edge, an uncolored one first.
 * @param {Frame} frame
 * @param {Edge} edge
 */
export function uncoloredFirst({ replay }, { u, v }) {
  return replay.colors[u] < 0 ? [u, v] : [v, u];
}
