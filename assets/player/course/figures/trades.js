/** The second half of the chapter on bad vertices: what the tolerance, η and M each trade. */
import { h } from "../../dom.js";
import { counted, num, range, sum } from "../../numbers.js";
import { latest, moveFor, picks } from "../moves.js";
import { plot } from "../parts/charts.js";
import {
  action,
  CALCULATED,
  caption,
  MEASURED,
  percent,
  readout,
  row,
  slider,
} from "../parts/controls.js";
import { countChart, shortOfSlack } from "../parts/counts.js";

/** @import { Content } from "../../dom.js" */
/** @import { Data, Figure, Scene } from "../types.js" */

const LOG_DEGREE = 10;
const TOLERANCES = [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3];
/** Just above e, which (1 + 1/log Δ) to the power log Δ never reaches. */
const MOST_GROWTH = 3;
const PARTS = [2, 4, 8, 16, 32, 64];

/** @type {Scene} */
function tolerance({ moves }) {
  const last = TOLERANCES.length - 1;
  const index = latest(moves, "tolerance", last);
  const best = TOLERANCES.findLastIndex((one) => (1 + one) ** LOG_DEGREE <= MOST_GROWTH);
  const [list, slack] = [1, -1].map((side) =>
    range(LOG_DEGREE + 1).map((splits) => [splits, (1 + side * TOLERANCES[index]) ** splits]),
  );
  const [times, kept] = [list[LOG_DEGREE][1].toFixed(1), slack[LOG_DEGREE][1]];
  const shown = `${Math.round(100 * TOLERANCES[index])}%`;
  const ceiling = [0, LOG_DEGREE].map((splits) => [splits, MOST_GROWTH]);
  return {
    picture: [
      caption(`The worst allowed, at Δ = ${num(2 ** LOG_DEGREE)}`, CALCULATED),
      plot({
        x: { name: "splits", from: 0, to: LOG_DEGREE, ticks: [0, 2, 4, 6, 8, 10] },
        y: {
          name: "times the fair share, on a log axis",
          from: 0.02,
          to: 20,
          log: true,
          ticks: [0.1, 1, 10],
        },
        paths: [
          { class: "plain thin", points: ceiling },
          { class: "warm calculated", points: list },
          { class: "accent calculated", points: slack },
        ],
        spots: [
          { at: ceiling[0], class: "above right", text: `${MOST_GROWTH} times too long` },
          { at: list[LOG_DEGREE], dot: true, class: "warm" },
          { at: slack[LOG_DEGREE], dot: true, class: "accent" },
        ],
      }),
      row(
        readout("as long a list", `${times} ×`, "warm"),
        readout("of its fair slack", percent(kept), "accent"),
      ),
      slider("tolerance", "Tolerance", { value: index, to: last }, shown),
    ],
    note: index === best ? "done" : moves.length > 0 && (index > best ? "lax" : "strict"),
    values: { splits: LOG_DEGREE, limit: MOST_GROWTH, times, tolerance: shown },
    next: index !== best && `tolerance:${best}`,
  };
}

/**
 * The histogram of one split, and how its margin compares with chance.
 * @param {Data["firstSplits"][number][number]} split
 */
function marginPicture(split) {
  const { counts, entering, bins, spare, needs } = split;
  const mean = sum(counts.map(([value, count]) => value * count)) / entering;
  const spread = Math.sqrt(
    sum(counts.map(([value, count]) => count * (value - mean) ** 2)) / entering,
  );
  // The view zooms in by M, so that the line and the mean stand still and only chance moves.
  const view = { below: 400 / bins, above: 680 / bins, width: Math.max(1, 16 / bins) };
  return [
    caption(`The line: ${spare} ÷ ${bins}, less the tolerance`, MEASURED),
    countChart(split, view),
    row(
      readout("colors in a bin", split.colors),
      readout("mean margin", Math.round(mean - needs)),
      readout("spread", `± ${Math.round(spread)}`),
      readout("fall short", percent(shortOfSlack(split) / entering), "failed"),
    ),
  ];
}

/**
 * The most colors that a bin may have, at the start and after each split down to the goal.
 * @param {Data} data
 * @param {number} bins
 */
function descent({ large, firstGoal }, bins) {
  const factor = (1 + 1 / Math.log2(large.maxDegree)) / bins;
  const sizes = [large.paletteSize];
  while (sizes[sizes.length - 1] > firstGoal) sizes.push(sizes[sizes.length - 1] * factor);
  return sizes;
}

/**
 * @param {Data} data
 * @param {number} index of M in `PARTS`
 * @param {Content} cost a readout, beside that of the splits
 */
function descentPicture(data, index, cost) {
  const points = descent(data, PARTS[index]).map((size, splits) => [splits, size]);
  const most = descent(data, PARTS[0]).length - 1;
  const goal = [0, most].map((splits) => [splits, data.firstGoal]);
  return [
    caption("The most colors that a bin may have", CALCULATED),
    plot({
      x: { name: "splits", from: 0, to: most, ticks: range(most + 1) },
      y: { name: "colors, on a log axis", from: 1, to: 3000, log: true, ticks: [1, 10, 100, 1000] },
      paths: [
        { class: "plain thin", points: goal },
        { class: "accent calculated", points },
      ],
      spots: [
        { at: [most - 2, data.firstGoal], class: "below left", text: `goal ${data.firstGoal}` },
        ...points.map((at) => ({ at, dot: true, class: "accent" })),
      ],
    }),
    row(readout(points.length === 2 ? "split" : "splits", points.length - 1), cost),
    slider("parts", "M", { value: index, to: PARTS.length - 1 }, PARTS[index]),
  ];
}

/** @type {Scene} */
function overshoot({ data, moves }) {
  const index = latest(moves, "parts", 0);
  const ends = PARTS.map((bins) => descent(data, bins).slice(-2).map(Math.floor));
  const sizes = ends.map(([, last]) => last);
  const worst = sizes.indexOf(Math.min(...sizes));
  const [before, after] = ends[worst];
  const size = readout("left in a bin", sizes[index], index === worst ? "failed" : "");
  return {
    picture: descentPicture(data, index, size),
    note: index === worst && "done",
    values: { goal: data.firstGoal, before, after },
    next: index !== worst && `parts:${worst}`,
  };
}

/** @type {Scene} */
function leap({ data, moves }) {
  const atOnce = PARTS.findIndex((bins) => descent(data, bins).length === 2);
  const index = latest(moves, "parts", atOnce);
  const best = PARTS.findLastIndex((bins) => bins ** 2 <= data.firstGoal);
  const tone = index > best ? "failed" : "passed";
  return {
    picture: descentPicture(data, index, readout("counters, at least", PARTS[index] ** 2, tone)),
    note: index === best && "done",
    values: { goal: data.firstGoal, leap: PARTS[atOnce] },
    next: index !== best && `parts:${best}`,
  };
}

/** @type {Scene} */
function calls({ data: { runsByBins }, moves }) {
  const tried = picks(moves, "run");
  const next = moveFor(
    "run",
    runsByBins.findIndex((_, i) => !tried.includes(i)),
  );
  const [best] = runsByBins.toSorted((one, other) => one.passes - other.passes);
  const largest = runsByBins[runsByBins.length - 1];
  const rows = runsByBins.map((run, i) => {
    const isRun = tried.includes(i);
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
      action(`run:${i}`, `M = ${run.bins}`, { pressed: isRun }),
      h(
        "span.calls",
        null,
        isRun && h("span", null, boxes),
        h("span.note", null, isRun ? note : "not run yet"),
      ),
      isRun && readout("passes", run.passes, !next && run === best ? "passed" : ""),
    );
  });
  return {
    picture: [caption("A box is a call, and a tile a split", MEASURED), rows],
    note: !next && "done",
    values: { best: best.bins, largest: largest.bins, lost: percent(largest.lost) },
    next,
  };
}

/** @type {Figure} */
export const TRADES = {
  tolerance,
  overshoot,
  leap,
  calls,

  margin({ data: { firstSplits }, moves }) {
    const [eta, last] = [latest(moves, "eta", 0), firstSplits.length - 1];
    const [split] = firstSplits[eta];
    return {
      picture: [marginPicture(split), slider("eta", "η", { value: eta, to: last }, num(split.eta))],
      note: moves.length > 0 && "done",
      next: moves.length === 0 && `eta:${last}`,
    };
  },

  chance({ data: { firstSplits }, moves }) {
    const [eta, parts] = [latest(moves, "eta", 1), latest(moves, "parts", 0)];
    const [split, last] = [firstSplits[eta][parts], firstSplits[eta].length - 1];
    const isDone = picks(moves, "parts").includes(last);
    return {
      picture: [
        marginPicture(split),
        slider("parts", "M", { value: parts, to: last }, split.bins),
        slider("eta", "η", { value: eta, to: firstSplits.length - 1 }, num(split.eta)),
      ],
      note: isDone && "done",
      next: !isDone && `parts:${last}`,
    };
  },
};
