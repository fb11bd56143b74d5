/** The formula carried to a large Δ beside the paper's bound, and the largest M for a given rate. */
import { h } from "../dom.js";
import { counted, num, range } from "../numbers.js";
import { Chart, colorOf, curveLook, label, rateAxis, ring } from "./chart.js";
import { levelSlider } from "./controls.js";
import { KINDS } from "./question.js";
import { mean, paragraph, percent, powerOfTen, unbroken, valuesOf } from "./wording.js";

/** @import { Change, Study } from "./study.js" */

const LAST_DEGREE = 1e12;
const TABLE_DEGREES = [1e3, 1e4, 1e5, 1e6, 1e7];

/**
 * @param {Study} study
 * @param {number} width of one column
 */
export function scale(study, width) {
  return h(
    "section.scale",
    null,
    h(
      ".columns",
      null,
      h("div", null, h("h2", null, "How large must Δ be?"), chart(study, width), degreeText(study)),
      h("div", null, h("h2", null, "How large may M be?"), choosing(study)),
    ),
  );
}

/**
 * The points [Δ, rate] of one M that have arrived.
 * @param {Study} study
 * @param {number} bins
 */
function byDegree(study, bins) {
  return study.grid.degrees.flatMap((maxDegree) => {
    const rate = study.predicted({ kind: study.scaledKind, maxDegree, bins })?.rate;
    return rate === undefined ? [] : [[maxDegree, rate]];
  });
}

/**
 * @param {Study} study
 * @param {number} width
 */
function chart(study, width) {
  const { question, scaledKind, grid } = study;
  const from = grid.degrees[0];
  const ticks = range(6).map((index) => 100 ** (index + 1));
  const name = "Maximum degree Δ";
  const frame = new Chart(
    { width, height: 320, right: 20 },
    {
      name,
      from,
      to: LAST_DEGREE,
      log: true,
      ticks,
      label: (tick) => powerOfTen(Math.round(Math.log10(tick))),
    },
    rateAxis(1),
  );
  const bound = [[from, 1], ...study.bound.filter(([degree]) => degree <= LAST_DEGREE)];
  if (bound.length === 1) bound.push([LAST_DEGREE, 1]);
  const here = study.predicted({ kind: scaledKind })?.rate;
  const values = `η = ${question.eta}, ${counted(question.splits, "split")}`;
  const words = {
    title: KINDS[scaledKind].name,
    aside: values,
    file: "rate-by-degree",
    legend: `Dashed: the formula for each M, up to Δ = 10⁹. Dotted: the paper's bound for M = ${question.bins}.`,
  };
  const dotted = { stroke: "currentColor", "stroke-width": 2.5, "stroke-dasharray": "2 4" };
  const [keyX, end] = [frame.x(2e6), { "text-anchor": "end" }];
  return frame.figure(words, [
    frame.line(
      [
        [from, question.level],
        [LAST_DEGREE, question.level],
      ],
      { stroke: "#888" },
    ),
    label(frame.x(1e9), frame.y(question.level) - 4, `your limit, ${percent(question.level)}`, end),
    study.bins.map((bins, index) => {
      const [look, y] = [curveLook(bins, bins === question.bins), frame.y(0.56) + 15 * (1 - index)];
      return [
        frame.line(byDegree(study, bins), look),
        h("rect", { x: keyX, y: y - 9, width: 4, height: 10, fill: colorOf(bins) }),
        label(keyX + 7, y, `M = ${bins}`, { "font-weight": bins === question.bins ? 700 : null }),
      ];
    }),
    study.bound.length > 0 && [
      frame.line(bound, { ...dotted, class: "bound" }),
      label(
        frame.x(bound[1][0]) - 8,
        frame.y(1) + 17,
        `the paper's bound, M = ${question.bins}`,
        end,
      ),
    ],
    here !== undefined &&
      question.maxDegree >= from &&
      ring(frame.x(question.maxDegree), frame.y(here)),
  ]);
}

/** @param {Study} study */
function degreeText(study) {
  const { question, scaledKind, grid } = study;
  const points = byDegree(study, question.bins);
  const [start] = study.bound;
  if (points.length < grid.degrees.length || !start) return paragraph("Working out the curves…");
  const lastAbove = points.findLastIndex(([, rate]) => rate > question.level);
  const [above, under] = [points[lastAbove]?.[0], points[lastAbove + 1]?.[0]];
  const limit = percent(question.level);
  const crossing = !under
    ? `is still above ${limit} at Δ = 10⁹`
    : above
      ? `falls under ${limit} between Δ = ${num(above)} and ${num(under)}`
      : `is under ${limit} even at Δ = ${num(under)}`;
  const [digit, exponent] = start[0].toExponential(0).split("e+");
  return [
    paragraph(
      `With η = ${question.eta} and M = ${question.bins}, the rate of ${KINDS[scaledKind].inText} ` +
        `${crossing}. The paper's proof promises anything below 100% only from about ` +
        `Δ = ${digit} × ${powerOfTen(Number(exponent))}. The gap is so wide because the ` +
        "proof must hold for every graph and coloring, and is meant for a Δ that tends to infinity.",
    ),
    h(
      "details.small",
      null,
      h("summary", null, "For readers of the paper: how the dotted line is calculated"),
      unbroken(
        "The dotted line adds up the paper's concentration lemma over the sums in its proof that a " +
          "good pair exists, with its own error γ = η/(20 log₂ Δ). It leaves out the lemma's term " +
          "for ε and assumes that no two neighbors share a color, and both favor the proof. The " +
          "theorem itself asks for a far larger Δ still.",
      ),
    ),
  ];
}

/**
 * The largest M that stays within the level, as all smaller ones do; 0 if even 2 does not.
 * @param {Study} study
 * @param {Change} change
 * @returns {number | undefined} undefined while the curves are on their way
 */
function largestBins(study, change) {
  if (!study.predicted(change)) return undefined;
  const { bins } = study.grid;
  const isAbove = (/** @type {number} */ one) =>
    (study.predicted({ ...change, bins: one })?.rate ?? 1) > study.question.level;
  return [0, ...bins].at(bins.findIndex(isAbove));
}

/** @type {(study: Study, bins: number) => number} the mean of the runs; NaN if there are none */
const bestPair = (study, bins) => mean(study.measured({ bins }).map(({ chosen }) => chosen));

/**
 * A sentence on the larger M that the best pair allows, if the runs show one.
 * @param {Study} study
 * @param {number} safe the formula's choice
 */
function whatTheSearchAdds(study, safe) {
  const { grid, question } = study;
  const larger = grid.bins.filter((bins) => bins > safe);
  const firstAbove = larger.findIndex((bins) => !(bestPair(study, bins) <= question.level));
  const bold = [0, ...larger].at(firstAbove);
  return paragraph(
    "The formula's choice is the safe one, because the algorithm keeps the best of its pairs and " +
      "so loses fewer vertices than a random pair does." +
      (bold
        ? ` If it tries ${grid.pairs} pairs, you can go up to M = ${bold}: the real runs lost ` +
          `${percent(bestPair(study, bold))} there.`
        : ""),
  );
}

/** @param {Study} study */
function choosing(study) {
  const { question, grid, kinds } = study;
  const [best, limit] = [largestBins(study, {}), percent(question.level)];
  const rateOf = (/** @type {number} */ bins) => percent(study.predicted({ bins })?.rate);
  const graph = valuesOf(question).replace(/, M = \d+/, "");
  const verdict = best
    ? `choose M = ${best}. It is the largest that stays within ${limit}` +
      (best === grid.bins.at(-1) ? ", of those that the library takes." : ".")
    : `even M = 2 loses ${rateOf(2)}, so no M stays within ${limit}. Raise η, or accept more.`;
  const degrees = [...new Set([...TABLE_DEGREES, question.maxDegree])].sort((a, b) => a - b);
  /** @param {Change} change */
  const cell = (change) => {
    const isKnown = change.kind !== "own" || change.maxDegree === question.maxDegree;
    return h(
      "td",
      null,
      isKnown ? `${largestBins(study, change) ?? "…"}`.replace(/^0/, "none") : "",
    );
  };
  return [
    paragraph(
      "A large M saves time. Each split reads all the edges twice, and M = 16 shrinks the palettes as " +
        "much in one split as M = 2 does in four. But the bad vertices need another attempt. So take " +
        "the largest M whose rate you accept.",
    ),
    levelSlider(question),
    h(
      "ol.choices",
      { "aria-label": "The rate for each M" },
      grid.bins.map((bins) =>
        h(
          "li",
          { class: bins === best ? "best" : bins > (best ?? 0) && "over" },
          `M = ${bins}`,
          " ",
          h("b", null, percent(study.predicted({ bins })?.rate, 1)),
          study.measured({ bins }).length > 0 &&
            h("small", null, ` best ${percent(bestPair(study, bins))}`),
        ),
      ),
    ),
    h(
      "p.small",
      null,
      "In bold: the formula, for a random pair. Below it: the best pair in the real runs. " +
        "When the palettes have only a few colors, rounding can make the rate fall again.",
    ),
    h("p.verdict", null, best !== undefined && unbroken(`For ${graph}, ${verdict}`)),
    best !== undefined && whatTheSearchAdds(study, best),
    h(
      "table",
      null,
      h("caption", null, `The largest M within ${limit}, for a random pair`),
      h(
        "tr",
        null,
        h("th", null, "Δ"),
        kinds.map((kind) => h("th", null, KINDS[kind].name)),
      ),
      degrees.map((maxDegree) =>
        h(
          "tr",
          { class: maxDegree === question.maxDegree && "here" },
          h("th", { scope: "row" }, num(maxDegree)),
          kinds.map((kind) => cell({ kind, maxDegree })),
        ),
      ),
    ),
  ];
}
