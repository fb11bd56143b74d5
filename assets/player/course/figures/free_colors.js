/** Lists of free colors: how fast they would be, and what they cost. */
import { h, when } from "../../dom.js";
import { num, range, sum } from "../../numbers.js";
import { AGAIN, endOf, latest, moveFor, picks, toggled } from "../moves.js";
import {
  caption,
  colorToken,
  MEASURED,
  MODEL,
  readout,
  row,
  slider,
  table,
  vertexToken,
} from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { neighbors, uncolored } from "../parts/small.js";

/** @import { Content } from "../../dom.js" */
/** @import { Figure, Scene } from "../types.js" */

/** The share that is uncolored when guessing from lists starts, its η, and its rounds. */
const [START, ETA, ROUNDS] = [0.25, 0.25, 5];

/** @type {Scene} */
function rectangle({ data: { large, hashingAlone }, moves }) {
  const { n, paletteSize } = large;
  const last = hashingAlone.findLastIndex((left) => left * large.maxDegree > n);
  const done = latest(moves, "rounds", 0);
  const left = hashingAlone[done];
  const times = Math.round((left * paletteSize) / n);
  const style = `--rows:${(left / n).toFixed(4)};--allowance:${(n / left / paletteSize).toFixed(4)}`;
  return {
    picture: [
      caption(`${num(left)} lists of ${num(paletteSize)} colors`, MEASURED),
      h(".area.lists", { style }, h("i.rows"), h("span.note", null, "at the start: n rows")),
      caption("One row, magnified. The allowance covers the green part."),
      h(".one-list", { style }, h("i")),
      row(
        readout("allowance, n/|U|", Math.round(n / left), "passed"),
        readout("words in a list", paletteSize),
        readout("the budget, in all", `${num(times)} ×`, "failed"),
      ),
      slider("rounds", "Rounds", { value: done, to: last }, done),
    ],
    note: done === last ? "fails" : done > 0 && "going",
    values: { times, left, allowance: Math.round(n / left) },
    next: done < last && `rounds:${done ? last : 2}`,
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
    const rounds = latest(moves, "rounds", 1);
    const shares = [START];
    for (const i of range(ROUNDS)) shares.push(shares[i] ** 2 / (shares[i] + ETA));
    /** @param {number} share */
    const oneIn = (share) => num(Math.round(1 / share));
    const rows = range(ROUNDS).map((i) =>
      i < rounds
        ? [
            i + 1,
            `1 in ${oneIn(shares[i])}`,
            `1 in ${oneIn(shares[i + 1] / shares[i])}`,
            h("span.passed", null, `1 in ${oneIn(shares[i + 1])}`),
          ]
        : [i + 1, "?", "?", "?"],
    );
    return {
      picture: [
        caption(`Guessing from lists, with η = ${ETA}`, MODEL),
        table(["Round", "Uncolored before: u", "Guesses that fail", "Uncolored after"], rows),
        slider("rounds", "Rounds", { value: rounds, from: 1, to: ROUNDS }, rounds),
      ],
      note: rounds === ROUNDS && "done",
      values: { left: oneIn(shares[ROUNDS]), halved: oneIn(START / 2 ** ROUNDS) },
      next: rounds < ROUNDS && `rounds:${ROUNDS}`,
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
