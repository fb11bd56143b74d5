/** A small graph, drawn with buttons for vertices. */
import { h, when } from "../../dom.js";
import { fillOf } from "../../tokens.js";
import { control, tagOf } from "./controls.js";

/**
 * @typedef {object} Look of a vertex
 * @property {number} [color]
 * @property {number} [proposal] drawn as a ring
 * @property {number} [part] its bin
 * @property {boolean} [clash]
 * @property {string | false} [class] "active" or "faded"
 * @property {string | false} [move]
 *
 * @typedef {{edge: number[], class?: string | false}} Line "clash", "active" or "faded"
 */

/**
 * @param {{labels: string[], places: number[][]}} graph
 * @param {Line[]} lines
 * @param {(vertex: number) => Look} lookOf
 * @param {string} [size] "low" for a drawing that only accompanies a chart
 */
export function drawing({ labels, places }, lines, lookOf, size) {
  /** @type {(vertex: number, axis: number) => string} */
  const at = (vertex, axis) => `${(100 * places[vertex][axis]).toFixed(1)}%`;
  const strokes = lines.map(({ edge: [u, v], ...line }) => {
    const ends = { x1: at(u, 0), y1: at(u, 1), x2: at(v, 0), y2: at(v, 1) };
    return h("line", { key: `${u} ${v}`, class: line.class, ...ends });
  });
  const nodes = labels.map((label, vertex) =>
    node(label, lookOf(vertex), `left:${at(vertex, 0)};top:${at(vertex, 1)}`),
  );
  return h(
    ".drawing",
    { key: "drawing", class: size },
    h(".inside", null, h("svg", { "aria-hidden": "true" }, strokes), nodes),
  );
}

/**
 * @param {string} label
 * @param {Look} look
 * @param {string} place
 */
function node(label, { color = -1, proposal = -1, part = -1, clash, move, ...look }, place) {
  const shown = color >= 0 ? color : proposal;
  const state = when({ filled: color >= 0, proposing: color < 0 && proposal >= 0, clash });
  const fact = color >= 0 ? `, color ${color}` : proposal >= 0 ? `, proposes ${proposal}` : "";
  return control(
    ".node",
    move,
    {
      key: label,
      class: `${state} ${look.class || ""}`.trim(),
      style: shown >= 0 ? `${place};--fill:${fillOf(shown)}` : place,
      "aria-label": `Vertex ${label}${fact}`,
    },
    label,
    shown >= 0 && h("span.number", null, shown),
    part >= 0 && tagOf([part]),
  );
}
