/** The search for a pair of hashes, and what its counters cost. */
import { h, when } from "../../dom.js";
import { num, range, sum, where } from "../../numbers.js";
import { goodBadTest } from "../../replay/rules.js";
import { endOf, latest, moveFor, picks } from "../moves.js";
import { outline, plot } from "../parts/charts.js";
import {
  action,
  CALCULATED,
  caption,
  colorToken,
  control,
  MEASURED,
  powerOfTwo,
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

const [ALLOWANCE, MOST_MEMBERS, BAR_WIDTH, MOST_LOG_BINS] = [36, 9, 6, 5];
/** An exactly 10-wise independent family has about n⁵ members or more, so two have n¹⁰ pairs. */
const EXACT_POWER = 10;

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
  const isDone = tried.some((cell) => badIn[cell].length === 0);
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
  const drawn = halves.slice(0, sum(picks(moves, "draw")));
  const off = drawn.length === halves.length;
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
      row(
        action("draw:1", "Draw one", { off }),
        action(`draw:${halves.length}`, `Draw all ${num(halves.length)}`, { off }),
      ),
    ],
    note: off && "done",
    next: !off && (drawn.length < 2 ? "draw:1" : `draw:${halves.length}`),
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
        caption("The counters of one vertex", CALCULATED),
        h(".counters", null, h("div", { style: `--columns:${width}` }, cells)),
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

  sizes({ data, moves }) {
    // Both families are taken as large as that of h₁.
    const pairBits = data.familyBits.map(([log, bits]) => [log, 2 * bits]);
    const index = latest(moves, "n", 0);
    const [logN, almost] = pairBits[index];
    const widest = pairBits[pairBits.length - 1][0];
    const top = 1.4 * widest;
    const fitting = pairBits.findIndex(([log, bits]) => bits <= log);
    const fits = index >= fitting;
    return {
      picture: [
        caption("The pairs of two families, for M = 2", CALCULATED),
        plot({
          x: {
            name: "n, on a log axis",
            from: 0,
            to: widest,
            ticks: [0, 200, 400, 600],
            label: powerOfTwo,
          },
          y: {
            name: "pairs, on a log axis",
            from: 0,
            to: top,
            ticks: [0, 200, 400, 600, 800],
            label: powerOfTwo,
          },
          paths: [
            {
              class: "area good",
              points: [
                [0, 0],
                [widest, widest],
                [widest, 0],
              ],
            },
            {
              class: "danger calculated",
              points: [
                [0, 0],
                [top / EXACT_POWER, top],
              ],
            },
            { class: "accent calculated", points: pairBits.slice(0, index + 1) },
          ],
          spots: [
            {
              at: [(0.9 * top) / EXACT_POWER, 0.9 * top],
              class: "danger right",
              text: "exact: about n¹⁰ or more",
            },
            { at: [widest, 0], class: "good above left", text: "under n" },
            {
              at: [logN, almost],
              dot: true,
              class: `accent below ${fits ? "left" : "right"}`,
              text: "almost",
            },
            EXACT_POWER * logN <= top && {
              at: [logN, EXACT_POWER * logN],
              dot: true,
              class: "danger",
            },
          ],
        }),
        row(
          readout("exact", powerOfTwo(EXACT_POWER * logN), "failed"),
          readout("almost", powerOfTwo(almost), fits ? "passed" : "failed"),
        ),
        slider("n", "n", { value: index, to: pairBits.length - 1 }, powerOfTwo(logN)),
      ],
      note: fits && "done",
      next: !fits && `n:${fitting + 2}`,
    };
  },

  afford({ data: { alpha }, moves }) {
    const [log, root] = [latest(moves, "allowance", 1), 2 * alpha];
    const levels = range(log + 1).map((level) =>
      h(
        ".parts",
        { class: when({ skipped: level > 0 && level < log }) },
        h("span.note", null, level === 0 ? "before" : level === log ? "after" : "skipped"),
        range(2 ** level).map(() => h("i")),
      ),
    );
    return {
      picture: [
        caption("A palette, and one split of it", CALCULATED),
        h(".levels", null, levels),
        row(
          readout("parts: M", 2 ** log),
          readout(log > 1 ? "halvings in one split" : "halving in one split", log),
        ),
        slider(
          "allowance",
          "Allowance",
          { value: log, from: 1, to: MOST_LOG_BINS },
          powerOfTwo(root * log),
        ),
      ],
      note: log > 1 && "done",
      values: { root },
      next: log === 1 && "allowance:4",
    };
  },

  why: endOf("hash-families", "even", even),
};
