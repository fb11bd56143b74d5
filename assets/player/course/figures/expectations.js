/** The search for a hash, one coefficient at a time. */
import { h, when } from "../../dom.js";
import { num, range } from "../../numbers.js";
import { endOf, picks } from "../moves.js";
import { built } from "../parts/adversary.js";
import { bars } from "../parts/charts.js";
import { caption, control, readout, row } from "../parts/controls.js";
import { costs, neighbors, roundDrawing } from "../parts/small.js";

/** @import { Figure, Play, Scene } from "../types.js" */

/** Means are sevenths, which floating point may put a hair apart. */
const HAIR = 1e-9;

/**
 * One bar for each value of a coefficient. The last pick is right if its bar is not above the mean.
 * @param {{name: string, kind: string, values: number[], mean: number, most: number}} pass
 * @param {string[]} moves
 */
function choice({ name, kind, values, mean, most }, moves) {
  const chosen = picks(moves, kind).at(-1);
  const isRight = chosen !== undefined && values[chosen] <= mean + HAIR;
  const rows = values.map((value, i) => ({
    name: `${name} = ${i}`,
    value,
    move: `${kind}:${i}`,
    class: i === chosen && (isRight ? "chosen good" : "chosen danger"),
  }));
  return {
    chosen,
    chart: bars(rows, { most, line: { value: mean, name: `mean ${num(mean)}` } }),
    note: isRight ? "done" : chosen !== undefined && "wrong",
    values: { bar: values[chosen ?? 0], mean },
    next: !isRight && `${kind}:${values.indexOf(Math.min(...values))}`,
  };
}

/**
 * @param {Play} play
 * @param {string[]} moves
 */
function rowChoice({ data: { small } }, moves) {
  const table = costs(small, small.firstCoefficient);
  const most = Math.max(...table.rows);
  const pass = { name: "x₂", kind: "row", values: table.rows, mean: table.mean, most };
  return { table, ...choice(pass, moves) };
}

/** @type {Scene} */
function cells(play) {
  const { small } = play.data;
  const { table, chosen: second = 0 } = rowChoice(play, play.after("expectations", "rows"));
  const values = table.cells[second];
  const pass = {
    name: "b",
    kind: "cell",
    values,
    mean: table.rows[second],
    most: Math.max(1, ...values),
  };
  const { chosen, chart, ...shown } = choice(pass, play.moves);
  const hash = chosen === undefined ? null : [small.firstCoefficient, second, chosen];
  return {
    ...shown,
    picture: [
      roundDrawing(small, hash, { size: "low" }),
      caption(`The costs in the row x₂ = ${second}`),
      chart,
    ],
    values: { ...shown.values, overall: table.mean },
  };
}

/** @type {Figure} */
export const EXPECTATIONS = {
  counters({ data: { small, large }, moves }) {
    const { prime, labels, firstCoefficient } = small;
    const table = costs(small, firstCoefficient).cells;
    const scored = picks(moves, "row");
    const free = labels.length - scored.length * prime;
    const rows = table.map((own, x) =>
      control(
        ".line",
        free >= prime && !scored.includes(x) && `row:${x}`,
        { "aria-label": `Place counters in the row x₂ = ${x}` },
        h("span.name", null, `x₂ = ${x}`),
        own.map((cost) =>
          h(
            "span.cell",
            { class: when({ held: scored.includes(x) }) },
            scored.includes(x) ? cost : "?",
          ),
        ),
      ),
    );
    const head = h(
      "span.line",
      null,
      h("span.name", null, "b ="),
      range(prime).map((b) => h("span", null, b)),
    );
    return {
      picture: [
        roundDrawing(small, null, { size: "low" }),
        h(".table", { style: `--columns:${prime}` }, head, rows),
        row(readout("counters left", free, free ? "" : "failed")),
      ],
      note: free < prime && "fails",
      values: {
        counters: labels.length,
        left: prime * (prime - scored.length),
        family: Number((large.prime ** 3 / 1e9).toFixed(1)),
      },
      next: free >= prime && `row:${range(prime).find((x) => !scored.includes(x))}`,
    };
  },

  rows(play) {
    const { chart, note, values, next } = rowChoice(play, play.moves);
    const graph = roundDrawing(play.data.small, null, { size: "low" });
    return { picture: [graph, caption("The mean cost of each row"), chart], note, values, next };
  },

  cells,

  attack({ data: { small }, moves, after }) {
    const { ring, selected, wasFull } = built(small, [...after("adversary", "build"), ...moves]);
    const { maxDegree, prime, coefficients } = small;
    const all = small.labels.length;
    const { rows, mean } = costs(ring, coefficients[0]);
    const lowest = rows.indexOf(Math.min(...rows));
    const hasRoom = range(all).some((v) => neighbors(ring.edges, v).length < maxDegree);
    const isOver = !hasRoom || (wasFull && moves.at(-1)?.startsWith("spoil"));
    const chart = bars(
      rows.map((value, x) => ({
        name: `x₂ = ${x}`,
        value,
        move: `spoil:${x}`,
        class: x === lowest && "good",
      })),
      { most: all, line: { value: mean, name: `mean ${num(mean)}` } },
    );
    const look = (/** @type {number} */ v) => ({
      move: `join:${v}`,
      class: v === selected && "active",
    });
    return {
      picture: [roundDrawing(ring, null, { look, size: "low" }), chart],
      note: isOver ? "fails" : wasFull ? "wrong-full" : moves.length > 0 && "going",
      values: { all, lowest: rows[lowest], mean, limit: (maxDegree * all) / prime },
      next: !isOver && `spoil:${lowest}`,
    };
  },

  why: endOf("expectations", "cells", cells),
};
