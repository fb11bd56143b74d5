/** Indexes a trace: the steps of each pass, and the coloring it starts from. */
import { range, where } from "../numbers.js";

/** @import { Replay, Edge, Moment, Pass, Run, Trace } from "../types.js" */

/** Past this many, the bad vertices of a round share one moment. */
const BAD_ONE_BY_ONE = 8;

/**
 * @param {Trace} trace
 * @returns {Run}
 */
export function indexRun(trace) {
  const n = trace.labels.length;
  const m = trace.edges.length / 2;
  const groups = groupNames(trace.passes);
  let colors = trace.passes[0].kind === "degrees" ? trace.passes[0].given : [];
  const replays = trace.passes.map((pass, index) => {
    const touched = touchedEdges(trace, pass);
    const moments = momentsOf(trace, pass);
    const outcome = m + moments.length;
    if (index === trace.passes.length - 1) moments.push({ type: "result" });
    /** @type {Replay} */
    const replay = {
      group: groups[index],
      colors,
      touched,
      byIndex: new Map(touched.map((edge) => [edge.index, edge])),
      moments,
      last: m + moments.length,
      outcome,
      busiest: busiestVertex(n, pass, touched),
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
 * @param {Trace} trace
 * @param {Pass} pass
 * @returns {Moment[]}
 */
function momentsOf(trace, pass) {
  /** @param {(string | false)[]} types */
  const plain = (...types) => types.flatMap((type) => (type ? [{ type }] : []));
  switch (pass.kind) {
    case "degrees":
      return plain("maximum", "palette");
    case "search": {
      const choosesOffset = pass.fixed.length + pass.blockSize > pass.digits;
      return plain(pass.prime > trace.paletteSize && choosesOffset && "abstain", "winner");
    }
    case "clash":
      return plain("survivors", "keep");
    case "prune":
      return plain("frequent", "strike");
    case "count": {
      const bad = where(pass.faults, Boolean);
      const dropsColors = pass.after.paletteOf.some(
        (bin, color) => bin < 0 && pass.bins.paletteOf[color] >= 0,
      );
      return [
        ...plain("winner", "split", dropsColors && "oversized"),
        ...(bad.length > BAD_ONE_BY_ONE
          ? plain("allBad")
          : bad.map((vertex) => ({ type: "bad", vertex }))),
        ...plain("round"),
      ];
    }
    case "lists":
      return [
        ...plain("ready"),
        ...pass.colored.map(([vertex, color]) => ({ type: "pick", vertex, color })),
        ...plain("done"),
      ];
  }
}

/** @param {Pass[]} passes */
function groupNames(passes) {
  const rounds = passes.filter((pass) => pass.kind === "clash");
  const calls = new Set(passes.flatMap((pass) => (pass.kind === "count" ? [pass.call] : [])));
  let done = 0;
  return passes.map((pass) => {
    if (pass.phase === "degree") return "Degrees";
    if (pass.phase === "final") return "Last pass";
    if ("call" in pass) return calls.size > 1 ? `ColorExtend ${pass.call + 1}` : "ColorExtend";
    const name = rounds[done].fallback ? "Fallback" : "Preprocessing";
    const numbered = rounds.length > 1 ? `${name} ${done + 1}` : name;
    if (pass.kind === "clash") done++;
    return numbered;
  });
}

/**
 * @param {number} n
 * @param {Pass} pass
 * @param {Edge[]} touched
 */
function busiestVertex(n, pass, touched) {
  if (!("bins" in pass)) return 0;
  const interest = range(n).map((vertex) => Math.min(0, pass.bins.binOf[vertex]));
  for (const edge of touched) {
    if (edge.action !== "SAME_BIN") interest[edge.vertex] += edge.action === "INSERT" ? 1 : 2;
  }
  return interest.indexOf(Math.max(...interest));
}

/**
 * A vertex that turns bad after some of its colors are pruned, or the nearest thing to one.
 * @param {Trace} trace
 * @param {Replay[]} replays
 */
function instructiveVertex(trace, replays) {
  const interest = trace.labels.map(() => 0);
  trace.passes.forEach((pass, index) => {
    interest.forEach((_, vertex) => {
      if (pass.kind === "degrees") interest[vertex] += pass.degrees[vertex] / (trace.maxDegree + 1);
      if (pass.kind === "prune" && pass.frequent[vertex].some((c) => c >= 0)) interest[vertex] += 3;
      if (pass.kind === "count" && pass.faults[vertex])
        interest[vertex] += 8 + (pass.faults[vertex] & 1) * 4;
      if (replays[index].colors[vertex] < 0) interest[vertex] += 1;
    });
  });
  return Math.max(0, interest.indexOf(Math.max(...interest)));
}
