/** One hash worked by hand, its clash check, and what rounds of it do to the large graph. */
import { h, when } from "../../dom.js";
import { digitsOf, num, range, where } from "../../numbers.js";
import { fillOf } from "../../tokens.js";
import { endOf, latest, marked, partsOf, picks } from "../moves.js";
import { bars, plot } from "../parts/charts.js";
import {
  action,
  CALCULATED,
  caption,
  colorToken,
  control,
  MEASURED,
  percent,
  powerOfTwo,
  readout,
  row,
  slider,
  vertexToken,
} from "../parts/controls.js";
import { descentFrame } from "../parts/descent.js";
import { drawing } from "../parts/drawing.js";
import { blank, round, roundDrawing, uncolored } from "../parts/small.js";

/** @import { Figure, Scene } from "../types.js" */

/** Its two digits differ, and neither is 0. */
const WORKED = 10;

/** @type {Scene} */
function rounds({ data: { large, hashingAlone }, moves }) {
  const last = hashingAlone.findIndex((left) => left * large.maxDegree <= large.n);
  const done = Math.min(moves.length, last);
  const points = hashingAlone.slice(0, done + 1).map((left, i) => [i, left]);
  const { y, limit, name } = descentFrame(large, last + 1);
  return {
    picture: [
      caption("The large graph", MEASURED),
      plot({
        x: { name: "rounds", from: 0, to: last + 1, ticks: range(last + 2) },
        y,
        paths: [limit, { class: "warm", points }],
        spots: [
          name,
          ...points.map((at) => ({ at, dot: true, class: "warm above right", text: num(at[1]) })),
        ],
      }),
      row(action("round", "Run a round", { off: done === last })),
    ],
    note: done === last ? "done" : done > 0 && "going",
    values: {
      round: done,
      share: done > 0 && percent(hashingAlone[done] / hashingAlone[done - 1]),
    },
    next: done < last && "round",
  };
}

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
            ` · ${prime}: two digits in base ${prime}.`,
          ),
          h(
            "p",
            null,
            "( x₁ · ",
            h("em", null, low),
            " + x₂ · ",
            h("em", null, high),
            ` + b ) mod ${prime}`,
          ),
          h("p", null, `with x₁ = ${x1}, x₂ = ${x2} and b = ${b}`),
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

  spare({ data: { large, firstRounds }, moves }) {
    const index = latest(moves, "eta", 0);
    const { eta, prime, survivors } = firstRounds[index];
    const sure = (prime - large.maxDegree) / prime;
    const widest = Math.max(...firstRounds.map((one) => one.prime));
    /** @param {number} values */
    const width = (values) => `width:${((100 * values) / widest).toFixed(1)}%`;
    const seen = survivors / large.n;
    return {
      picture: [
        caption(`The p = ${num(prime)} values that a vertex may propose`),
        h(
          ".stack",
          null,
          h(
            "span.danger",
            { style: width(large.maxDegree) },
            `Δ = ${num(large.maxDegree)} may be spoiled`,
          ),
          h("span.good", { style: width(prime - large.maxDegree) }),
        ),
        row(readout("are surely unspoiled: p − Δ", prime - large.maxDegree, "passed")),
        caption("The share that survives one round"),
        bars(
          [
            {
              name: "Promised, on any graph",
              value: sure,
              text: percent(sure),
              class: "calculated good",
            },
            {
              name: "Measured, on the large graph",
              value: seen,
              text: percent(seen),
              class: "good",
            },
          ],
          { most: 1, class: "tall wordy" },
        ),
        slider("eta", "η", { value: index, to: firstRounds.length - 1 }, num(eta)),
      ],
      note: index > 0 ? "done" : "scarce",
      values: { eta, sure: percent(sure) },
      next: index === 0 && "eta:2",
    };
  },

  rounds,

  log({ moves }) {
    const [logN, logDegree] = [latest(moves, "n", 24), latest(moves, "degree", 10)];
    const points = range(logDegree + 1).map((i) => [i, logN - i]);
    const next = ["n:32", "degree:16"].find((move) => !picks(moves, partsOf(move)[0]).length);
    const stop = logN - logDegree;
    return {
      picture: [
        caption(h("b", null, `${logDegree} rounds`), CALCULATED),
        plot({
          x: { name: "rounds", from: 0, to: 20, ticks: [0, 5, 10, 15, 20] },
          y: {
            name: "|U|, on a log axis",
            from: 0,
            to: 35,
            ticks: [0, 10, 20, 30],
            label: powerOfTwo,
          },
          paths: [
            {
              class: "area good",
              points: [
                [0, 0],
                [0, stop],
                [20, stop],
                [20, 0],
              ],
            },
            { class: "warm calculated", points },
          ],
          spots: [
            ...points.map((at) => ({ at, dot: true, class: "warm" })),
            { at: [0, logN], class: "above right", text: "n" },
            { at: [0, stop], class: "good below right", text: "n/Δ: the last pass fits" },
          ],
        }),
        slider("n", "n", { value: logN, from: 22, to: 32 }, powerOfTwo(logN)),
        slider("degree", "Δ", { value: logDegree, from: 4, to: 18 }, powerOfTwo(logDegree)),
      ],
      note: !next && "done",
      next,
    };
  },

  why: endOf("hashing", "survive", survive),
};
