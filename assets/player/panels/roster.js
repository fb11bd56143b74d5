/** A row for each vertex in a bin, a page at a time. */
import { h, when } from "../dom.js";
import { num } from "../numbers.js";
import { inBins, partNamesOf } from "../replay/bins.js";
import { activeVertices } from "../replay/looks.js";
import { binTag, vertexToken } from "../tokens.js";

/** @import { Content } from "../dom.js" */
/** @import { Frame, ListPass, PrunePass } from "../types.js" */

/**
 * A vertex with its bin, once there has been a split.
 * @param {Frame<PrunePass | ListPass>} frame
 * @param {number} vertex
 */
export function nameAndBin(frame, vertex) {
  const { paths, binOf } = frame.pass.bins;
  const path = paths[binOf[vertex]];
  return [vertexToken(frame, vertex), path.length > 0 && binTag(path, partNamesOf(frame))];
}

/**
 * @param {Frame<PrunePass | ListPass>} frame
 * @param {{perPage: number, holding: number, wide: boolean, large: boolean}} page
 * @param {(vertex: number) => Content} draw
 */
export function roster(frame, { perPage, holding, wide, large }, draw) {
  const { pass } = frame;
  const { binOf } = pass.bins;
  const all = inBins(pass.bins).sort((a, b) => binOf[a] - binOf[b]);
  const start = perPage * Math.floor(Math.max(0, all.indexOf(holding)) / perPage);
  const page = all.slice(start, start + perPage);
  const touched = activeVertices(frame);
  return [
    h(
      ".roster",
      { class: when({ wide, large }) },
      page.map((vertex) =>
        h(
          ".row",
          { class: when({ active: touched.includes(vertex) }) },
          nameAndBin(frame, vertex),
          h(".tokens", null, draw(vertex)),
        ),
      ),
    ),
    all.length > page.length &&
      h(
        "p.note",
        null,
        `${page.length} of ${num(all.length)} vertices shown. `,
        h("span.hint", null, "Click one in the graph to bring it up."),
      ),
  ];
}
