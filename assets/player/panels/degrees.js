/** Pass 1: a counter per vertex, then Δ and the palette. */
import { h } from "../dom.js";
import { counted, range } from "../numbers.js";
import { degreesSoFar } from "../replay/preprocessing.js";
import { say, some, swatch, sym } from "../tokens.js";
import { bars } from "./bars.js";

/** @import { DegreePass, Frame } from "../types.js" */

/** @param {Frame<DegreePass>} frame */
export function degreePanel(frame) {
  const { run, edge, reached } = frame;
  const { maxDegree, paletteSize } = run.trace;
  const degrees = degreesSoFar(frame);
  return [
    h("p.caption", null, "One counter for each vertex: how many of its edges have gone by."),
    bars({
      values: degrees,
      top: maxDegree * 1.2,
      keep: "highest",
      ref: (vertex) => `vertex:${vertex}`,
      label: (vertex) => run.names.short[vertex],
      isActive: (vertex) => vertex === edge?.u || vertex === edge?.v,
      isChosen: (vertex) => reached("maximum") && vertex === degrees.indexOf(maxDegree),
      line: reached("maximum") ? { value: maxDegree, label: `Δ = ${maxDegree}` } : null,
    }),
    h(
      ".card.palette",
      null,
      reached("palette")
        ? [
            h("p.caption", null, say`The palette: ${sym("K")} = ${counted(paletteSize, "color")}`),
            h(
              ".tokens.large.arriving",
              null,
              some(range(paletteSize), 36, (color) => swatch(color)),
            ),
          ]
        : h("p.note", null, "The palette comes once the largest degree is known."),
    ),
  ];
}
