/** The ratio of margin to noise, which says in one line what η, M, Δ and the degrees each do. */
import { h } from "../dom.js";
import { num } from "../numbers.js";
import { paragraph, unbroken } from "./wording.js";

/** @import { Question, Shapes } from "./types.js" */

const EFFECTS = {
  "A larger η":
    "widens the margin in proportion, and adds only a little noise. That matters most for a " +
    "vertex whose degree is near Δ, because such a vertex has no other margin.",
  "A larger M":
    "lowers the ratio like 1/√M. A bin gets 1/M of the margin, but its noise shrinks more " +
    "slowly, just as a small poll is further off than a large one.",
  "A larger Δ":
    "raises the ratio, but slowly. The margin grows almost like Δ, and the noise like √Δ. To " +
    "afford four times the bins, you need more than four times the degree.",
  "A degree below Δ":
    "adds Δ − d to the margin, which soon outweighs what η adds. So in a graph with a few hubs " +
    "nearly every vertex has enough slack, and it is the palette test that makes vertices bad.",
  "A further split":
    "cuts each bin into M parts again, and tests the vertices that are still good. The losses add " +
    "up. Each split loosens both limits a little, but once the bins are small, chance wins.",
};

/**
 * @param {string} top
 * @param {string} bottom
 */
function fraction(top, bottom) {
  const parts = [
    h("span", null, top),
    h("span.over", null, " divided by "),
    h("span", null, bottom),
  ];
  return h("span.fraction", null, parts);
}

/**
 * @param {Shapes} shapes
 * @param {Question} question
 */
export function ratio({ colors, margin, noise }, { maxDegree, eta, bins }) {
  const derivation = [
    paragraph(
      "Take a vertex of degree d in the first split. Its margin is the slack that it can expect, " +
        "minus the slack that it needs: (Δ − d + ηΔ/log₂ Δ)/M. The noise is how far chance " +
        "typically moves its slack: a standard deviation of about √(K(M − 1))/M.",
    ),
    paragraph(
      `For d = Δ the margin is ${num(margin / bins)} and the noise ${num(noise / bins)}. ` +
        "Only their ratio counts:",
    ),
    h(
      "p.formula",
      null,
      fraction("margin", "noise"),
      " ≈ ",
      fraction("Δ − d + ηΔ/log₂ Δ", "√(K(M − 1))"),
      " = ",
      fraction(
        `0 + ${eta} × ${num(maxDegree)}/${num(Math.log2(maxDegree))}`,
        `√(${num(colors)} × ${bins - 1})`,
      ),
      h("span", null, " = ", h("b", null, num(margin / noise))),
    ),
    paragraph(
      "At a ratio of 0, half of such vertices get too little slack. At 1 about a sixth do, and at " +
        "2 about one in forty.",
    ),
    paragraph(
      "The palette test has a ratio of its own, √(K/(M − 1))/log₂ Δ. It follows M and Δ in the " +
        "same way, but it ignores the degrees and gains only a little from η.",
    ),
    paragraph(
      "The curves wobble because both limits are rounded to whole numbers. A slightly larger η or " +
        "M can move a limit by one, and in a small bin that is a large step.",
    ),
  ];
  const effects = Object.entries(EFFECTS).map(([name, text]) =>
    h("p", null, h("b", null, name), " ", unbroken(text)),
  );
  return h(
    "section.ratio",
    null,
    h("h2", null, "One ratio shows what each value does"),
    h(".columns", null, h("div", null, derivation), h(".effects", null, effects)),
  );
}
