/** The answer in words, under the curves. Every number follows the controls. */
import { h } from "../dom.js";
import { counted, num } from "../numbers.js";
import { KINDS } from "./question.js";
import { mean, percent, unbroken } from "./wording.js";

/** @import { Change, Study } from "./study.js" */

/** The reason that ends the sentence on M, and the one on η, for each `trend`. */
const BY_BINS = {
  usual: ", because a smaller bin strays further from its fair share by chance.",
  zero: ", because even those bins are too large to stray far from their fair share.",
  flat: ". These bins are all so small that rounding the limits matters as much as M.",
};
const BY_ETA = {
  usual: ", because spare colors are what gives a vertex its slack.",
  zero: ", so η has nothing left to win here.",
  flat: ". Here η wins little: it hardly helps against large palettes, or in very small bins.",
};

/** @param {Study} study */
export function answer(study) {
  const cards = [whatHappens, whatTheKnobsDo, whyGraphsDiffer].map((card) => card(study));
  return h(
    ".answer",
    null,
    cards.map(([title, ...sentences]) =>
      h("section", null, h("h2", null, title), h("p", null, unbroken(sentences.join(" ")))),
    ),
  );
}

/** @type {(study: Study, change: Change) => string} */
const rate = (study, change) => percent(study.predicted(change)?.rate);

/** @param {Study} study */
function whatHappens(study) {
  const { kind, splits } = study.question;
  const [formula, runs] = [study.predicted(), study.measured()];
  const [random, chosen] = [runs.map((run) => run.random), runs.map((run) => run.chosen)];
  return [
    `${rate(study, {})} of the uncolored vertices turn bad`,
    `That is the formula's share after ${counted(splits, "split")} of ${KINDS[kind].inText} by a`,
    `random pair of hashes: ${percent(formula?.lowSlack)} get too little slack, and`,
    `${percent(formula?.oversized)} a palette that is too large.`,
    runs.length
      ? `Real runs gave ${percent(mean(random))} for the average pair, and ${percent(mean(chosen))} ` +
        `for the best of ${study.grid.pairs}, which is the pair that the algorithm keeps.`
      : `The algorithm tries ${study.grid.pairs} pairs here and keeps the best, so it loses fewer.`,
  ];
}

/** @param {Study} study */
function whatTheKnobsDo(study) {
  const { bins } = study.question;
  const [few, many] = [study.bins[0], study.bins.at(-1)];
  const [byBins, byEta] = [
    trend(study, { bins: many }, { bins: few }),
    trend(study, { eta: 0.1 }, { eta: 0.9 }),
  ];
  return [
    "More bins hurt, and more spare colors help",
    `The rate is ${rate(study, { bins: few })} with M = ${few} and ${rate(study, { bins: many })}`,
    `with M = ${many}${BY_BINS[byBins]} With M = ${bins} it is ${rate(study, { eta: 0.1 })} at`,
    `η = 0.1 and ${rate(study, { eta: 0.9 })} at η = 0.9${BY_ETA[byEta]}`,
  ];
}

/**
 * Whether the rate is clearly higher at `worse` than at `better`, or next to 0 at both, or neither.
 * @param {Study} study
 * @param {Change} worse
 * @param {Change} better
 * @returns {"usual" | "zero" | "flat"}
 */
function trend(study, worse, better) {
  const [high, low] = [study.predicted(worse)?.rate ?? 1, study.predicted(better)?.rate ?? 0];
  if (Math.max(high, low) < 0.005) return "zero";
  return high > 1.1 * low ? "usual" : "flat";
}

/** @param {Study} study */
function whyGraphsDiffer(study) {
  const { own } = study;
  const [regular, gnp, hubs] = ["regular", "gnp", "hubs"].map((kind) => rate(study, { kind }));
  const reason = "A vertex of degree d has Δ − d spare colors before η gives it any.";
  if (own)
    return [
      "Low degrees are spare colors too",
      `${reason} Half the vertices of ${own.title} have at least`,
      `${num(own.maxDegree - own.middleDegree)} of those, and the graph loses ${rate(study, {})}.`,
      `In a regular graph with the same Δ no vertex has any, and it loses ${regular}.`,
    ];
  return [
    "Low degrees are spare colors too",
    `${reason} No vertex of the regular graph has those, so η matters most there. It loses`,
    `${regular}. In G(n, p) most vertices have some, and it loses ${gnp}. In the graph with hubs`,
    `nearly all have many, and it loses ${hubs}.`,
  ];
}
