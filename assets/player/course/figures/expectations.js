/** The search for a hash, one coefficient at a time. */
import { h, when } from "../../dom.js";
import { num, range } from "../../numbers.js";
import { endOf, picks } from "../moves.js";
import { built, hashWith, twins } from "../parts/adversary.js";
import { bars } from "../parts/charts.js";
import { action, caption } from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { costs, neighbors, roundDrawing } from "../parts/small.js";

/** @import { Figure, Play, Scene } from "../types.js" */

/** Means are sevenths, which floating point may put a hair apart. */
const HAIR = 1e-9;
const STREAMS = { colored: "An edge leaving U", inside: "An edge in U", all: "All edges" };

/**
 * One bar for each value of a coefficient. The last pick is right if its bar is not above the mean.
 * @param {{name: string, kind: string, values: number[], mean: number, most: number, cells?: number[][]}} pass
 * @param {string[]} moves
 */
function choice({ name, kind, values, mean, most, cells }, moves) {
  const chosen = picks(moves, kind).at(-1);
  const isRight = chosen !== undefined && values[chosen] <= mean + HAIR;
  const rows = values.map((value, i) => ({
    name: [
      `${name} = ${i}`,
      cells &&
        h(
          "span.cells",
          null,
          cells[i].map((one) => h("span", null, one)),
        ),
    ],
    value,
    move: `${kind}:${i}`,
    class: i === chosen && (isRight ? "chosen good" : "chosen danger"),
  }));
  return {
    chosen,
    chart: bars(rows, {
      most,
      line: { value: mean, name: `mean ${num(mean)}` },
      class: cells && "of-rows",
    }),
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
  const pass = {
    name: "x₂",
    kind: "row",
    values: table.rows,
    mean: table.mean,
    most,
    cells: table.cells,
  };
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
      caption(`The penalties in the row x₂ = ${second}`),
      chart,
    ],
    values: { ...shown.values, overall: table.mean },
  };
}

/** @type {Figure} */
export const EXPECTATIONS = {
  counters({ data: { small, large }, moves }) {
    const { prime, edges, colors, firstCoefficient } = small;
    const shown = moves.at(-1);
    /** @param {number[][]} some */
    const penalties = (some) => costs({ ...small, edges: some }, firstCoefficient).cells;
    /** @param {number} ends how many of them are uncolored */
    const example = (ends) =>
      edges.filter(
        (edge) =>
          edge.filter((v) => colors[v] < 0).length === ends &&
          penalties([edge]).flat().some(Boolean),
      )[0];
    /** @type {Record<string, number[][]>} */
    const streams = { colored: [example(1)], inside: [example(2)], all: edges };
    const read = shown ? streams[shown] : [];
    const rows = penalties(read).map((own, x) =>
      h(
        "span.line",
        null,
        h("span.name", null, `x₂ = ${x}`),
        own.map((points) => h("span.cell", { class: when({ held: points > 0 }) }, points)),
      ),
    );
    const head = h(
      "span.line",
      null,
      h("span.name", null, "b ="),
      range(prime).map((b) => h("span", null, b)),
    );
    const lines = edges.map((edge) => ({ edge, class: read.includes(edge) ? "active" : "faded" }));
    const choices = Object.entries(STREAMS).map(([move, name]) =>
      action(move, name, { pressed: move === shown }),
    );
    const next = !moves.includes("all") && Object.keys(STREAMS).find((one) => !moves.includes(one));
    return {
      picture: [
        drawing(small, lines, (v) => ({ color: colors[v] }), "low"),
        h(".table", { style: `--columns:${prime}` }, head, rows),
        h(".row.wrapping", null, choices),
      ],
      note: shown === "all" ? "fails" : shown,
      values: { family: Number((large.prime ** 3 / 1e9).toFixed(1)) },
      next,
    };
  },

  rows(play) {
    const { chart, note, values, next } = rowChoice(play, play.moves);
    return {
      picture: [caption("The cells of each row, and their mean"), chart],
      note,
      values,
      next,
    };
  },

  cells,

  attack({ data: { small }, moves, after }) {
    const { ring, selected, wasFull } = built(small, [...after("adversary", "build"), ...moves]);
    const { maxDegree, prime, coefficients } = small;
    const all = small.labels.length;
    const { rows, mean } = costs(ring, coefficients[0]);
    const order = range(prime).sort((one, other) => rows[one] - rows[other]);
    const [lowest] = order;
    /** @param {number[]} pair */
    const fits = (pair) =>
      !neighbors(ring.edges, pair[0]).includes(pair[1]) &&
      pair.every((end) => neighbors(ring.edges, end).length < maxDegree);
    const open = order.find((x) => twins(small, hashWith(small, x)).some(fits));
    const isOver = open === undefined;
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
      next: !isOver && `spoil:${open}`,
    };
  },

  why: endOf("expectations", "cells", cells),
};
