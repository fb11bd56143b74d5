/** One hash worked by hand, and its clash check. */
import { h, when } from "../../dom.js";
import { digitsOf, range, where } from "../../numbers.js";
import { fillOf } from "../../tokens.js";
import { endOf, marked, partsOf } from "../moves.js";
import { action, colorToken, control, readout, row, vertexToken } from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { blank, round, roundDrawing, uncolored } from "../parts/small.js";
import { ROUNDS } from "./rounds.js";

/** @import { Figure, Scene } from "../types.js" */

/** Its two digits differ, and neither is 0. */
const WORKED = 10;

/** @type {Scene} */
function survive({ data: { small }, moves }) {
  const off = moves.length > 0;
  const left = off ? uncolored(small).length : small.labels.length;
  const colored = small.labels.length - left;
  return {
    picture: [
      off ? roundDrawing(small, null) : roundDrawing(blank(small), small.coefficients),
      row(readout("colored", colored), readout("uncolored: |U|", left)),
      row(action("keep", "Keep the survivors", { off })),
    ],
    note: off && "done",
    values: { colored, left },
    next: !off && "keep",
  };
}

/** @type {Figure} */
export const HASHING = {
  formula({ data: { small }, moves }) {
    const { prime, coefficients, labels } = small;
    const [x1, x2, b] = coefficients;
    const [low, high] = digitsOf(WORKED, prime, 2);
    const { values } = round(blank(small), coefficients);
    const { wrong, next } = marked(moves, [`color:${values[WORKED]}`]);
    const colors = range(prime).map((color) =>
      colorToken(color, {
        move: next && `color:${color}`,
        class: when({ picked: !next && color === values[WORKED] }),
      }),
    );
    return {
      picture: [
        drawing(small, [], (v) => ({
          proposal: next ? -1 : values[v],
          class: v === WORKED && "active",
        })),
        h(
          ".working",
          null,
          h(
            "p",
            null,
            `The ID of ${labels[WORKED]} is ${WORKED} = `,
            h("em", null, low),
            " + ",
            h("em", null, high),
            ` · ${prime}.`,
          ),
          h(
            "p",
            null,
            "Its low digit is ",
            h("em", null, low),
            ", and its high digit is ",
            h("em", null, high),
            ".",
          ),
          h("p", null, `The hash has x₁ = ${x1}, x₂ = ${x2} and b = ${b}.`),
        ),
        h(".row.large", null, colors),
      ],
      note: next ? wrong && "wrong" : "done",
      values: {
        vertex: vertexToken(labels[WORKED]),
        color: wrong ? partsOf(wrong)[1] : values[WORKED],
        total: `${x1}·${low} + ${x2}·${high} + ${b} = ${x1 * low + x2 * high + b}`,
      },
      next,
    };
  },

  check({ data: { small }, moves }) {
    const { edges, labels } = small;
    const { values, clashes } = round(blank(small), small.coefficients);
    const places = where(edges, (edge) => clashes.includes(edge));
    const { done, wrong, next } = marked(moves, [...places.map((i) => `edge:${i}`), "end"]);
    const found = clashes.slice(0, done);
    const read = next ? (places[done - 1] ?? -1) : edges.length;
    const tried = wrong && wrong !== "end" ? edges[partsOf(wrong)[1]] : undefined;
    const [u, v] = tried ?? found.at(-1) ?? edges[0];
    const tape = edges.map((edge, i) =>
      control(
        ".frame",
        i > read && `edge:${i}`,
        {
          class: when({ past: i <= read, clash: found.includes(edge), tried: edge === tried }),
          "aria-label": edge.map((end) => `${labels[end]} proposes ${values[end]}`).join(", "),
        },
        edge.map((end) =>
          h(
            "span.ring",
            { style: `--fill:${fillOf(values[end])}` },
            labels[end],
            h("sub", null, values[end]),
          ),
        ),
      ),
    );
    const lines = edges.map((edge, i) => ({
      edge,
      class: found.includes(edge) ? "clash" : edge === tried ? "active" : i <= read && "faded",
    }));
    const mistake = tried && !clashes.includes(tried) ? "wrong-fine" : "wrong-missed";
    return {
      picture: [
        drawing(small, lines, (w) => ({ proposal: values[w], clash: found.flat().includes(w) })),
        h(".tape", null, tape),
        row(action("end", "End the pass", { off: !next })),
      ],
      note: !next ? "fails" : wrong ? mistake : done > 0 && "going",
      values: {
        u: vertexToken(labels[u]),
        v: vertexToken(labels[v]),
        first: colorToken(values[u]),
        second: colorToken(values[v]),
        clashes: clashes.length,
      },
      next,
    };
  },

  survive,

  ...ROUNDS,

  why: endOf("hashing", "survive", survive),
};
