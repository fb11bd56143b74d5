/** Bins, first dealt by hand and then by hashes, and why hashing must come first. */
import { edgesInside, inBins } from "../../big/shot.js";
import { counted, num, range, sum } from "../../numbers.js";
import { endOf, latest, moveFor, toggled } from "../moves.js";
import { bars, plot } from "../parts/charts.js";
import { action, CALCULATED, caption, MEASURED, readout, row, slider } from "../parts/controls.js";
import { callsOf, endOfPass, layoutAfter } from "../parts/large_run.js";
import { dealAt, ledger, listsOf, namesOf } from "../parts/ledger.js";
import { uncolored } from "../parts/small.js";

/** @import { Figure, Scene } from "../types.js" */

const [NARROW, HALF, SPLITS_SHOWN, ENOUGH_COLORS, MOST_ROUNDS] = [3, 4, 3, 16, 8];

/** @type {Scene} */
function deal({ data: { small }, moves }) {
  const [vertices, colors] = [toggled(moves, "vertex"), toggled(moves, "color")];
  const own = {
    vertexPaths: small.labels.map((_, v) => [Number(vertices.has(v))]),
    colorPaths: range(small.prime).map((color) => [Number(colors.has(color))]),
  };
  const lists = listsOf(small, own);
  const unsafe = lists.filter(({ safe }) => !safe);
  const widest = Math.max(colors.size, small.prime - colors.size);
  const isDone = unsafe.length === 0 && widest <= HALF;
  /** @param {typeof lists} some */
  const arcs = (some) => sum(some.map(({ rivals }) => rivals.length)) / 2;
  const color = small.colorPaths.findIndex(([part], c) => part !== own.colorPaths[c][0]);
  const vertex = uncolored(small).find((v) => small.vertexPaths[v][0] !== own.vertexPaths[v][0]);
  return {
    picture: ledger(small, own, { paths: [[0], [1]], dealing: true }),
    note: isDone ? "done" : moves.length > 0 && "going",
    values: {
      widest,
      unsafe: namesOf(small, unsafe),
      inside: arcs(lists),
      among: arcs(listsOf(small, dealAt(small, 0))),
    },
    next: !isDone && (moveFor("color", color) || moveFor("vertex", vertex)),
  };
}

/** @type {Figure} */
export const SPLITTING = {
  cut({ data: { small }, moves }) {
    const allowed = latest(moves, "colors", small.prime);
    const colorPaths = range(small.prime).map((color) => (color < allowed ? [] : null));
    const own = { ...dealAt(small, 0), colorPaths };
    const unsafe = listsOf(small, own).filter(({ safe }) => !safe);
    return {
      picture: [
        ledger(small, own),
        slider("colors", "Colors", { value: allowed, from: NARROW, to: small.prime }, allowed),
      ],
      note: allowed === NARROW && "fails",
      values: { unsafe: namesOf(small, unsafe) },
      next: allowed > NARROW && `colors:${allowed - 1}`,
    };
  },

  deal,

  hashes({ data: { small }, moves }) {
    const depth = Math.min(2, moves.length);
    const own = dealAt(small, depth);
    const unsafe = listsOf(small, own).filter(({ safe }) => !safe);
    return {
      picture: [ledger(small, own), row(action("split", "Split", { off: depth === 2 }))],
      note: depth === 2 ? "fails" : depth === 1 && "going",
      values: { unsafe: namesOf(small, unsafe) },
      next: depth < 2 && "split",
    };
  },

  large({ picture, moves }) {
    if (!picture) throw new Error("this chapter needs the large run");
    const { stops } = callsOf(picture)[0];
    const depth = Math.min(SPLITS_SHOWN, moves.length);
    const [first, now] = [0, depth].map((i) => layoutAfter(picture, stops[i]));
    const [length, edges] = [Math.round(now.lists / inBins(now)), edgesInside(now)];
    const rows = [
      { name: "Colors in a list", value: length / picture.paletteSize, text: num(length) },
      { name: "Edges in bins", value: edges / edgesInside(first), text: num(edges) },
    ];
    return {
      picture: [
        caption(counted(now.bins, "bin"), MEASURED),
        bars(rows, { most: 1, class: "wordy" }),
        row(action("split", "Split", { off: depth === SPLITS_SHOWN })),
      ],
      matrix: depth ? endOfPass(picture, stops[depth]) : { pass: stops[0], step: 0 },
      note: depth === SPLITS_SHOWN && "done",
      next: depth < SPLITS_SHOWN && "split",
    };
  },

  early({ data: { large }, moves }) {
    const { n, paletteSize } = large;
    const rounds = latest(moves, "rounds", 0);
    const splits = Math.ceil(Math.log2(paletteSize)) - rounds;
    const [left, size] = [n / 2 ** rounds, paletteSize / 2 ** splits];
    const isDone = size >= ENOUGH_COLORS;
    const corner = [ENOUGH_COLORS, n / ENOUGH_COLORS];
    const hashed = range(rounds + 1).map((i) => [paletteSize, n / 2 ** i]);
    const split = range(splits + 1).map((i) => [paletteSize / 2 ** i, left]);
    const [low, high] = [0.5, 2 * paletteSize];
    const colors = size < 1 ? "one color or none" : `about ${counted(Math.round(size), "color")}`;
    return {
      picture: [
        caption("Rounds halve |U|; splits halve palettes", CALCULATED),
        plot({
          x: {
            name: "colors in a bin, on a log axis",
            from: low,
            to: high,
            log: true,
            ticks: [1, 4, 16, 64, 256, 1024],
          },
          y: { name: "|U|, on a log axis", from: 2, to: 2 * n, log: true, ticks: [10, 100, 1000] },
          paths: [
            {
              class: "area danger",
              points: [[low, 2], [low, n / low], corner, [ENOUGH_COLORS, 2]],
            },
            { class: "area good", points: [[ENOUGH_COLORS, 2], corner, [n / 2, 2]] },
            { class: "warm calculated", points: hashed },
            { class: "accent calculated", points: split },
          ],
          spots: [
            { at: [ENOUGH_COLORS, 4], class: "good right", text: "fit, and larger" },
            { at: [ENOUGH_COLORS, 4], class: "danger left", text: "fit, but tiny" },
            ...hashed.map((at) => ({ at, dot: true, class: "warm" })),
            ...split.slice(1).map((at) => ({ at, dot: true, class: "accent" })),
            { at: hashed[0], class: "above", text: "start" },
          ],
        }),
        row(
          readout("allowance", 2 ** rounds, "warm"),
          readout("splits", splits, "accent"),
          readout(
            "colors in a bin",
            size < 1 ? "under 1" : Math.round(size),
            isDone ? "passed" : "failed",
          ),
        ),
        slider("rounds", "Rounds first", { value: rounds, to: MOST_ROUNDS }, rounds),
      ],
      note: isDone ? "done" : "fails",
      values: { colors },
      next: !isDone && `rounds:${rounds + 1}`,
    };
  },

  why: endOf("splitting", "deal", deal),
};
