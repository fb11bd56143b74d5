/** The verified result. */
import { h } from "../dom.js";
import { num, range, where } from "../numbers.js";
import { some, swatch } from "../tokens.js";

/** @import { Frame } from "../types.js" */

/** @param {Frame} frame */
export function resultPanel({ run, colors }) {
  const { result, paletteSize, passes } = run.trace;
  const sizes = range(paletteSize).fill(0);
  for (const color of colors) sizes[color]++;
  /** @type {(value: string, name: string) => ReturnType<typeof h>} */
  const figure = (value, name) => h(".figure", null, h("b", null, value), name);
  return [
    h(
      "p.stamp",
      { class: result.proper ? "passed" : "failed" },
      result.proper ? "✓ Verified: a proper coloring" : "⚠ The coloring is not proper",
    ),
    h(
      ".figures",
      null,
      figure(num(passes.length), "passes"),
      figure(`${num(result.colorsUsed)} of ${num(paletteSize)}`, "colors used"),
      figure(num(result.peakWords), "words at the peak"),
    ),
    h("p.caption", null, "Vertices of each color"),
    h(
      ".tokens",
      null,
      some(where(sizes, Boolean), 24, (color) =>
        h("span.slot", null, swatch(color), `×${sizes[color]}`),
      ),
    ),
    h(
      "p.note",
      null,
      "The algorithm saves memory, not colors: this graph may need far fewer. ",
      result.peakWords > 2 * run.m &&
        `And at this size even storing it whole, in ${num(2 * run.m)} words, is cheaper. Memory is saved on large, dense graphs.`,
    ),
    h(
      "button.primary.download",
      { type: "button", "data-act": "saveColors" },
      "Download the coloring (CSV)",
    ),
  ];
}
