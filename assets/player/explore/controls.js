/** The sliders, and the choice of graph. `data-sets` names the value of the question that each sets. */
import { h } from "../dom.js";
import { num } from "../numbers.js";
import { canCompute, KINDS, kindsOf, LEVELS, nearest, splitCounts } from "./question.js";
import { percent } from "./wording.js";

/** @import { Content } from "../dom.js" */
/** @import { Study } from "./study.js" */
/** @import { Question } from "./types.js" */

/**
 * A slider over a list of values. Its `data-shows` is the position that it should have.
 * @param {keyof Question} sets
 * @param {string} name
 * @param {number[]} stops
 * @param {number} value
 * @param {{text?: string, shown?: Content, disabled?: boolean}} [more] `shown` replaces the text
 */
function slider(sets, name, stops, value, { text = num(value), shown, disabled } = {}) {
  return h(
    ".control",
    { key: sets },
    h(".name", null, h("span", null, name), shown ?? h("b", null, text)),
    h("input", {
      type: "range",
      max: stops.length - 1,
      disabled,
      "aria-label": name,
      "aria-valuetext": text,
      "data-sets": sets,
      "data-stops": stops.join(),
      "data-shows": stops.indexOf(nearest(stops, value)),
    }),
  );
}

/** @param {Question} question */
export function levelSlider({ level }) {
  return slider("level", "The highest rate that you accept", LEVELS, level, {
    text: percent(level),
  });
}

/** @param {Study} study */
export function controls({ question, grid }) {
  const isOwn = question.kind === "own";
  const typed = h("input.typed", {
    inputmode: "numeric",
    "aria-label": "Type any maximum degree Δ",
    "data-sets": "maxDegree",
    "data-shows": num(question.maxDegree),
  });
  return h(
    ".controls",
    null,
    slider("eta", "Spare colors η", grid.etas, question.eta),
    slider("bins", "Bins M", grid.bins, question.bins),
    slider("maxDegree", "Maximum degree Δ", grid.degrees, question.maxDegree, {
      shown: isOwn || !canCompute(grid) ? undefined : typed,
      disabled: isOwn,
    }),
    slider("splits", "Splits", splitCounts(grid), question.splits),
    h(
      ".kinds",
      { key: "kind", role: "group", "aria-label": "Kind of graph" },
      kindsOf(grid).map((kind) =>
        h(
          "button",
          { type: "button", "data-choose": kind, "aria-pressed": `${kind === question.kind}` },
          KINDS[kind].name,
        ),
      ),
    ),
  );
}
