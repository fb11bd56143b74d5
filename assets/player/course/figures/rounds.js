/** How many rounds hashing takes: what η guarantees, what a run does, and the formula. */
import { h } from "../../dom.js";
import { num, range } from "../../numbers.js";
import { latest, partsOf, picks } from "../moves.js";
import { plot } from "../parts/charts.js";
import {
  action,
  caption,
  MEASURED,
  PROVED,
  percent,
  powerOfTwo,
  readout,
  row,
  slider,
} from "../parts/controls.js";

/** @import { Axis, Path } from "../parts/charts.js" */
/** @import { Figure } from "../types.js" */

/** A Δ whose values can all be drawn, some primes above it, and the share to reach. */
const [DEGREE, PRIMES, ENOUGH] = [22, [23, 29, 31, 37, 41], 0.3];
const ETAS = [0.1, 0.25, 0.5, 0.9];
/** A log axis has no 0, so that gets the bottom. */
const BOTTOM = 0.4;

/**
 * The area in which the last pass fits.
 * @param {number} width
 * @param {number} top
 * @returns {Path}
 */
function fitting(width, top) {
  const points = [
    [0, 0],
    [0, top],
    [width, top],
    [width, 0],
  ];
  return { class: "area good", points };
}

/** @type {Figure} */
export const ROUNDS = {
  spare({ moves }) {
    const index = latest(moves, "eta", 0);
    const prime = PRIMES[index];
    const [sure, eta] = [(prime - DEGREE) / prime, prime / DEGREE - 1];
    const values = range(prime).map((value) =>
      h("i", { class: value < DEGREE ? "danger" : "good" }),
    );
    return {
      picture: [
        caption(`The p = ${prime} values that a vertex may propose`, PROVED),
        h(".squares", { style: "--columns:7" }, h("div", null, values)),
        row(
          readout("spoiled: Δ", DEGREE, "failed"),
          readout("unspoiled: p − Δ", prime - DEGREE, "passed"),
          readout("survive", percent(sure)),
        ),
        slider("eta", "η", { value: index, to: PRIMES.length - 1 }, num(Number(eta.toFixed(2)))),
      ],
      note: sure >= ENOUGH && "done",
      values: { prime, degree: DEGREE, eta: eta.toFixed(2), sure: percent(sure) },
      next: sure < ENOUGH && `eta:${PRIMES.findIndex((p) => (p - DEGREE) / p >= ENOUGH)}`,
    };
  },

  rounds({ data: { large, hashingAlone }, moves }) {
    const fits = large.n / large.maxDegree;
    const last = hashingAlone.findIndex((left) => left <= fits);
    const off = moves.length > 0;
    const points = hashingAlone.slice(0, off ? last + 1 : 1).map((left, i) => [i, left]);
    const kept = (hashingAlone[last - 1] / large.n) ** (1 / (last - 1));
    /** @type {Axis} */
    const y = {
      name: "uncolored vertices",
      from: BOTTOM,
      to: 2.5 * large.n,
      log: true,
      ticks: [BOTTOM, 1, 10, 100, 1000],
      label: (tick) => (tick < 1 ? "0" : num(tick)),
    };
    return {
      picture: [
        caption("The large graph", MEASURED),
        plot({
          x: { name: "rounds", from: 0, to: last + 1, ticks: range(last + 2) },
          y,
          paths: [fitting(last + 1, fits), { class: "warm", points }],
          spots: [
            { at: [0, fits], class: "good below right", text: "n/Δ: the last pass fits" },
            ...points.map((at) => ({ at, dot: true, class: "warm above right", text: num(at[1]) })),
          ],
        }),
        row(action("run", "Run the rounds", { off })),
      ],
      note: off && "done",
      values: {
        fits: Math.round(fits),
        rounds: last,
        share: `${10 * Math.round(10 - 10 * kept)}%`,
      },
      next: !off && "run",
    };
  },

  log({ moves }) {
    const [logN, log] = [latest(moves, "n", 24), latest(moves, "degree", 10)];
    const index = latest(moves, "eta", 1);
    const step = Math.log2(1 + ETAS[index]);
    const [rounds, stop] = [Math.round(log / step), logN - log];
    const width = 20 * Math.ceil(Math.max(60, 1.1 * rounds) / 20);
    const points = range(rounds + 1).map((i) => [i, logN - i * step]);
    const next = ["degree:16", "eta:2", "n:32"].find(
      (move) => !picks(moves, partsOf(move)[0]).length,
    );
    return {
      picture: [
        caption(h("b", null, `About ${rounds} rounds at worst`), PROVED),
        plot({
          x: {
            name: "rounds",
            from: 0,
            to: width,
            ticks: range(width / 20 + 1).map((i) => 20 * i),
          },
          y: {
            name: "uncolored vertices",
            from: 0,
            to: 35,
            ticks: [0, 10, 20, 30],
            label: powerOfTwo,
          },
          paths: [fitting(width, stop), { class: "warm calculated", points }],
          spots: [
            { at: points[0], dot: true, class: "warm above right", text: "start: n" },
            { at: points[rounds], dot: true, class: "warm" },
            { at: [0, stop], class: "good below right", text: "n/Δ: the last pass fits" },
          ],
        }),
        slider("degree", "Δ", { value: log, from: 4, to: 18 }, powerOfTwo(log)),
        slider("eta", "η", { value: index, to: ETAS.length - 1 }, ETAS[index]),
        slider("n", "n", { value: logN, from: 22, to: 32 }, powerOfTwo(logN)),
      ],
      note: !next && "done",
      values: { log, step: step.toFixed(3), rounds },
      next,
    };
  },
};
