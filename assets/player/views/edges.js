/** Canvas drawing of the edges: all of them faintly, and those that a frame is about. */
import { clamp, range } from "../numbers.js";
import { binInk } from "./vertex.js";

/** @import { Look } from "../replay/looks.js" */
/** @import { Frame, Run } from "../types.js" */
/** @import { Theme } from "./vertex.js" */

/** @typedef {{pen: CanvasRenderingContext2D, points: VisPoint[], theme: Theme}} Layer */

/** Up to this many edges, each is styled by what it does in the pass. */
const DETAILED = 1500;
/** Past this many, the backdrop is a sample. */
const IN_BACKDROP = 3000;
/** More marked edges than this are drawn thin; on a large graph, only so many recent ones stay. */
const BOLD = 40;
const FADED = 0.15;

/**
 * @param {Layer} layer
 * @param {{u: number, v: number}[]} edges
 * @param {string} color
 * @param {number} width
 * @param {number} opacity
 */
function stroke({ pen, points }, edges, color, width, opacity) {
  Object.assign(pen, { strokeStyle: color, lineWidth: width, globalAlpha: opacity });
  for (const { u, v } of edges) {
    pen.beginPath();
    pen.moveTo(points[u].x, points[u].y);
    pen.lineTo(points[v].x, points[v].y);
    pen.stroke();
  }
  pen.globalAlpha = 1;
}

/**
 * @param {Run} run
 * @param {number} count
 * @param {number} [every]
 */
function firstEdges({ trace: { edges } }, count, every = 1) {
  return range(Math.ceil(count / every)).map((i) => ({
    u: edges[2 * i * every],
    v: edges[2 * i * every + 1],
  }));
}

/**
 * The lines of a tiny graph are thicker by this factor, so that the back row sees them.
 * @param {Run} run
 */
function weightOf({ isTiny }) {
  return isTiny ? 1.8 : 1;
}

/** @param {Run} run */
export function sampleNote({ m }) {
  return m > IN_BACKDROP ? `1 in ${Math.ceil(m / IN_BACKDROP)} edges drawn` : "";
}

/**
 * After a split, an edge between two bins fades, and one inside a bin takes the bin's tint.
 * @param {Layer} layer
 * @param {Run} run
 * @param {Look[]} looks
 */
export function drawBackdrop(layer, run, looks) {
  const { theme } = layer;
  const edges = firstEdges(run, run.m, Math.ceil(run.m / IN_BACKDROP) || 1);
  const opacity = clamp(3.6 / Math.sqrt(edges.length), 0.05, run.isTiny ? 0.9 : 0.45);
  const width = weightOf(run);
  for (const edge of edges) {
    const [u, v] = [looks[edge.u], looks[edge.v]];
    if (!u.bin || !v.bin) stroke(layer, [edge], theme.muted, width, opacity);
    else if (u.bin !== v.bin) stroke(layer, [edge], theme.muted, width, FADED * width * opacity);
    else stroke(layer, [edge], binInk(theme, u.hue), 2.2 * width, Math.min(1, 2.5 * opacity));
  }
}

/**
 * @param {Layer} layer
 * @param {Frame} frame
 * @param {number | undefined} vertex one whose edges should stand out
 */
export function drawMarks(layer, frame, vertex) {
  const { pen, theme } = layer;
  const { run, edge } = frame;
  const { kind } = frame.replay;
  const [detailed, weight] = [run.m <= DETAILED, weightOf(run)];
  if (detailed && !frame.moment) {
    const read = kind.everyEdge ? firstEdges(run, frame.read) : frame.seen;
    stroke(layer, read, theme.accent, 1.3 * weight, clamp(4.5 / Math.sqrt(run.m), 0.1, 0.5));
  }
  if (vertex !== undefined) {
    const own = firstEdges(run, run.m).filter(({ u, v }) => u === vertex || v === vertex);
    stroke(layer, own, theme.text, 1.2 * weight, detailed ? 0.6 : 0.35);
  }
  const { style, edges } = kind.markedEdges?.(frame) ?? { style: "stored", edges: [] };
  const bold = edges.length <= BOLD;
  const color = style === "clash" ? theme.danger : theme.text;
  pen.setLineDash(style === "clash" && bold ? [6, 4] : []);
  stroke(
    layer,
    detailed ? edges : edges.slice(-BOLD),
    color,
    bold ? 2.5 * weight : 1,
    bold ? 0.9 : 0.4,
  );
  pen.setLineDash([]);
  if (edge) {
    const current = { NONE: theme.muted, CLASH: theme.danger }[edge.action] ?? theme.accent;
    stroke(layer, [edge], current, (edge.action === "NONE" ? 2 : 4.5) * weight, 1);
  }
}
