/** The summary as a sheet of its own, which takes the place of the page on paper. */
import { h, patch } from "../dom.js";
import { inline } from "./prose.js";

/** @import { Tree } from "./types.js" */

/** The sheet stands outside the course's shadow root, where its style sheets do not reach. */
const RULES = `
.detcolor-sheet { display: none }
@media print {
  @page { margin: 16mm 20mm }
  html, body { height: auto !important; overflow: visible !important; background: white !important }
  body > :not(.detcolor-sheet) { display: none !important }
  .detcolor-sheet { display: block; color: black; font: 10.5pt / 1.3 Georgia, serif }
  .detcolor-sheet h1 { margin: 0 0 4pt; font-size: 18pt }
  .detcolor-sheet ol { padding-left: 20pt; list-style: decimal }
  .detcolor-sheet :is(p, ol, li) { margin: 7pt 0; font: inherit }
  .detcolor-sheet b { display: block }
}`;

/**
 * @param {HTMLElement} sheet
 * @param {Record<string, Tree[]> | null} points each a question and its answer; none to print the page
 */
export function drawSheet(sheet, points) {
  sheet.className = "detcolor-sheet";
  const items = Object.values(points ?? {}).map(([question, answer]) =>
    h("li", null, h("b", null, inline(question)), inline(answer)),
  );
  patch(
    sheet,
    points && [
      h("style", null, RULES),
      h("h1", null, "Coloring a stream in √log Δ passes"),
      h(
        "p",
        null,
        "The deterministic algorithm of Chechik, Chen and Zhang (2026), in ten questions. The graph has n vertices, each with at most Δ neighbors. The palette has K = (1 + η)Δ colors. U is the set of uncolored vertices, and p is a prime near K. A split cuts each bin into M parts, and cnt is the slack that a vertex is sure of.",
      ),
      h("ol", null, items),
    ],
  );
}
