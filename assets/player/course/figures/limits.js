/** The tolerance, the two limits after any split, and what becomes of the bad vertices. */
import { h, when } from "../../dom.js";
import { num, range } from "../../numbers.js";
import { latest, marked } from "../moves.js";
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
  table,
} from "../parts/controls.js";

/** @import { Figure } from "../types.js" */

const [LOG_DEGREE, COLORS] = [10, 1280];
const TOLERANCES = [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3];
/** Just above e, which (1 + 1/log Δ) to the power log Δ never reaches. */
const MOST_GROWTH = 3;
/** The vertices to judge: the split, the vertex's cnt, and the colors of its bin. */
const CASES = [
  [1, 120, 650],
  [2, 60, 400],
  [3, 20, 160],
];

/**
 * The lower and the upper limit after a split into halves.
 * @param {number} t
 */
function limitsAfter(t) {
  const [spare, tolerance] = [COLORS - 2 ** LOG_DEGREE, 1 / LOG_DEGREE];
  return [spare * ((1 - tolerance) / 2) ** t, COLORS * ((1 + tolerance) / 2) ** t];
}

/** @type {Figure} */
export const LIMITS = {
  tolerance({ moves }) {
    const last = TOLERANCES.length - 1;
    const index = latest(moves, "tolerance", last);
    const best = TOLERANCES.findLastIndex((one) => (1 + one) ** LOG_DEGREE <= MOST_GROWTH);
    const share = TOLERANCES[index];
    const points = range(LOG_DEGREE + 1).map((splits) => [splits, (1 + share) ** splits]);
    const [times, shown] = [points[LOG_DEGREE][1].toFixed(1), `${Math.round(100 * share)}%`];
    const ceiling = [0, LOG_DEGREE].map((splits) => [splits, MOST_GROWTH]);
    const tone = index > best ? "danger" : "good";
    return {
      picture: [
        caption(`The worst that is allowed, at Δ = ${num(2 ** LOG_DEGREE)}`, PROVED),
        plot({
          x: { name: "splits", from: 0, to: LOG_DEGREE, ticks: [0, 2, 4, 6, 8, 10] },
          y: {
            name: "a list’s length, over its exact share",
            from: 0,
            to: Math.max(4, 1.1 * points[LOG_DEGREE][1]),
            ticks: [1, 3, 5, 10].filter((tick) => tick <= Math.max(3, Number(times))),
            label: (tick) => `${tick} ×`,
          },
          paths: [
            { class: "plain thin", points: ceiling },
            { class: `${tone} calculated`, points },
          ],
          spots: [
            { at: ceiling[0], class: "above right", text: "too long" },
            ...points.map((at) => ({ at, dot: true, class: tone })),
            { at: points[LOG_DEGREE], class: `${tone} above left`, text: `${times} ×` },
          ],
        }),
        slider("tolerance", "Tolerance", { value: index, to: last }, shown),
      ],
      note: index === best ? "done" : moves.length > 0 && (index > best ? "lax" : "strict"),
      values: { splits: LOG_DEGREE, limit: MOST_GROWTH, times, share, tolerance: shown },
      next: index !== best && `tolerance:${best}`,
    };
  },

  limits({ moves }) {
    const verdicts = CASES.map(([t, count, colors]) => {
      const [least, most] = limitsAfter(t);
      return count >= least && colors <= most ? "good" : "bad";
    });
    const { done, wrong, next } = marked(moves, verdicts);
    const [t] = CASES[Math.min(done, CASES.length - 1)];
    const [least, most] = limitsAfter(t);
    const cases = CASES.map(([split, count, colors], i) =>
      h(
        ".case",
        { class: when({ current: i === done }) },
        h("span", null, `After split ${split}: cnt = ${count}, ${colors} colors`),
        i < done &&
          h("b.stamp", { class: verdicts[i] === "good" ? "passed" : "failed" }, verdicts[i]),
        i === done && row(action("good", "Good"), action("bad", "Bad")),
      ),
    );
    return {
      picture: [
        caption(`The limits for Δ = ${num(2 ** LOG_DEGREE)} and K = ${num(COLORS)}`),
        table(
          ["Split t", "cnt at least", "Colors at most"],
          [1, 2, 3].map((split) => [split, ...limitsAfter(split).map(num)]),
        ),
        caption("Three vertices"),
        cases,
      ],
      note: next ? wrong && "wrong" : "done",
      values: { t, least, most },
      next,
    };
  },

  calls({ data: { runsByBins }, moves }) {
    const [{ sizes }, off] = [runsByBins[0], moves.length > 0];
    /** @type {(tone: string, count: number) => import("../../dom.js").Content} */
    const part = (tone, count) =>
      h("span", { class: tone, style: `width:max(3px, ${(100 * count) / sizes[0]}%)` });
    const calls = sizes.slice(0, off ? -1 : 1).map((entering, i) => {
      const bad = sizes[i + 1];
      return h(
        ".outcome",
        null,
        h("b", null, `Call ${i + 1}: ${num(entering)} uncolored vertices`),
        h(
          ".stack",
          null,
          off ? [part("danger", bad), part("good", entering - bad)] : part("muted", entering),
        ),
        off &&
          row(
            readout(`bad: ${percent(bad / entering)}`, bad, "failed"),
            readout("good, and now colored", entering - bad, "passed"),
          ),
      );
    });
    return {
      picture: [
        caption("The large graph, split in halves", MEASURED),
        calls,
        off && caption("So few are left now that the last pass colors them."),
        row(action("run", "Run the calls", { off })),
      ],
      note: off && "done",
      values: { entering: sizes[0], bad: sizes[1], colored: sizes[0] - sizes[1] },
      next: !off && "run",
    };
  },
};
