/** Bins, first dealt by hand and then by hashes, and why hashing must come first. */
import { edgesInside, verticesInBins } from "../../big/shot.js";
import { h } from "../../dom.js";
import { counted, num, range, sum } from "../../numbers.js";
import { endOf, latest, moveFor, toggled } from "../moves.js";
import { bars } from "../parts/charts.js";
import { caption, MEASURED, MODEL, percent, readout, row, slider } from "../parts/controls.js";
import { callsOf, endOfPass, layoutAfter } from "../parts/large_run.js";
import { dealAt, ledger, listsOf, namesOf } from "../parts/ledger.js";
import { uncolored } from "../parts/small.js";

/** @import { Figure, Scene } from "../types.js" */

const [NARROW, HALF, SPLITS_SHOWN, ETA, MOST_ROUNDS] = [3, 4, 3, 0.25, 8];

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
    const depth = latest(moves, "splits", 0);
    const own = dealAt(small, depth);
    const unsafe = listsOf(small, own).filter(({ safe }) => !safe);
    return {
      picture: [ledger(small, own), slider("splits", "Splits", { value: depth, to: 2 }, depth)],
      note: depth === 2 ? "fails" : depth === 1 && "going",
      values: { unsafe: namesOf(small, unsafe) },
      next: depth < 2 && `splits:${depth + 1}`,
    };
  },

  large({ picture, moves }) {
    if (!picture) throw new Error("this chapter needs the large run");
    const { stops } = callsOf(picture)[0];
    const depth = latest(moves, "splits", 0);
    const [first, now] = [0, depth].map((i) => layoutAfter(picture, stops[i]));
    const [length, edges] = [Math.round(now.lists / verticesInBins(now)), edgesInside(now)];
    const rows = [
      { name: "Colors in a list", value: length / picture.paletteSize, text: num(length) },
      { name: "Edges in bins", value: edges / edgesInside(first), text: num(edges) },
    ];
    return {
      picture: [
        caption(counted(now.bins, "bin"), MEASURED),
        bars(rows, { most: 1, class: "wordy" }),
        slider("splits", "Splits", { value: depth, to: SPLITS_SHOWN }, depth),
      ],
      matrix: depth ? endOfPass(picture, stops[depth]) : { pass: stops[0], step: 0 },
      note: depth === SPLITS_SHOWN && "done",
      next: depth < SPLITS_SHOWN && `splits:${depth + 1}`,
    };
  },

  early({ data: { large }, moves }) {
    const rounds = latest(moves, "rounds", 0);
    const size = 2 ** rounds;
    const luck = Math.sqrt(size) / size;
    const isDone = luck <= ETA;
    const colors = range(size).map((i) =>
      h("i", { class: i < size - Math.round(Math.sqrt(size)) ? "accent" : "danger" }),
    );
    return {
      picture: [
        caption("The colors of a last bin. Luck may take the red ones.", MODEL),
        h(".squares", { style: `--columns:${2 ** Math.ceil(rounds / 2)}` }, h("div", null, colors)),
        row(
          readout("uncolored: |U|", Math.round(large.n / size)),
          readout("allowance, and N", size, "accent"),
          readout("luck", percent(luck), isDone ? "passed" : "failed"),
        ),
        slider("rounds", "Halvings of U", { value: rounds, to: MOST_ROUNDS }, rounds),
      ],
      note: isDone ? "done" : moves.length > 0 && "going",
      values: { size, colors: counted(size, "color"), luck: percent(luck) },
      next: !isDone && `rounds:${rounds + 1}`,
    };
  },

  why: endOf("splitting", "deal", deal),
};
