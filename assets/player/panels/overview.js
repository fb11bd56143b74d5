/** What the first step shows, while memory is still empty: the plan of the run. */
import { h } from "../dom.js";
import { counted } from "../numbers.js";
import { PHASES } from "../phases.js";

/** @import { Frame } from "../types.js" */

/** @param {Frame} frame */
export function overviewPanel({ run }) {
  const rows = Object.entries(PHASES).map(([phase, { name, does }]) => {
    const passes = run.trace.passes.filter((pass) => pass.phase === phase).length;
    const share = passes ? counted(passes, "pass", "passes") : "not needed in this run";
    return h(
      "li",
      { class: phase },
      h("b", null, name),
      " ",
      h("span.note", null, share),
      h("p", null, does),
    );
  });
  return [
    h(
      "p",
      null,
      "The algorithm is made for graphs too large to store. It keeps a few numbers for each vertex and reads the edges again and again. This panel will show what it keeps.",
    ),
    h("ol.overview", null, rows),
    h(
      "p.note.hint",
      null,
      "Press Play, or End of pass to go pass by pass. Hover over anything to see what it means.",
    ),
  ];
}
