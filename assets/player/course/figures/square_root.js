/** The halvings as tiles: a round of hashing does one, and a split a whole row. */
import { h } from "../../dom.js";
import { counted, range } from "../../numbers.js";
import { endOf, latest, picks } from "../moves.js";
import { plot } from "../parts/charts.js";
import { action, caption, MODEL, powerOfTwo, readout, row, slider } from "../parts/controls.js";
import { THEOREM } from "./theorem.js";

/** @import { Figure, Scene } from "../types.js" */

const LOG_DEGREE = 36;
const OTHER_LOGS = [16, 64, 100, 144];
/** The room for the tiles, and the largest tile, in em. */
const [WIDTH, HEIGHT, TILE] = [24, 10.5, 2.7];
const FIRST_HANDOVER = 4;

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
        name: ["The sum, for each x ", MODEL],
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
function hashingOnly({ moves }) {
  const done = latest(moves, "rounds", 0);
  const off = done === LOG_DEGREE;
  return {
    picture: [
      caption(`${LOG_DEGREE} halvings to do`, MODEL),
      tiles(LOG_DEGREE, LOG_DEGREE / 4, (i) => (i < done ? "warm" : "empty"), 14),
      row(
        readout(done === 1 ? "round" : "rounds", done, "warm"),
        readout("allowance", powerOfTwo(done)),
      ),
      slider("rounds", "Rounds", { value: done, to: LOG_DEGREE }, done),
    ],
    note: off && "fails",
    values: { tiles: LOG_DEGREE },
    next: !off && `rounds:${done ? LOG_DEGREE : 3}`,
  };
}

/** @type {Scene} */
function rowByRow({ moves }) {
  const x = FIRST_HANDOVER;
  const [rounds, splits] = [moves.includes("hash") ? x : 0, latest(moves, "splits", 0)];
  const needed = LOG_DEGREE / x - 1;
  const done = rounds + x * splits;
  const off = done >= LOG_DEGREE;
  return {
    picture: [
      caption(`${LOG_DEGREE} halvings, in rows of x = ${x}`, MODEL),
      tiles(LOG_DEGREE, x, (i) => (i < done ? toneAt(i, x) : "empty"), 16),
      row(
        readout(rounds === 1 ? "round" : "rounds", rounds, "warm"),
        readout("allowance, and M", 2 ** rounds),
        readout(splits === 1 ? "split" : "splits", splits, "accent"),
      ),
      rounds
        ? slider("splits", "Splits", { value: splits, to: needed }, splits)
        : row(action("hash", `Hash ${x} rounds`)),
    ],
    note: off && "done",
    values: { x, bins: 2 ** x, splits: needed, total: rounds + splits, tiles: LOG_DEGREE },
    next: !off && (rounds ? `splits:${splits ? needed : 1}` : "hash"),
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

  ...THEOREM,
  why: endOf("square-root", "row", rowByRow),
};
