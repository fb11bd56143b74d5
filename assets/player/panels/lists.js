/** List coloring: each list shrinking, then the greedy picks. */
import { h } from "../dom.js";
import { num, where } from "../numbers.js";
import { BAD, hasTable, palettes, spotlight, storedSoFar } from "../replay/bins.js";
import { labelled, some, vertexToken } from "../tokens.js";
import { roster } from "./roster.js";
import { listTokens, vertexTable, whileListing } from "./table.js";

/** @import { Frame, ListPass } from "../types.js" */

/**
 * @param {Frame<ListPass>} frame
 * @param {string} [legend] more for the caption
 */
export function listPanel(frame, legend) {
  const { bins, colored } = frame.pass;
  const stored = storedSoFar(frame);
  const bad = where(bins.binOf, (bin) => bin === BAD);
  const longest = Math.max(...palettes(bins).map((palette) => palette.length));
  const wide = longest > 8;
  const short = frame.run.trace.labels.every((label) => label.length <= 3);
  const large =
    short && (longest <= 4 ? colored.length <= 12 : longest <= 14 && colored.length <= 6);

  /** @param {number} vertex */
  const list = (vertex) => listTokens(frame, vertex, wide ? 16 : 8);
  /** @param {number} index */
  const edge = (index) =>
    h(
      "span.stored",
      null,
      vertexToken(frame, stored[index].u),
      h("i"),
      vertexToken(frame, stored[index].v),
    );
  const edges = labelled(`Stored edges: ${num(stored.length)}`, some([...stored.keys()], 8, edge));
  if (hasTable(frame))
    return [vertexTable(frame, whileListing(frame)), h(".card.bottom", null, edges)];
  return [
    h("p.caption", null, "Each vertex's list. Hollow: a neighbor has it.", legend),
    roster(
      frame,
      {
        perPage: wide ? 9 : 18,
        holding: spotlight(frame),
        wide: wide || (large && longest > 4),
        large,
      },
      list,
    ),
    h(
      ".card.bottom",
      null,
      edges,
      bad.length > 0 &&
        labelled(
          `⚠ Bad, waiting: ${num(bad.length)}`,
          some(bad, 10, (v) => vertexToken(frame, v, { class: "bad" })),
        ),
    ),
  ];
}
