/** ColorExtend in ten lines. */
import { h, when } from "../../dom.js";

/** @import { Content } from "../../dom.js" */

const T = h("sup", null, "t");
/** Lines 3 to 9 are the body of the loop. */
const LOOP = [3, 9];

/** @type {Content[]} */
const LINES = [
  "Put all of U and all K colors in one bin. Nothing is pruned.",
  "For t = 1, 2, 3, …:",
  [
    ["lower = (K − Δ)·((1 − 1/log Δ)/M)", T, ", "],
    h("span.whole", null, "upper = K·((1 + 1/log Δ)/M)", T),
  ],
  [h("b", null, "Pass:"), " each v runs Misra–Gries, and prunes the colors in its slots."],
  "Take new pairs. For each, cnt = how many of v’s usable colors h₂ sends to part h₁(v).",
  [
    h("b", null, "Pass:"),
    " subtract 1 for each neighbor that has such a color, and for each neighbor u in v’s bin with h₁(u) = h₁(v).",
  ],
  "v is bad if cnt < lower, or if its new bin has more than upper colors.",
  "Split every bin by the pair with the fewest bad vertices. Drop those vertices.",
  "If upper ≤ goal, stop splitting.",
  [h("b", null, "Pass:"), " store each good v’s list and rivals. Then color them greedily."],
];

/** @param {number[]} active the numbers of the lines to mark */
export function pseudocode(active) {
  const lines = LINES.map((text, index) => {
    const number = index + 1;
    const state = when({
      active: active.includes(number),
      inner: number >= LOOP[0] && number <= LOOP[1],
    });
    return h("li", { class: state }, h("span.note", null, number), h("span", null, text));
  });
  return h("ol.pseudocode", { key: "pseudocode", "aria-label": "ColorExtend" }, lines);
}
