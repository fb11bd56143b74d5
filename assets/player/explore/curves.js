/** The rate against η, with a chart for each kind of graph: the formula's curves, and real runs. */
import { h } from "../dom.js";
import { counted, num } from "../numbers.js";
import { Chart, colorOf, curveLook, DASHED, label, rateAxis, ring } from "./chart.js";
import { KINDS } from "./question.js";
import { mean, percent } from "./wording.js";

/** @import { Content } from "../dom.js" */
/** @import { Study } from "./study.js" */

/** The pixels by which a square stands beside its dot, so that their bars do not merge. */
const ASIDE = 5;
const ETA_AXIS = {
  name: "Spare colors η",
  from: 0,
  to: 1,
  ticks: [0, 0.25, 0.5, 0.75, 1],
  label: String,
};

/**
 * The frame that all the charts share.
 * @param {Study} study
 * @param {{width: number, height: number}} size
 */
export function curveFrame(study, size) {
  const rates = study.kinds.flatMap((kind) =>
    study.bins.flatMap((bins) => [
      ...study.grid.etas.map((eta) => study.predicted({ kind, bins, eta })?.rate ?? 0),
      ...study.measuredEtas.flatMap((eta) =>
        study.measured({ kind, bins, eta }).map(({ random }) => random),
      ),
    ]),
  );
  return new Chart({ ...size, right: 52 }, ETA_AXIS, rateAxis(Math.max(...rates)));
}

/**
 * @param {Study} study
 * @param {Chart} chart
 * @param {string} kind
 */
export function curveChart(study, chart, kind) {
  const { question, grid, own } = study;
  const curves = study.bins.map((bins) => ({
    bins,
    isChosen: bins === question.bins,
    points: grid.etas.flatMap((eta) => {
      const rate = study.predicted({ kind, bins, eta })?.rate;
      return rate === undefined ? [] : [[eta, rate]];
    }),
  }));
  const ends = curves.flatMap(({ bins, isChosen, points }) =>
    points.slice(-1).map(([, at]) => ({ at, text: `M = ${bins}`, color: colorOf(bins), isChosen })),
  );
  const searched = study.measuredEtas
    .toSorted((a, b) => a - b)
    .flatMap((eta) => {
      const rates = study.measured({ kind, eta }).map(({ chosen }) => chosen);
      return rates.length ? [[eta, mean(rates)]] : [];
    });
  const here = study.predicted({ kind })?.rate;
  const x = chart.x(question.eta);
  const words = {
    title: KINDS[kind].name,
    aside: kind === "own" && own ? `median degree ${num(own.middleDegree)}` : KINDS[kind].degrees,
    file: `rate-by-eta-${kind}`,
    legend:
      `Δ = ${num(question.maxDegree)}, ${counted(question.splits, "split")}. ` +
      `At η = ${question.eta} and M = ${question.bins} the formula gives ${percent(here)}. ` +
      "Dashed: the formula. Dots: measured, mean over the pairs of hashes. " +
      "Squares: measured, the pair that the algorithm chose.",
  };
  return chart.figure(
    words,
    [
      chart.line(
        [
          [question.eta, 0],
          [question.eta, chart.up.to],
        ],
        { stroke: "#8888" },
      ),
      curves.map(({ bins, isChosen, points }) => chart.line(points, curveLook(bins, isChosen))),
      chart.endLabels(ends),
      chart.line(searched, { stroke: colorOf(question.bins), transform: `translate(${ASIDE})` }),
      study.bins.map((bins) =>
        study.measuredEtas.map((eta) => point(study, chart, { kind, bins, eta })),
      ),
      here !== undefined && [
        ring(x, chart.y(here)),
        label(x + 4, chart.box.top + 14, percent(here), { "font-weight": 700 }),
      ],
    ],
    { key: kind, "data-kind": kind, class: kind === question.kind && "chosen" },
  );
}

/**
 * The runs at one η and M. The algorithm's own pair is shown for the chosen M alone.
 * @param {Study} study
 * @param {Chart} chart
 * @param {{kind: string, bins: number, eta: number}} where
 */
function point(study, chart, where) {
  const runs = study.measured(where);
  const isChosen = where.bins === study.question.bins;
  /** @type {("random" | "chosen")[]} */
  const pairs = isChosen ? ["random", "chosen"] : ["random"];
  return (
    runs.length > 0 &&
    pairs.map((pair) => {
      const rates = runs.map((run) => run[pair]);
      const [x, y] = [chart.x(where.eta) + (pair === "chosen" ? ASIDE : 0), chart.y(mean(rates))];
      const [y1, y2] = [chart.y(Math.min(...rates)), chart.y(Math.max(...rates))];
      return h(
        "g",
        {
          class: pair,
          stroke: colorOf(where.bins),
          fill: colorOf(where.bins),
          opacity: isChosen ? 1 : 0.7,
        },
        h("line", { x1: x, x2: x, y1, y2, "stroke-width": isChosen ? 1.5 : 1 }),
        pair === "random" ? dot(x, y, isChosen ? 4 : 2.5) : square(x, y),
      );
    })
  );
}

/** @type {(x: number, y: number, r: number) => Content} */
const dot = (x, y, r) => h("circle", { cx: x, cy: y, r });

/** @type {(x: number, y: number) => Content} */
const square = (x, y) =>
  h("rect", { x: x - 4, y: y - 4, width: 8, height: 8, fill: "none", "stroke-width": 2 });

/**
 * What the marks mean, and how far the measuring has come.
 * @param {Study} study
 */
export function legend(study) {
  const { samples, pairs } = study.grid;
  /** @type {(mark: Content, text: string) => Content} */
  const entry = (mark, text) => {
    const color = colorOf(study.question.bins);
    const look = { width: 22, height: 16, stroke: color, fill: color, "aria-hidden": "true" };
    return h("span", null, h("svg", look, mark), text);
  };
  const dashes = { x1: 0, x2: 22, y1: 8, y2: 8, "stroke-width": 3, "stroke-dasharray": DASHED };
  const graphs = study.own ? "starting colorings" : "graphs";
  return h(
    ".legend",
    null,
    entry(h("line", dashes), "Formula, for a random pair of hashes"),
    entry(dot(13, 8, 4), `Measured: mean of ${pairs} pairs`),
    entry(
      [h("line", { x1: 0, x2: 22, y1: 8, y2: 8 }), square(11, 8)],
      `Measured: the pair that the algorithm chose, M = ${study.question.bins}`,
    ),
    entry(
      h("line", { x1: 13, x2: 13, y1: 0, y2: 16, "stroke-width": 1.5 }),
      `Range over ${samples} ${graphs}, with new hashes`,
    ),
    h("span.progress", null, progress(study)),
  );
}

/** @param {Study} study */
function progress(study) {
  const { grid, question, runs, error } = study;
  if (grid.prepared && !study.own) {
    const { degrees, splits } = grid.prepared;
    const isHere = degrees.includes(question.maxDegree) && question.splits <= splits;
    return isHere
      ? ""
      : `This site has runs for Δ = ${degrees.join(", ")}, with up to ${splits} splits.`;
  }
  if (error) return `Measuring stopped. ${error}`;
  if (!runs.length) return `Graphs above Δ = ${num(grid.mostMeasured)} are too large to run here.`;
  const done = runs.filter((run) => study.run(run, run.sample)).length;
  return done < runs.length ? `Measuring: ${done} of ${runs.length} runs…` : `${done} real runs`;
}
