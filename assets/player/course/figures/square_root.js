/** The halvings as tiles: a round of hashing does one, and a split a whole row. */
import { h } from "../../dom.js";
import { counted, num, range, sum } from "../../numbers.js";
import { endOf, latest, picks } from "../moves.js";
import { plot } from "../parts/charts.js";
import {
  action,
  CALCULATED,
  caption,
  powerOfTwo,
  readout,
  row,
  slider,
} from "../parts/controls.js";

/** @import { Figure, Scene } from "../types.js" */

const LOG_DEGREE = 36;
const OTHER_LOGS = [16, 64, 100, 144];
/** The room for the tiles, and the largest tile, in em. */
const [WIDTH, HEIGHT, TILE] = [25, 10.5, 1.75];
const FIRST_HANDOVER = 4;
/** In the paper, each call's bound on passes is at most this share of the one before. */
const RATIO = 20 / 21;
const MOST_CALLS = 80;

/**
 * @param {number} count
 * @param {number} width
 * @param {(index: number) => string} toneOf
 * @param {number} [room] its height
 */
function tiles(count, width, toneOf, room = HEIGHT) {
  const height = Math.ceil(count / width);
  const side = Math.min(TILE, WIDTH / width, room / height);
  /** @type {(index: number, length: number) => string} */
  const offset = (index, length) => `calc(50% + ${((index - length / 2) * side).toFixed(3)}em)`;
  const all = range(count).map((i) => {
    const place = `left:${offset(i % width, width)};top:${offset(Math.floor(i / width), height)}`;
    return h("i", { class: toneOf(i), style: place });
  });
  return h(".tiles", { key: "tiles", style: `--side:${side.toFixed(3)}em;height:${room}em` }, all);
}

/**
 * @param {number} tile
 * @param {number} x
 */
function toneAt(tile, x) {
  if (tile < x) return "warm";
  return Math.floor(tile / x) % 2 ? "accent" : "accent pale";
}

/**
 * The first row of tiles is hashed, and each further row is a split.
 * @param {number} log of Δ
 * @param {number[]} tried the values of x, of which the last is shown
 * @param {number} most the largest x on offer
 */
function handoverAt(log, tried, most) {
  const x = tried[tried.length - 1];
  const splitsAt = (/** @type {number} */ rounds) => Math.ceil(log / rounds) - 1;
  const [splits, top] = [splitsAt(x), 1.15 * Math.max(most + splitsAt(most), 4 * Math.sqrt(log))];
  const spots = [...new Set(tried)].map((rounds) => ({
    at: [rounds, Math.min(top, rounds + splitsAt(rounds))],
    dot: rounds + splitsAt(rounds) <= top,
    class: rounds === x ? "accent" : "muted",
  }));
  const shown = x ** 2 === log ? range(most).map((i) => i + 1) : tried.toSorted((a, b) => a - b);
  const curve = shown.map((one) => [one, one + splitsAt(one)]).filter(([, cost]) => cost <= top);
  return [
    tiles(log, x, (i) => toneAt(i, x)),
    row(
      readout(x > 1 ? "rounds" : "round", x, "warm"),
      "+",
      readout(splits === 1 ? "split" : "splits", splits, "accent"),
      "=",
      readout("in all", x + splits),
    ),
    plot({
      x: {
        name: "",
        from: 0,
        to: most + 1,
        ticks: range(Math.floor(most / 6) + 1).map((i) => 6 * i),
      },
      y: {
        name: ["The sum, for each x ", CALCULATED],
        from: 0,
        to: top,
        ticks: [0, 20, 40].filter((tick) => tick <= top),
      },
      paths: [{ class: "plain thin calculated", points: curve }],
      spots,
    }),
    slider("x", "x", { value: x, from: 1, to: most }, counted(x, "round")),
  ];
}

/** @type {Scene} */
function handover({ moves }) {
  const tried = [LOG_DEGREE, ...picks(moves, "x")];
  const [x, root] = [tried[tried.length - 1], Math.sqrt(LOG_DEGREE)];
  const next = x !== root && ([18, 12, 2].find((one) => !tried.includes(one)) ?? root);
  return {
    picture: handoverAt(LOG_DEGREE, tried, LOG_DEGREE),
    note: x === root ? "done" : moves.length > 0 && (x < root ? "early" : "late"),
    next: next !== false && `x:${next}`,
  };
}

/** @type {Scene} */
function constants({ data: { alpha }, moves }) {
  const factor = 2 * alpha;
  const crossover = factor ** 2;
  const logs = [10, 100, 1000, 1e4, 1e5, 1e6, 1e7];
  const index = latest(moves, "degree", 0);
  const log = logs[index];
  const early = (/** @type {number} */ one) => factor * Math.sqrt(one);
  const isPast = log > crossover;
  const marks = {
    ticks: [10, 1000, 1e5, 1e7],
    label: (/** @type {number} */ tick) => ["10", h("sup", null, Math.log10(tick))],
  };
  return {
    picture: [
      caption("Halvings of U", CALCULATED),
      plot({
        x: {
          name: "log Δ, itself on a log axis",
          from: 5,
          to: 2e7,
          log: true,
          ...marks,
        },
        y: { name: "on a log axis", from: 1.5, to: 3e7, log: true, ...marks },
        paths: [
          { class: "warm calculated", points: logs.slice(0, index + 1).map((one) => [one, one]) },
          {
            class: "accent calculated",
            points: logs.slice(0, index + 1).map((one) => [one, early(one)]),
          },
        ],
        spots: [
          { at: [log, log], dot: true, class: "warm" },
          { at: [log, early(log)], dot: true, class: "accent" },
          { at: [12, 8], class: "warm below right", text: "hashing is done" },
          { at: [12, 0.8 * early(10)], class: "accent below right", text: "first split" },
        ],
      }),
      row(
        readout("until hashing is done", log, "warm"),
        readout("until the first split", Math.round(early(log)), "accent"),
      ),
      slider("degree", "Δ", { value: index, to: logs.length - 1 }, powerOfTwo(log)),
    ],
    note: isPast ? "done" : moves.length > 0 && "going",
    values: { factor, crossover: num(crossover) },
    next: !isPast && `degree:${index + 1}`,
  };
}

/** @type {Scene} */
function hashingOnly({ moves }) {
  const done = Math.min(LOG_DEGREE, sum(picks(moves, "round")));
  const off = done === LOG_DEGREE;
  return {
    picture: [
      caption(`${LOG_DEGREE} halvings to do`, CALCULATED),
      tiles(LOG_DEGREE, LOG_DEGREE / 3, (i) => (i < done ? "warm" : "empty")),
      row(
        readout(done === 1 ? "round" : "rounds", done, "warm"),
        readout("allowance", powerOfTwo(done)),
      ),
      row(
        action("round:1", "Hash a round", { off }),
        action("round:11", "Hash 11 rounds", { off }),
      ),
    ],
    note: off && "fails",
    values: { tiles: LOG_DEGREE },
    next: !off && (done < 3 ? "round:1" : "round:11"),
  };
}

/** @type {Scene} */
function rowByRow({ moves }) {
  const x = FIRST_HANDOVER;
  const [rounds, splits] = ["round", "split"].map((kind) => picks(moves, kind).length);
  const done = rounds + x * splits;
  const off = done >= LOG_DEGREE;
  return {
    picture: [
      caption(`${LOG_DEGREE} halvings, in rows of x = ${x}`, CALCULATED),
      tiles(LOG_DEGREE, x, (i) => (i < done ? toneAt(i, x) : "empty"), 16),
      row(
        readout(rounds === 1 ? "round" : "rounds", rounds, "warm"),
        readout("allowance, and M", 2 ** rounds),
        readout(splits === 1 ? "split" : "splits", splits, "accent"),
      ),
      row(
        action("round", "Hash a round", { off: rounds === x }),
        action("split", `Split into ${2 ** x} parts`, { off: off || rounds < x }),
      ),
    ],
    note: off && "done",
    values: { x, total: rounds + splits, tiles: LOG_DEGREE },
    next: !off && (rounds < x ? "round" : "split"),
  };
}

/** @type {Scene} */
function series({ moves }) {
  const calls = Math.min(MOST_CALLS, 1 + sum(picks(moves, "add")));
  const limit = Math.round(1 / (1 - RATIO));
  const totals = range(calls + 1).map((count) => [count, limit * (1 - RATIO ** count)]);
  const [isDone, off] = [calls > MOST_CALLS / 2, calls === MOST_CALLS];
  const ceiling = [0, MOST_CALLS].map((count) => [count, limit]);
  return {
    picture: [
      caption("The paper’s bound, if the first call costs 1", CALCULATED),
      plot({
        x: { name: "calls", from: 0, to: MOST_CALLS, ticks: [0, 20, 40, 60, 80] },
        y: { name: "total cost", from: 0, to: limit + 3, ticks: [1, 10, 20] },
        paths: [
          isDone && { class: "plain thin", points: ceiling },
          { class: "accent calculated", points: totals },
        ],
        spots: [
          { at: totals[calls], dot: true, class: "accent" },
          isDone && { at: ceiling[0], class: "above right", text: `${limit} is never reached` },
        ],
      }),
      row(
        readout("width of its rows", `${num(RATIO ** (1 - calls))} · x`),
        readout(`cost of call ${calls}`, RATIO ** (calls - 1)),
        readout("total cost", totals[calls][1], "accent"),
      ),
      row(action("add:1", "Add a call", { off }), action("add:20", "Add 20", { off })),
    ],
    note: isDone && "done",
    values: { limit },
    next: !isDone && (calls < 3 ? "add:1" : "add:20"),
  };
}

/** @type {Figure} */
export const SQUARE_ROOT = {
  tiles: hashingOnly,
  row: rowByRow,
  handover,

  root({ moves }) {
    const since = moves.findLastIndex((move) => move.startsWith("log"));
    const log = latest(moves, "log", OTHER_LOGS[2]);
    const tried = [3, ...picks(moves.slice(since + 1), "x")];
    const root = Math.sqrt(log);
    const isDone = tried.at(-1) === root;
    return {
      picture: [
        row(
          "log Δ =",
          OTHER_LOGS.map((one) => action(`log:${one}`, one, { pressed: one === log })),
        ),
        handoverAt(log, tried, Math.min(log, 24)),
      ],
      note: isDone && "done",
      values: { root, tiles: log },
      next: !isDone && `x:${tried.length > 1 ? root : Math.min(log, 24)}`,
    };
  },

  series,
  constants,
  why: endOf("square-root", "tiles", hashingOnly),
};
