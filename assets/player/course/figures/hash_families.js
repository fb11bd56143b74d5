/** The search for a pair of hashes, and what its counters cost. */
import { h, when } from "../../dom.js";
import { num, range, where } from "../../numbers.js";
import { goodBadTest } from "../../replay/rules.js";
import { endOf, latest, moveFor, picks } from "../moves.js";
import { outline, plot } from "../parts/charts.js";
import {
  action,
  caption,
  colorToken,
  control,
  MEASURED,
  MODEL,
  percent,
  readout,
  row,
  slider,
  vertexToken,
} from "../parts/controls.js";
import { listsOf, namesOf } from "../parts/ledger.js";
import { neighbors } from "../parts/small.js";
import { binBoxes } from "../parts/star.js";
import { FAIRNESS } from "./fairness.js";

/** @import { Figure, Scene, SmallGraph } from "../types.js" */

const [ALLOWANCE, MOST_MEMBERS, BAR_WIDTH, MOST_LOG_BINS] = [36, 9, 6, 4];
/** A deal counts as even if it misses the half by at most this share of the palette. */
const NEAR = 0.03;

/**
 * The uncolored vertices under the pair of the i-th h₁ and the j-th h₂.
 * @param {SmallGraph} graph
 * @param {number} i
 * @param {number} j
 */
function under(graph, i, j) {
  const { candidates, edges, colors } = graph;
  const vertexPaths = candidates.vertexParts.map((parts) => parts.slice(i, i + 1));
  const colorPaths = candidates.colorParts.map((parts) => [parts[j]]);
  return listsOf(graph, { vertexPaths, colorPaths }).map(({ vertex, palette, rivals }) => {
    const used = neighbors(edges, vertex).filter((u) => palette.includes(colors[u])).length;
    const tally = { colors: palette.length, pruned: 0, rivals: rivals.length, used };
    return { vertex, part: vertexPaths[vertex][0], bad: goodBadTest(tally, candidates).bad };
  });
}

/** @type {Scene} */
function grid({ data: { small }, moves }) {
  const { vertexParts, colorParts } = small.candidates;
  const [height, width] = [
    Math.max(...vertexParts.map((parts) => parts.length)),
    colorParts[0].length,
  ];
  const outcomes = range(height * width).map((cell) =>
    under(small, Math.floor(cell / width), cell % width),
  );
  const badIn = outcomes.map((vertices) => vertices.filter(({ bad }) => bad));
  const tried = picks(moves, "pair");
  const last = tried.at(-1);
  const isDone = last !== undefined && badIn[last].length === 0;
  const rows = range(height).map((i) => {
    const cells = range(width).map((j) => {
      const cell = i * width + j;
      const [bad, isTried] = [badIn[cell].length, tried.includes(cell)];
      const state = when({
        chosen: cell === last,
        failed: isTried && bad,
        passed: isTried && !bad,
      });
      const text = isTried ? `${bad} bad` : "?";
      return control(
        ".cell",
        `pair:${cell}`,
        { class: state, "aria-label": `Row ${i + 1}, column ${j + 1}: ${text}` },
        text,
      );
    });
    return h("span.line", null, h("span.name", null, `h₁ no. ${i + 1}`), cells);
  });
  const head = h(
    "span.line",
    null,
    h("span"),
    range(width).map((j) => h("span", null, `h₂ no. ${j + 1}`)),
  );
  const boxes = binBoxes(
    (part) =>
      last !== undefined && [
        where(colorParts, (parts) => parts[last % width] === part).map((c) =>
          colorToken(c, { fly: `color ${c}` }),
        ),
        h(".break"),
        outcomes[last]
          .filter((one) => one.part === part)
          .map(({ vertex, bad }) =>
            vertexToken(small.labels[vertex], { class: when({ bad }), fly: `vertex ${vertex}` }),
          ),
      ],
  );
  return {
    picture: [
      h(".table.pairs", { style: `--columns:${width}` }, head, rows),
      h(".deals", null, boxes),
      row(readout("passes spent", new Set(tried).size)),
    ],
    note: isDone ? "done" : last !== undefined && "going",
    values: { bad: namesOf(small, badIn[last ?? 0]) },
    next:
      !isDone &&
      moveFor("pair", last === undefined ? 0 : badIn.findIndex((bad) => bad.length === 0)),
  };
}

/**
 * How many of so many deals by coin flips give one bin each number of the colors.
 * @param {number} colors
 * @param {number} deals
 * @param {number} load
 */
function byCoinFlips(colors, deals, load) {
  const variance = colors / 4;
  const density =
    Math.exp(-((load - colors / 2) ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
  return deals * BAR_WIDTH * density;
}

/** @type {Scene} */
function even({ data: { large, halves }, moves }) {
  const off = moves.length > 0;
  const drawn = off ? halves : [];
  const near = halves.filter((load) => Math.abs(load / large.paletteSize - 0.5) <= NEAR);
  const [from, to] = [-1, 1].map(
    (side) => Math.round(large.paletteSize / 2) + side * 14 * BAR_WIDTH,
  );
  const points = outline(
    drawn.map((load) => [load, 1]),
    { from, to, width: BAR_WIDTH },
  );
  const curve = range((to - from) / 2 + 1).map((i) => [
    from + 2 * i,
    byCoinFlips(large.paletteSize, Math.max(drawn.length, 1), from + 2 * i),
  ]);
  const top = 1.25 * Math.max(4, ...[...points, ...curve].map(([, height]) => height));
  const side = curve[Math.round(0.66 * curve.length)];
  return {
    picture: [
      caption(`${num(drawn.length)} members drawn`, MEASURED),
      plot({
        x: {
          name: `colors dealt to bin A, of ${num(large.paletteSize)}`,
          from,
          to,
          ticks: [550, 600, 650, 700],
        },
        y: { name: "members", from: 0, to: top, ticks: [] },
        paths: [
          { class: "area solid accent", points },
          off && { class: "warm calculated", points: curve },
        ],
        spots: [off && { at: side, class: "warm above right", text: "coin flips" }],
      }),
      row(action("draw", `Draw ${num(halves.length)} members`, { off })),
    ],
    note: off && "done",
    values: { near: percent(near.length / halves.length), within: percent(NEAR) },
    next: !off && "draw",
  };
}

/** @type {Figure} */
export const HASH_FAMILIES = {
  grid,

  pay({ moves }) {
    const [height, width] = [latest(moves, "rows", 4), latest(moves, "columns", 4)];
    const isOver = height * width > ALLOWANCE;
    const cells = range(height * width).map((i) =>
      h("i", { class: i < ALLOWANCE ? "good" : "danger" }),
    );
    const members = { from: 2, to: MOST_MEMBERS };
    return {
      picture: [
        caption("The counters of one vertex. The red ones do not fit."),
        h(
          ".squares",
          { style: `--columns:${width};--across:${MOST_MEMBERS}` },
          h("div", null, cells),
        ),
        row(
          readout("counters", `${height} × ${width} = ${height * width}`, isOver ? "failed" : ""),
          readout("allowance", ALLOWANCE, "passed"),
        ),
        slider("rows", "Members for h₁", { value: height, ...members }, height),
        slider("columns", "Members for h₂", { value: width, ...members }, width),
      ],
      note: isOver && "fails",
      values: { allowance: ALLOWANCE },
      next: !isOver && (height < 7 ? "rows:7" : "columns:7"),
    };
  },

  ...FAIRNESS,
  even,

  afford({ data: { alpha }, moves }) {
    const log = latest(moves, "allowance", 1);
    const [bins, allowance] = [2 ** log, 4 ** log];
    const counters = range(allowance).map(() => h("i.good"));
    const parts = range(bins).map(() => h("i"));
    return {
      picture: [
        caption(`${bins} × ${bins} counters fill the allowance`, MODEL),
        h(".squares", { style: `--columns:${bins}` }, h("div", null, counters)),
        caption("So one split cuts a palette into these parts"),
        h(".parts", null, parts),
        row(
          readout("parts: M", bins, "accent"),
          readout(log > 1 ? "halvings in one split" : "halving in one split", log),
        ),
        slider(
          "allowance",
          "Allowance",
          { value: log, from: 1, to: MOST_LOG_BINS },
          num(allowance),
        ),
      ],
      note: log === MOST_LOG_BINS && "done",
      values: { root: 2 * alpha, allowance, bins },
      next: log < MOST_LOG_BINS && `allowance:${log + 1}`,
    };
  },

  why: endOf("hash-families", "fair", FAIRNESS.fair),
};
