/** Lists of free colors: how fast they would be, and what they cost. */
import { h, when } from "../../dom.js";
import { num, range, sum } from "../../numbers.js";
import { AGAIN, endOf, moveFor, picks, toggled } from "../moves.js";
import { plot } from "../parts/charts.js";
import {
  action,
  CALCULATED,
  caption,
  colorToken,
  MEASURED,
  readout,
  row,
  vertexToken,
} from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { neighbors, uncolored } from "../parts/small.js";

/** @import { Content } from "../../dom.js" */
/** @import { Figure, Scene } from "../types.js" */

/** The race starts with one vertex in 2² uncolored, and ends at one in Δ = 2¹⁶. */
const [START, LOG_DEGREE] = [2, 16];

/** @type {Scene} */
function rectangle({ data: { large, hashingAlone }, moves }) {
  const { n, paletteSize } = large;
  const last = hashingAlone.findLastIndex((left) => left * large.maxDegree > n);
  const done = Math.min(moves.length, last);
  const left = hashingAlone[done];
  const times = Math.round((left * paletteSize) / n);
  const style = `--rows:${(left / n).toFixed(4)};--allowance:${(n / left / paletteSize).toFixed(4)}`;
  return {
    picture: [
      caption(`${num(left)} lists of ${num(paletteSize)} colors`, MEASURED),
      h(".area.lists", { style }, h("i.rows"), h("span.note", null, "at the start: n rows")),
      caption("One row, magnified. The green part is paid for."),
      h(".one-list", { style }, h("i")),
      row(
        readout("allowance, n/|U|", Math.round(n / left), "passed"),
        readout("words in a list", paletteSize),
        readout("the budget", `${num(times)} ×`, "failed"),
      ),
      row(action("round", "Hash a round", { off: done === last })),
    ],
    note: done === last ? "fails" : done > 0 && "going",
    values: { times },
    next: done < last && "round",
  };
}

/**
 * @param {string} name
 * @param {number[]} colors
 * @param {Content} outcome
 */
function summaryCard(name, colors, outcome) {
  return h(
    ".flow",
    null,
    h(
      "span",
      null,
      h("span.note", null, name),
      h(
        "span.tokens.large",
        null,
        colors.map((c) => colorToken(c)),
      ),
    ),
    "→",
    h(
      "span",
      null,
      h("span.note", null, "Summary"),
      h("b", null, `${colors.length} colors, sum ${sum(colors)}`),
    ),
    "→",
    h("span", null, h("span.note", null, "It picks"), h("span.tokens.large", null, outcome)),
  );
}

/** @type {Figure} */
export const FREE_COLORS = {
  cross({ data: { small }, moves }) {
    const { edges, colors } = small;
    /** @param {number} v */
    const takenAt = (v) =>
      [...new Set(neighbors(edges, v).map((u) => colors[u]))].filter((c) => c >= 0);
    const [vertex] = uncolored(small).sort((u, v) => takenAt(v).length - takenAt(u).length);
    const [taken, tried] = [takenAt(vertex), picks(moves, "color")];
    const next = moveFor(
      "color",
      taken.find((color) => !tried.includes(color)),
    );
    const last = tried.at(-1) ?? taken[0];
    const near = [vertex, ...neighbors(edges, vertex)];
    const list = range(small.prime).map((color) => {
      const struck = taken.includes(color) && tried.includes(color);
      return colorToken(color, {
        move: next && !struck && `color:${color}`,
        class: when({ struck }),
      });
    });
    return {
      picture: [
        drawing(
          small,
          edges.map((edge) => ({ edge, class: edge.includes(vertex) ? "active" : "faded" })),
          (v) => ({
            color: colors[v],
            class: v === vertex ? "active" : !near.includes(v) && "faded",
          }),
        ),
        caption(`The list of ${small.labels[vertex]}`),
        h(".row.large", null, list),
      ],
      note: next ? !taken.includes(last) && "wrong" : "done",
      values: { vertex: vertexToken(small.labels[vertex]), color: colorToken(last) },
      next,
    };
  },

  square({ moves }) {
    const [rounds, halvings] = [Math.log2(LOG_DEGREE / START), LOG_DEGREE - START];
    const done = Math.min(moves.length, rounds);
    const squared = range(done + 1).map((i) => [i, -START * 2 ** i]);
    const halved = range((done === rounds ? halvings : done) + 1).map((i) => [i, -START - i]);
    const [width, bottom] = [halvings + 1, -LOG_DEGREE - 3];
    const label = (/** @type {number} */ log) => (log ? `1/${num(2 ** -log)}` : "all");
    return {
      picture: [
        caption(`Δ = ${num(2 ** LOG_DEGREE)}`, CALCULATED),
        plot({
          x: { name: "rounds", from: 0, to: width, ticks: [0, 3, 6, 9, 12, 15] },
          y: {
            name: "the share uncolored, on a log axis",
            from: bottom,
            to: 0,
            ticks: [-2, -4, -8, -16],
            label,
          },
          paths: [
            {
              class: "area good",
              points: [
                [0, bottom],
                [0, -LOG_DEGREE],
                [width, -LOG_DEGREE],
                [width, bottom],
              ],
            },
            { class: "warm calculated", points: halved },
            { class: "accent calculated", points: squared },
          ],
          spots: [
            { at: [5, -LOG_DEGREE], class: "good below right", text: "the last pass fits" },
            ...halved.map((at, i) => ({
              at,
              dot: true,
              class: "warm above right",
              text: i === 1 && "halved",
            })),
            ...squared.map((at, i) => ({
              at,
              dot: true,
              class: "accent right",
              text: i > 0 && i === Math.min(2, done) && "squared",
            })),
          ],
        }),
        row(action("round", "Next round", { off: done === rounds })),
      ],
      note: done === rounds && "done",
      values: { rounds, halvings },
      next: done < rounds && "round",
    };
  },

  rectangle,

  fool({ data: { summary }, moves }) {
    const { palette, seen, pick, twin } = summary;
    const chosen = [...toggled(moves, "color")].sort((a, b) => a - b);
    const isFull = chosen.length === seen.length;
    const isSame = isFull && sum(chosen) === sum(seen);
    const fooled = isSame && chosen.includes(pick);
    const colors = range(palette).map((color) =>
      colorToken(color, {
        move: (chosen.includes(color) || !isFull) && `color:${color}`,
        class: when({ picked: chosen.includes(color) }),
      }),
    );
    const outcome = isSame
      ? [colorToken(pick), h("b", { class: fooled ? "failed" : "passed" }, fooled ? "✕" : "✓")]
      : "?";
    const strays = chosen.some((color) => !twin.includes(color));
    return {
      picture: [
        summaryCard("Its neighbors have", seen, [colorToken(pick), h("b.passed", null, "✓")]),
        summaryCard("Yours have", chosen, outcome),
        caption("Your three colors"),
        h(".row.palette", null, colors),
      ],
      note: fooled ? "fails" : isFull && (isSame ? "wrong-free" : "wrong-sum"),
      values: { pick: colorToken(pick), total: sum(chosen) },
      next:
        !fooled &&
        (strays
          ? AGAIN
          : moveFor(
              "color",
              twin.find((color) => !chosen.includes(color)),
            )),
    };
  },

  why: endOf("free-colors", "rectangle", rectangle),
};
