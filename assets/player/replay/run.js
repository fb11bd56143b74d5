/** Indexes a trace: each pass's row, its steps, and the coloring it starts from. */
import { range } from "../numbers.js";
import { PHASES } from "../phases.js";

/** @import { Kind } from "../kinds/types.js" */
/** @import { Edge, Pass, Replay, Run, Trace } from "../types.js" */

/**
 * @param {Trace} trace
 * @param {Record<string, Kind>} kinds passed in, because the rows are built on this folder
 * @returns {Run}
 */
export function indexRun(trace, kinds) {
  const n = trace.labels.length;
  const m = trace.edges.length / 2;
  let colors = trace.passes[0].given;
  const replays = trace.passes.map((pass, index) => {
    const kind = kinds[pass.kind];
    const touched = touchedEdges(trace, pass);
    const moments = pass.moments.map((moment) => {
      const row = moment.name === "result" ? { line: "" } : kind?.moments[moment.name];
      if (!row) throw new Error(`no row for the moment ${moment.name} of a ${pass.kind} pass`);
      return { ...row, ...moment };
    });
    const phase = PHASES[pass.phase];
    /** @type {Replay} */
    const replay = {
      kind,
      stage: phase.stage?.(trace.passes, index) ?? phase.name,
      colors,
      touched,
      byIndex: new Map(touched.map((edge) => [edge.index, edge])),
      moments,
      last: m + moments.length,
      outcome: m + moments.filter(({ name }) => name !== "result").length,
    };
    colors = [...colors];
    for (const [vertex, color] of pass.colored) colors[vertex] = color;
    return replay;
  });
  return { trace, n, m, replays, instructive: instructiveVertex(trace, replays) };
}

/**
 * @param {Trace} trace
 * @param {Pass} pass
 * @returns {Edge[]}
 */
function touchedEdges(trace, { log }) {
  return range(log.length / 4).map((row) => {
    const index = log[4 * row];
    return {
      index,
      u: trace.edges[2 * index],
      v: trace.edges[2 * index + 1],
      action: trace.actions[log[4 * row + 1]],
      vertex: log[4 * row + 2],
      value: log[4 * row + 3],
    };
  });
}

/**
 * A vertex that turns bad after some of its colors are pruned, or the nearest thing to one.
 * @param {Trace} trace
 * @param {Replay[]} replays
 */
function instructiveVertex(trace, replays) {
  const interest = trace.labels.map(() => 0);
  replays.forEach(({ kind, colors }, index) => {
    interest.forEach((_, vertex) => {
      interest[vertex] += kind.interest?.(trace.passes[index], vertex, trace) ?? 0;
      if (colors[vertex] < 0) interest[vertex] += 1;
    });
  });
  return Math.max(0, interest.indexOf(Math.max(...interest)));
}
