/** Indexes a payload: each pass's row and steps, and in a small run the coloring it starts from. */
import { ROOM, shortNames, widest } from "../names.js";
import { range } from "../numbers.js";
import { PHASES } from "../phases.js";

/** @import { Kind } from "../kinds/types.js" */
/** @import { Edge, Names, Pass, Payload, Replay, Run, Steps, Trace, Track, View } from "../types.js" */

/** With more edges than this, the drawing of a graph is a hairball. */
const HAIRBALL = 700;
/** The most that a run for the blackboard has. The width of a name is in em. */
const TINY = { vertices: 12, edges: 24, colors: 10, name: 3.5 };

/**
 * @param {Pick<Payload, "picture" | "trace">} payload
 * @param {Record<string, Kind>} kinds passed in, because the rows are built on this folder
 * @returns {Run | Track}
 */
export function indexRun({ picture, trace }, kinds) {
  const { n, m } = picture;
  /** @type {Steps[]} */
  const steps = picture.passes.map((pass, index) => {
    const kind = kinds[pass.kind];
    const touched = trace ? touchedEdges(trace, trace.passes[index]) : [];
    const moments = (trace ?? picture).passes[index].moments.map((moment) => {
      const row = moment.name === "result" ? { line: "" } : kind?.moments[moment.name];
      if (!row) throw new Error(`no row for the moment ${moment.name} of a ${pass.kind} pass`);
      return { ...row, ...moment };
    });
    const phase = PHASES[pass.phase];
    return {
      kind,
      phase: pass.phase,
      stage: phase.stage?.(picture.passes, index) ?? phase.name,
      touched,
      byIndex: new Map(touched.map((edge) => [edge.index, edge])),
      moments,
      last: m + moments.length,
      outcome: m + moments.filter(({ name }) => name !== "result").length,
    };
  });
  const names = namesOf(
    trace?.labels.map((label, vertex) => ({ vertex, label })) ?? picture.followed,
  );
  if (!trace) {
    const { instructive } = picture;
    return { picture, n, m, edgeByEdge: false, replays: steps, instructive, names };
  }
  let colors = trace.passes[0].given;
  const replays = steps.map((one, index) => {
    const replay = { ...one, colors };
    colors = [...colors];
    for (const [vertex, color] of trace.passes[index].colored) colors[vertex] = color;
    return replay;
  });
  const instructive = instructiveVertex(trace, replays);
  const isTiny =
    n <= TINY.vertices &&
    m <= TINY.edges &&
    trace.paletteSize <= TINY.colors &&
    names.width <= TINY.name;
  return { picture, trace, n, m, edgeByEdge: true, replays, instructive, names, isTiny };
}

/**
 * The view that a run is shown in.
 * @param {Track} run
 * @param {View | null} chosen null leaves it to the graph's size
 * @returns {View}
 */
export function viewOf({ m, edgeByEdge }, chosen) {
  return edgeByEdge ? (chosen ?? (m > HAIRBALL ? "matrix" : "graph")) : "matrix";
}

/**
 * @param {{vertex: number, label: string}[]} vertices
 * @returns {Names}
 */
function namesOf(vertices) {
  const labels = vertices.map(({ label }) => label);
  const [short, long] = [ROOM.short, ROOM.long].map((room) =>
    Object.fromEntries(shortNames(labels, room).map((name, i) => [vertices[i].vertex, name])),
  );
  return { short, long, width: widest(Object.values(short)) };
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
