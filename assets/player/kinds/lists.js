/** The two passes that store lists and color greedily: the end of a call, and of the run. */
import { listCloseup } from "../big/closeups.js";
import { counted } from "../numbers.js";
import { listPanel } from "../panels/lists.js";
import { listOf, storedSoFar, vertexBin } from "../replay/bins.js";
import { showBins } from "../replay/looks.js";
import { colorList, soFar } from "../story/biography.js";
import { largeListSentence, lastSentence, listSentence } from "../story/extend.js";
import { say, swatch, sym } from "../tokens.js";

/** @import { ListPass } from "../types.js" */
/** @import { Kind } from "./types.js" */

const python = "list_coloring";

/**
 * @param {string} line on which greedy picks
 * @returns {Kind<ListPass>["moments"]}
 */
function momentsOn(line) {
  return { ready: {}, pick: { line, colors: "next", repeats: true }, done: { line } };
}

/** @type {Kind<ListPass>} */
export const LISTS = {
  short: "lists",
  title: () => "List coloring",
  pseudocode: [
    { id: "lists", depth: 2, python, text: "store the lists, and the edges inside bins" },
    { id: "greedy", depth: 2, python, text: "color each bin greedily" },
  ],
  line: "lists",
  moments: momentsOn("greedy"),
  sentence: listSentence,
  largeSentence: largeListSentence,
  panel: (frame) => listPanel(frame, " Struck: pruned."),
  closeup: listCloseup,
  looks: showBins,
  markedEdges: (frame) => ({
    style: "stored",
    edges: frame.reached("result") ? [] : storedSoFar(frame),
  }),
  biography(frame, vertex) {
    if (frame.pass.bins.binOf[vertex] < 0) return null;
    const { free, neighbors } = listOf(frame, vertex);
    const color = frame.colors[vertex];
    return say`List${soFar(frame)}: ${colorList(free)} with
      ${counted(neighbors.length, "stored neighbor")}. ${color >= 0 && say`Takes ${swatch(color)}`}`;
  },
  largeBiography: ({ at, reached }, { color, coloredIn }) =>
    coloredIn === at.pass && reached("done") && say`Takes ${swatch(color)} from its list.`,
  binOf: ({ pass }, vertex) => vertexBin(pass.bins, vertex),
};

/** @type {Kind<ListPass>} */
export const LAST = {
  ...LISTS,
  title: () => "The last pass",
  pseudocode: [
    { id: "last", depth: 0, python, text: say`store the lists and edges of ${sym("U")}` },
    { id: "finish", depth: 0, python, text: say`color ${sym("U")} greedily` },
  ],
  line: "last",
  moments: momentsOn("finish"),
  sentence: lastSentence,
  panel: listPanel,
};
