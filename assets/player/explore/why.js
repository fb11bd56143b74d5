/** Why vertices turn bad at the chosen point: a histogram for each of the two tests. */
import { h } from "../dom.js";
import { num, range, sum } from "../numbers.js";
import { Chart, DANGER, DASHED, label, QUIET } from "./chart.js";
import { ratio } from "./ratio.js";
import { paragraph, percent, unbroken, valuesOf } from "./wording.js";

/** @import { Study } from "./study.js" */
/** @import { Histogram, Question, Shapes, Tally } from "./types.js" */

/**
 * @typedef {object} Test one of the two that a good vertex passes
 * @property {"counts" | "sizes"} key
 * @property {string} title
 * @property {string} axis
 * @property {string} of what the bars count
 * @property {number} limit the first number on the right of the threshold
 * @property {string} limitText
 * @property {boolean} lowIsBad
 * @property {string} text
 */

const LAST_SPLIT =
  "They show the last split alone, among the vertices that were still good. The rates at the top " +
  "of the page add up all the splits, and so they are higher.";

/**
 * @param {Study} study
 * @param {number} width of one chart
 */
export function why(study, width) {
  const { closeUp, shapes, question } = study;
  const isNearest = JSON.stringify(closeUp) !== JSON.stringify(question);
  const bars = `The bars are measured over all ${study.grid.pairs} pairs of hashes, and are red where the test fails.`;
  return h(
    "section.why",
    null,
    h("h2", null, "Why: chance against two limits"),
    paragraph(
      `These charts are for ${valuesOf(closeUp)}` +
        `${isNearest ? ", the nearest point that this site has runs for" : ""}. ` +
        "The dashed line is the formula. " +
        (study.measured(closeUp).length ? `${bars} ` : "") +
        (closeUp.splits > 1 ? LAST_SPLIT : ""),
    ),
    h(
      ".columns",
      null,
      shapes && testsOf(shapes, closeUp).map((test) => testColumn(study, shapes, test, width)),
    ),
    shapes && ratio(shapes, closeUp),
  );
}

/**
 * @param {Shapes} shapes
 * @param {Question} question
 * @returns {Test[]}
 */
function testsOf({ colors, tolerance, least, most }, { maxDegree, bins, splits }) {
  const parts = bins ** splits;
  const each = splits > 1 ? " in each split" : "";
  return [
    {
      key: "counts",
      title: "Too little slack",
      axis: "Slack, cnt",
      of: "Vertices",
      limit: least,
      limitText: `needs ${num(least)}`,
      lowIsBad: true,
      text:
        "A vertex's slack, which the paper calls cnt, is the size of its palette minus its rivals. A " +
        "rival is an uncolored neighbor in the same bin, or a neighbor whose color is in the palette. " +
        `There are K = ${num(colors)} colors, so a vertex of degree Δ can expect a slack of ` +
        `(${num(colors)} − ${num(maxDegree)})/${num(parts)} = ${num((colors - maxDegree) / parts)}. ` +
        `The paper lets that fall short by 1/log₂ Δ = ${percent(tolerance)}${each}, so the slack must ` +
        `reach ${num(least)}.`,
    },
    {
      key: "sizes",
      title: "Palette too large",
      axis: "Colors in a bin's palette",
      of: "Palettes",
      limit: most + 1,
      limitText: `at most ${num(most)}`,
      lowIsBad: false,
      text:
        "After the last split, each vertex stores a list of its palette's colors, so a " +
        `palette must be short. A fair share is ${num(colors)}/${num(parts)} = ${num(colors / parts)} ` +
        `colors. The paper allows ${percent(tolerance)} more${each}, so at most ${num(most)}. If a ` +
        "palette is larger, every vertex in that bin turns bad, whatever its degree. That is why " +
        "even the graph with hubs loses vertices.",
    },
  ];
}

/**
 * @param {Study} study
 * @param {Shapes} shapes
 * @param {Test} test
 * @param {number} width
 */
function testColumn(study, shapes, test, width) {
  const predicted = shapes[test.key];
  if (!predicted) return paragraph(`${test.title}: next to no vertex is left for this split.`);
  const tallies = study.measured(study.closeUp).flatMap((run) => run[test.key] ?? []);
  /** @param {number} below the share under the limit */
  const failing = (below) => percent(test.lowIsBad ? below : 1 - below);
  const measured = tallies.length
    ? `, and ${failing(shareBelow(tallies, test.limit))} did in the runs`
    : "";
  const verdict = `By the formula ${failing(predicted.below)} fail this test${measured}.`;
  const words = {
    title: test.title,
    file: test.title.toLowerCase().replaceAll(" ", "-"),
    legend: `For ${valuesOf(study.closeUp)}. Bars: measured. Dashed: the formula. ${verdict}`,
  };
  return h(
    "div",
    { "data-test": test.key },
    histogram(test, predicted, tallies, width, words),
    h("p", null, unbroken(test.text), " ", h("b", null, verdict)),
  );
}

/**
 * @param {Tally[]} tallies
 * @param {number} value
 */
function shareBelow(tallies, value) {
  const below = tallies.map(({ least, times }) => sum(times.slice(0, Math.max(0, value - least))));
  return sum(below) / sum(tallies.map(({ times }) => sum(times)));
}

/**
 * @param {Test} test
 * @param {Histogram} predicted
 * @param {Tally[]} tallies
 * @param {number} width
 * @param {Parameters<Chart["figure"]>[0]} words
 */
function histogram(test, predicted, tallies, width, words) {
  const { shares } = predicted;
  // A whole number sits in the middle of its place on the axis, so a bar starts half a step before.
  const edge = (/** @type {number} */ bar) => predicted.start + bar * predicted.width - 0.5;
  // The outer bars also take what lies beyond them, so that no measurement is hidden.
  const below = range(shares.length + 1).map((bar) =>
    bar === 0 ? 0 : bar === shares.length ? 1 : shareBelow(tallies, edge(bar) + 0.5),
  );
  const bars = tallies.length ? shares.map((_, bar) => below[bar + 1] - below[bar]) : [];
  const top = 1.08 * Math.max(...shares, ...bars);
  const [from, to] = [edge(0), edge(shares.length)];
  const chart = new Chart(
    { width, height: 250, right: 24 },
    {
      name: test.axis,
      from,
      to,
      ticks: ticks(from, to, width / (to > 1e5 ? 150 : 70), 1),
      label: num,
    },
    { name: test.of, from: 0, to: top, ticks: ticks(0, top, 4, 0.01), label: percent },
  );
  const limit = test.limit - 0.5;
  const side = chart.x(limit) > width - 130 ? -1 : 1;
  return chart.figure(words, [
    bars.map((share, bar) =>
      h("rect.bar", {
        x: chart.x(edge(bar)) + 0.5,
        y: chart.y(share),
        width: chart.x(edge(bar + 1)) - chart.x(edge(bar)) - 1,
        height: chart.y(0) - chart.y(share),
        fill: edge(bar) < limit === test.lowIsBad ? DANGER : QUIET,
      }),
    ),
    chart.line(
      shares.map((share, bar) => [edge(bar + 0.5), share]),
      { stroke: "currentColor", "stroke-width": 2, "stroke-dasharray": DASHED },
    ),
    chart.line(
      [
        [limit, 0],
        [limit, top],
      ],
      { stroke: DANGER, "stroke-width": 2 },
    ),
    label(chart.x(limit) + 5 * side, chart.box.top + 6, test.limitText, {
      "font-weight": 700,
      "text-anchor": side > 0 ? "start" : "end",
    }),
  ]);
}

/**
 * Round numbers between two ends.
 * @param {number} from
 * @param {number} to
 * @param {number} most about how many there is room for
 * @param {number} finest step
 */
function ticks(from, to, most, finest) {
  const rough = Math.max(finest, (to - from) / most);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((times) => times * unit >= rough) ?? 10);
  const first = Math.ceil(from / step);
  return range(Math.floor(to / step) - first + 1).map((index) => (first + index) * step + 0);
}
