/** What η and M trade: the margin against the spread, and splits against calls. */
import { h } from "../../dom.js";
import { counted, num, range, sum } from "../../numbers.js";
import { listed } from "../../tokens.js";
import { endOf, latest, picks } from "../moves.js";
import { plot } from "../parts/charts.js";
import {
  action,
  caption,
  MEASURED,
  PROVED,
  percent,
  readout,
  row,
  slider,
} from "../parts/controls.js";
import { countChart, shareShort } from "../parts/counts.js";

/** @import { Data, Figure, RegularSplit, Scene } from "../types.js" */

const PARTS = [2, 4, 8, 16, 32, 64];
/** The row of η = 0.25, and the share that may fall short. */
const [USUAL_ETA, FEW] = [1, 0.1];

/** @param {number} value */
function rounded(value) {
  return Number(value.toFixed(1));
}

/**
 * By the formulas in the text.
 * @param {RegularSplit} split
 * @param {number} degree
 */
function marginAndSpread({ spare, bins, needs }, degree) {
  return {
    margin: rounded(spare / bins - needs),
    spread: rounded(Math.sqrt((degree + spare) * (bins - 1)) / bins),
  };
}

/** @type {Scene} */
function margin({ data: { regular }, moves }) {
  const [split] = regular.splits[USUAL_ETA];
  const { spare, needs } = split;
  const [fair, least] = [spare / 2, Math.ceil(needs)];
  const count = latest(moves, "count", spare - 25);
  const tolerance = percent(1 - needs / fair);
  const { margin } = marginAndSpread(split, regular.maxDegree);
  /** @type {(from: number, to: number) => string} */
  const between = (from, to) =>
    `left:${(100 * from) / spare}%;width:${(100 * (to - from)) / spare}%`;
  /** @type {(tone: string, from: number, to: number, name: string) => import("../../dom.js").Content} */
  const span = (tone, from, to, name) =>
    h(".span", { class: tone, style: between(from, to) }, h("span", null, name), h("i"));
  const isBad = count < least;
  return {
    picture: [
      caption("The slack of one vertex", PROVED),
      h(
        ".number-line",
        null,
        span("muted", 0, spare, `Slack before the split: ηΔ = ${spare}`),
        span("accent", 0, fair, `Expected cnt after it: half = ${num(fair)}`),
        span("danger", 0, needs, `Lower limit: ${tolerance} less = ${num(rounded(needs))}`),
        span("warm", needs, fair, `Margin: ${margin}`),
        h(
          ".axis",
          null,
          h("i.danger", { style: between(0, needs) }),
          h("i.warm", { style: between(needs, fair) }),
          h("i.good", { style: between(fair, spare) }),
          range(6).map((i) => h("span", { style: `left:${20 * i}%` }, (i * spare) / 5)),
          h("b", { style: `left:${(100 * count) / spare}%` }),
        ),
      ),
      row(h("b.stamp", { class: isBad ? "failed" : "passed" }, isBad ? "bad" : "good")),
      slider("count", "cnt", { value: count, from: 40, to: spare - 25 }, count),
    ],
    note: count === least ? "done" : moves.length > 0 && (isBad ? "low" : "high"),
    values: { colors: regular.maxDegree + spare, spare, fair, tolerance, margin, count },
    next: count !== least && `count:${least}`,
  };
}

/**
 * The histogram of real splits, on an axis that stands still at the lower limit.
 * @param {RegularSplit} split
 * @param {number} degree
 */
function marginPicture(split, degree) {
  const { bins, spare, predicted } = split;
  const { margin, spread } = marginAndSpread(split, degree);
  return [
    caption(`${num(Math.round((degree + spare) / bins))} colors in a bin`, MEASURED),
    countChart(split, { below: 56, above: 96, width: 2 }, spare / bins),
    row(
      readout("margin", margin, "warm"),
      readout("spread", spread),
      readout("fall short", percent(shareShort(split)), "failed"),
      readout("predicted", percent(predicted)),
    ),
  ];
}

/** @type {Scene} */
function spread({ data: { regular }, moves }) {
  const splits = regular.splits.map(([halves]) => halves);
  const index = latest(moves, "eta", USUAL_ETA);
  const split = splits[index];
  const isDone = shareShort(split) < FEW;
  return {
    picture: [
      marginPicture(split, regular.maxDegree),
      slider("eta", "η", { value: index, to: splits.length - 1 }, num(split.eta)),
    ],
    note: isDone && "done",
    values: {
      ...marginAndSpread(split, regular.maxDegree),
      first: splits[USUAL_ETA].eta,
      eta: split.eta,
      before: percent(shareShort(splits[USUAL_ETA])),
      after: percent(shareShort(split)),
    },
    next: !isDone && `eta:${index + 1}`,
  };
}

/** @type {Scene} */
function chance({ data: { regular }, moves }) {
  const [etas, last] = [regular.splits.length - 1, regular.splits[0].length - 1];
  const [eta, parts] = [latest(moves, "eta", etas), latest(moves, "parts", 0)];
  const split = regular.splits[eta][parts];
  const { margin, spread } = marginAndSpread(split, regular.maxDegree);
  return {
    picture: [
      marginPicture(split, regular.maxDegree),
      slider("parts", "M", { value: parts, to: last }, split.bins),
      slider("eta", "η", { value: eta, to: etas }, num(split.eta)),
    ],
    note: parts === last && "done",
    values: { margin, spread, ratio: percent(margin / spread), after: percent(shareShort(split)) },
    next: parts < last && `parts:${parts + 1}`,
  };
}

/**
 * The upper limit at the start, and after each split down to the goal.
 * @param {Data} data
 * @param {number} bins
 */
function descent({ large, firstGoal }, bins) {
  const factor = (1 + 1 / Math.log2(large.maxDegree)) / bins;
  const sizes = [large.paletteSize];
  while (sizes[sizes.length - 1] > firstGoal) sizes.push(sizes[sizes.length - 1] * factor);
  return sizes;
}

/** @type {Scene} */
function overshoot({ data, moves }) {
  const index = latest(moves, "parts", 0);
  const ends = PARTS.map((bins) => descent(data, bins).slice(-2).map(rounded));
  const sizes = ends.map(([, last]) => last);
  const worst = sizes.indexOf(Math.min(...sizes));
  const [before, after] = ends[worst];
  const points = descent(data, PARTS[index]).map((size, splits) => [splits, size]);
  const most = descent(data, PARTS[0]).length;
  const goal = [0, most].map((splits) => [splits, data.firstGoal]);
  return {
    picture: [
      caption("The upper limit, split by split", PROVED),
      plot({
        x: { name: "splits", from: 0, to: most, ticks: range(most) },
        y: { name: "colors in a bin", from: 1, to: 3000, log: true, ticks: [1, 10, 100, 1000] },
        paths: [
          { class: "good", points: goal },
          { class: "accent calculated", points },
        ],
        spots: [
          {
            at: [most - 2, data.firstGoal],
            class: "good below left",
            text: `goal ${data.firstGoal}`,
          },
          ...points.map((at) => ({
            at,
            dot: true,
            class: `accent right ${at[1] > data.firstGoal || at[1] < 3 ? "above" : "below"}`,
            text: num(rounded(at[1])),
          })),
        ],
      }),
      row(
        readout(points.length === 2 ? "split" : "splits", points.length - 1),
        readout("upper limit at the end", sizes[index], index === worst ? "failed" : ""),
      ),
      slider("parts", "M", { value: index, to: PARTS.length - 1 }, PARTS[index]),
    ],
    note: index === worst && "done",
    values: { goal: data.firstGoal, bins: PARTS[worst], before, after },
    next: index !== worst && `parts:${worst}`,
  };
}

/** @type {Scene} */
function best({ data: { runsByBins }, moves }) {
  const guess = picks(moves, "run").at(-1);
  const isShown = guess !== undefined;
  const passes = Math.min(...runsByBins.map((run) => run.passes));
  const winners = runsByBins.filter((run) => run.passes === passes);
  const largest = runsByBins[runsByBins.length - 1];
  const rows = runsByBins.map((run, i) => {
    const boxes = run.splits.map((splits) =>
      h(
        "span.call",
        null,
        range(splits).map(() => h("i")),
      ),
    );
    const note = `${counted(sum(run.splits), "split")} in ${run.splits.length} calls`;
    return h(
      ".run",
      null,
      action(`run:${i}`, `M = ${run.bins}`, { pressed: i === guess }),
      h(
        "span.calls",
        null,
        isShown && h("span", null, boxes),
        h("span.note", null, isShown ? note : "?"),
      ),
      isShown && readout("passes", run.passes, winners.includes(run) ? "passed" : ""),
    );
  });
  return {
    picture: [caption("A box is a call, and a tile is a split", MEASURED), rows],
    note: isShown && "done",
    values: {
      passes,
      best: listed(winners.map(({ bins }) => bins)),
      largest: largest.bins,
      lost: percent(largest.lost),
    },
    next: !isShown && `run:${runsByBins.indexOf(winners[0])}`,
  };
}

/** @type {Figure} */
export const TRADES = {
  margin,
  spread,
  chance,
  overshoot,
  best,
  why: endOf("trades", "overshoot", overshoot),
};
