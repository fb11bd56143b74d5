/** The starting colors of a drawing: the row that sets them, and what is wrong with them. */
import { h } from "../dom.js";
import { counted, range } from "../numbers.js";
import { fillOf } from "../tokens.js";
import { colorsOf, pairsOf } from "./edits.js";

/** @import { Drawing } from "./edits.js" */

/** A higher color is typed into the box beside the buttons. */
const MOST_BUTTONS = 12;

/**
 * The drawing's Δ and K, as detcolor/algorithm/bounds.py works them out.
 * @param {Drawing} drawing
 * @param {number} eta
 */
function paletteOf({ labels, edges }, eta) {
  const degrees = labels.map(() => 0);
  for (const end of edges) degrees[end]++;
  const maxDegree = Math.max(0, ...degrees);
  // In floating point, 1.15 × 100 is just below 115.
  return { maxDegree, size: Math.max(maxDegree + 1, Math.floor((1 + eta) * maxDegree + 1e-9)) };
}

/**
 * Why the run cannot start from these colors: a sentence, and the vertices and edges at fault.
 * The sentence is empty if it can.
 * @param {Drawing} drawing
 * @param {number} eta
 */
export function faultsOf(drawing, eta) {
  const [colors, { labels }] = [colorsOf(drawing), drawing];
  const { maxDegree, size } = paletteOf(drawing, eta);
  const edges = pairsOf(drawing).filter(([u, v]) => colors[u] >= 0 && colors[u] === colors[v]);
  const outside = range(labels.length).filter((vertex) => colors[vertex] >= size);
  const sentences = [
    ...edges.map(
      ([u, v]) =>
        `${labels[u]} and ${labels[v]} are neighbors, so they cannot both have color ${colors[u]}. Change one of the two colors, or remove the edge.`,
    ),
    ...outside.map(
      (v) =>
        `${labels[v]} has color ${colors[v]}, but with Δ = ${maxDegree} and η = ${eta} the palette ends at color ${size - 1}. Choose a lower color.`,
    ),
  ];
  const more = sentences.length > 1 ? ` ${counted(sentences.length - 1, "more fault")}.` : "";
  const vertices = [...edges.flat(), ...outside];
  return { text: (sentences[0] ?? "") + more, vertices, edges: edges.map(String) };
}

/**
 * The controls for the selected vertex's color. They stay in place while none is selected.
 * @param {Drawing} drawing
 * @param {number} selected -1 for none
 * @param {number} eta
 */
export function colorRow(drawing, selected, eta) {
  const own = colorsOf(drawing)[selected];
  const off = { type: "button", "aria-disabled": `${selected < 0}` };
  const buttons = range(Math.min(MOST_BUTTONS, paletteOf(drawing, eta).size)).map((color) =>
    h(
      "button.paint",
      {
        ...off,
        "data-color": color,
        "aria-label": `Color ${color}`,
        "aria-pressed": `${color === own}`,
        style: `--fill:${fillOf(color)}`,
      },
      color,
    ),
  );
  return h(
    ".paints",
    { role: "group", "aria-label": "Starting color" },
    h("span", null, "Starting color"),
    h("button", { ...off, "data-color": -1 }, "None"),
    buttons,
    h("input", {
      type: "number",
      min: 0,
      max: 9999,
      placeholder: "other",
      "aria-label": "Another color",
      disabled: selected < 0,
    }),
  );
}
