/** The words around the matrix, and unseen boxes over it that explain each region. */
import { h } from "../dom.js";
import { counted, num, vertices } from "../numbers.js";
import { mark } from "../tokens.js";
import { prunedBy } from "./followed.js";
import { unpack } from "./geometry.js";
import { edgesInside, isSplit, knowsPalette, verticesInBins } from "./shot.js";

/** @import { Attributes } from "../dom.js" */
/** @import { Geometry, Span } from "./geometry.js" */
/** @import { Shot } from "./types.js" */

/** @param {Shot} shot */
export function headline({ picture, layout, reached }) {
  const edges = h("b", null, counted(edgesInside(layout), "edge"));
  if (reached("result")) return [h("b", null, counted(picture.m, "edge")), ", all ends colored"];
  if (isSplit(layout)) return [edges, ` inside ${counted(layout.bins, "bin")}`];
  return [edges, ` among ${num(layout.uncolored)} uncolored`];
}

/**
 * @param {Shot} shot
 * @param {Geometry} geometry
 */
export function footnote({ picture, pass, read, moment, at }, { level }) {
  const { share } = picture.levels[level];
  const percent = num(Number((100 * share).toPrecision(2)));
  const where = level > 0 && picture.levels[0].share < 1 ? " in the zoom" : "";
  const drawn =
    share < 1 ? `Drawn: a fixed ${percent}% sample${where}` : `Two dots for each edge${where}`;
  const about =
    "An edge is a dot in the row of one end and the column of the other, and again the other way round. Only the drawing uses a sample: every number is counted on the whole graph, in reads that are not the algorithm's passes.";
  const reading = at.step > 0 && !moment;
  const marked = pass.kind === "clash" ? unpack(pass.marks).length / 3 : 0;
  return [
    h("span", mark("sample", "The dots", about), drawn),
    reading &&
      h(
        "span.reading",
        mark("stream", "The stream", "A pass reads every edge once. The latest glow."),
        `${num(read)} of ${num(picture.m)} read`,
      ),
    moment &&
      pass.kind === "clash" &&
      h(
        "span.clashes",
        mark(
          "clashes",
          counted(pass.clashes, "clash", "clashes"),
          `Edges whose ends propose, or have, the same color. ${marked < pass.clashes ? `${num(marked)} of them are` : "Each is"} marked ✕.`,
        ),
        `✕ ${counted(pass.clashes, "clash", "clashes")}`,
      ),
  ];
}

/**
 * @param {Span} across
 * @param {Span} down
 * @param {Attributes} attributes
 */
function region(across, down, attributes) {
  /** @type {(share: number) => string} */
  const percent = (share) => `${(100 * share).toFixed(2)}%`;
  const style = `left:${percent(across.from)};width:${percent(across.to - across.from)};top:${percent(down.from)};height:${percent(down.to - down.from)}`;
  return h("i", { ...attributes, style });
}

/**
 * @param {Shot} shot
 * @param {Geometry} geometry
 */
export function regions(shot, { blocks, bad, badStrip, squeezed }) {
  const { picture, layout } = shot;
  const [all, waiting] = [1, bad.to].map((to) => ({ from: 0, to }));
  const [badVertices, badColors, badEdges] = layout.bad;
  const done = picture.n - layout.uncolored;
  const bins = blocks.map((block) => ({ block, about: aboutBlock(shot, block) }));
  const colored = mark(
    "colored",
    vertices(done, "colored"),
    `${counted(picture.m - layout.among, "edge has", "edges have")} a colored end. Such an edge only rules out one color for its other end, and is never stored.${squeezed ? " The rows outside the zoom are squeezed." : ""}`,
  );
  const between = mark(
    "between",
    `${counted(layout.among - edgesInside(layout) - badEdges, "edge")} between bins`,
    "Their ends pick from palettes that share no color, or one end is bad and waits. Either way they cannot clash in this call.",
  );
  const aboutBad = mark(
    "bad",
    vertices(badVertices, "bad"),
    `A split left them too little slack or too large a palette. They wait, with ${counted(badEdges, "edge")} among them, and are what this call leaves uncolored.`,
  );
  const aboutBadColors = mark(
    "badColors",
    `${counted(badColors, "color")} set aside`,
    "Their palettes came out too large, so this call does not use them.",
  );
  const pruned =
    prunedBy(shot).length > 0 ? " A red stroke is a color that the followed vertex pruned." : "";
  const palette = knowsPalette(shot)
    ? `The ${counted(picture.paletteSize, "color")} allowed, sorted by bin.${picture.stripes.length < picture.paletteSize ? ` ${num(picture.stripes.length)} of them are drawn.` : ""}${pruned}`
    : "Its size follows from the largest degree, which this pass finds.";
  return [
    h(
      ".square",
      null,
      done > 0 && region(all, all, colored),
      isSplit(layout) && region(waiting, waiting, between),
      bins.map(({ block, about }) => block.vertices > 0 && region(block.rows, block.rows, about)),
      badVertices > 0 && [region(waiting, bad, aboutBad), region(bad, waiting, aboutBad)],
    ),
    h(
      ".strip",
      null,
      region({ from: 0, to: 1.8 }, all, mark("palette", "The palette", palette)),
      isSplit(layout) && bins.map(({ block, about }) => region(all, block.strip, about)),
      badColors > 0 && region(all, badStrip, aboutBadColors),
    ),
  ];
}

/**
 * @param {Shot} shot
 * @param {Geometry["blocks"][number]} block
 */
function aboutBlock({ layout }, { name, vertices: size, colors, edges }) {
  if (!name) {
    const text = `The ${counted(edges, "edge")} among them could still clash. Click a row to follow a vertex near it.`;
    return mark("uncolored", vertices(size, "uncolored"), text);
  }
  const title =
    layout.perBlock > 1 ? `Up to ${layout.perBlock} bins from ${name} on` : `Bin ${name}`;
  const text = `${vertices(size)}, ${counted(colors, "color")} of its own, and ${counted(edges, "edge")} inside.`;
  return { ...mark("", title, text), "data-ref": `bin:${name}` };
}

/**
 * The matrix in words, for a screen reader.
 * @param {Shot} shot
 */
export function description({ picture, layout }) {
  const waiting = isSplit(layout)
    ? `${vertices(verticesInBins(layout))} in ${counted(layout.bins, "bin")} with ${counted(edgesInside(layout), "edge")} inside, ${num(layout.bad[0])} bad`
    : `${vertices(layout.uncolored, "uncolored")} with ${counted(layout.among, "edge")} among them`;
  return `The adjacency matrix: ${waiting}, and ${num(picture.n - layout.uncolored)} colored.`;
}
