/** Memory to scale. Each rectangle has a row for each vertex, and its area is its words. */
import { h, when } from "../dom.js";
import { counted, num, sum } from "../numbers.js";
import { mark } from "../tokens.js";
import { edgesInside, goalOf, isSplit, knowsPalette, verticesInBins } from "./shot.js";

/** @import { Content } from "../dom.js" */
/** @import { Shot } from "./types.js" */

/**
 * So many words beside the graph's: "1/47", "43%" or "1.6×".
 * @param {number} words
 * @param {number} whole
 */
export function shareText(words, whole) {
  if (whole >= 3 * words) return `1/${num(Math.round(whole / words))}`;
  if (whole > words) return `${Math.round((100 * words) / whole)}%`;
  return `${num(Number((words / whole).toPrecision(2)))}×`;
}

/**
 * The rectangles' sides, as shares of their boxes. They are CSS variables, so that they can glide.
 * @param {Shot} shot
 * @returns {Record<string, number>}
 */
export function memorySides(shot) {
  const { picture, pass, layout } = shot;
  const { n, m, paletteSize, result } = picture;
  const unit = Math.max(1, n * paletteSize, 2 * m, result.peakWords);
  const rows = knowsPalette(shot) ? verticesInBins(layout) : 0;
  return {
    "--graph": (2 * m) / unit,
    "--all-lists": knowsPalette(shot) ? (n * paletteSize) / unit : 0,
    "--lists": rows && (n * layout.lists) / rows / unit,
    "--goal": (n * (goalOf(shot) ?? 0)) / unit,
    "--rows": rows / (n || 1),
    "--held": (shot.reached("result") ? result.peakWords : sum(Object.values(pass.words))) / unit,
  };
}

/** @param {Shot} shot */
export function memoryNote({ picture: { result, m } }) {
  return result.peakWords < 2 * m
    ? "area is words"
    : "a saving takes a larger, denser graph or leaner settings";
}

/**
 * @param {Shot} shot
 * @returns {Content}
 */
export function memoryPanel(shot) {
  const { picture, pass, layout, reached } = shot;
  const { n, m, result } = picture;
  const held = reached("result") ? result.peakWords : sum(Object.values(pass.words));
  const [rows, known] = [verticesInBins(layout), knowsPalette(shot)];
  const mean = `${isSplit(layout) ? "~" : ""}${num(Math.round(layout.lists / (rows || 1)))}`;
  const writes = (pass.kind === "lists" || pass.kind === "last") && !reached("done");
  const goal = goalOf(shot);
  const aim = mark(
    "goal",
    `The goal: palettes of at most ${counted(goal ?? 0, "color")}`,
    "The call splits until its palettes are sure to be this small. Memory is shared among the uncolored vertices, so unless the size is set, fewer of them get more each.",
  );
  const parts = Object.entries(pass.words).map(([purpose, words]) => `${purpose} ${num(words)}`);
  const columns = [
    {
      id: "graph",
      name: "The whole graph",
      words: 2 * m,
      text: `Two words for each of its ${counted(m, "edge")}. Each rectangle has a row for each vertex, so its width is the words for each vertex.`,
    },
    {
      id: "lists",
      name: writes ? "Lists, before packing" : "Lists, if made now",
      words: known ? layout.lists : null,
      over: known && rows > 0 && `${counted(rows, "list")} of ${mean}`,
      line: goal !== null && h("span.goal", aim, h("span", null, `goal: ${num(goal)}`)),
      text: known
        ? `A word for each color in the palette of each of ${num(rows)} vertices, as the paper counts. The dashed outline is all vertices with all colors. This program packs them as bits, into about ${counted(Math.ceil(layout.lists / 32), "word")}${picture.settings.measured ? " or fewer" : ""}. The ${counted(edgesInside(layout), "edge")} that could clash would be stored too, in ${picture.settings.measured ? "a word each or as bits" : "two words each"}.`
        : "A list of free colors for each vertex. Their length is known once this pass has ended.",
    },
    {
      id: "held",
      name: reached("result") ? "Held at the peak" : "Held in this pass",
      words: held,
      over: m > 0 && [
        h("b", null, shareText(held, 2 * m)),
        held >= 2 * m ? " the graph" : " of the graph",
      ],
      text: reached("result")
        ? `The most that the algorithm's arrays took at once: ${num(held / (n || 1))} words for each vertex.`
        : `The algorithm's arrays at their fullest: ${parts.join(", ")}. The peak of the run is ${num(result.peakWords)}.`,
    },
  ];
  return columns.map(({ id, name, words, over, line, text }) =>
    h(
      `.store.of-${id}`,
      {
        ...mark(id, name, text),
        class: when({ costly: held >= 2 * m, wide: memorySides(shot)["--held"] > 0.45 }),
      },
      h(".area", null, h("i.outline"), h("i.filled"), line, over && h("span.over", null, over)),
      h("span.note", null, name),
      h("b", null, words === null ? "?" : counted(words, "word")),
    ),
  );
}
