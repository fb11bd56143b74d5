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
 * A row for each M, whose button reveals how its run went.
 * @template {{bins: number}} Run
 * @param {Run[]} runs
 * @param {string[]} moves
 * @param {(run: Run, areAllRun: boolean) => {calls: number[], note: string, outcome: Content}} describe
 *   `calls` has the splits of each
 */
function runRows(runs, moves, describe) {
  const tried = picks(moves, "run");
  const next = moveFor(
    "run",
    runs.findIndex((_, i) => !tried.includes(i)),
  );
  const rows = runs.map((run, i) => {
    const isRun = tried.includes(i);
    const { calls, note, outcome } = describe(run, !next);
    const boxes = calls.map((splits) =>
      h(
        "span.call",
        null,
        range(splits).map(() => h("i")),
      ),
    );
    return h(
      ".run",
      null,
      action(`run:${i}`, `M = ${run.bins}`, { pressed: isRun }),
      h(
        "span.calls",
        null,
        isRun
          ? [h("span", null, boxes), h("span.note", null, note)]
          : h("span.note", null, "not run yet"),
      ),
      isRun && outcome,
    );
  });
  return { rows, next };
}

/** @type {Figure} */
export const TRADES = {
  tolerance,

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

  ways({ data: { waysDown }, moves }) {
    const { rows, next } = runRows(waysDown, moves, (way) => ({
      calls: [way.splits],
      note: `In the end: cnt ≥ ${way.leastCount}, colors ≤ ${way.mostColors}`,
      outcome: readout("bad", percent(way.bad / way.entering), "failed"),
    }));
    return {
      picture: [caption("A tile is a split; both tests count", MEASURED), rows],
      note: !next && "done",
      next,
    };
  },

  calls({ data: { runsByBins, large }, moves }) {
    const { bins, splits } = runsByBins[runsByBins.length - 1];
    const [before, after] = [splits[0] - 1, splits[0]].map((count) =>
      Math.round(large.paletteSize / bins ** count),
    );
    const [best] = runsByBins.toSorted((one, other) => one.passes - other.passes);
    const { rows, next } = runRows(runsByBins, moves, (run, areAllRun) => ({
      calls: run.splits,
      note: `${counted(sum(run.splits), "split")} in ${run.splits.length} calls`,
      outcome: readout("passes", run.passes, areAllRun && run === best ? "passed" : ""),
    }));
    return {
      picture: [caption("A box is a call, and a tile a split", MEASURED), rows],
      note: !next && "done",
      values: { best: best.bins, largest: bins, before, after },
      next,
    };
  },
};
