/** One row for each kind of pass: its names, its sentences and its memory panel. */
import { clashPanel } from "./panels/clash.js";
import { countPanel } from "./panels/count.js";
import { degreePanel } from "./panels/degrees.js";
import { listPanel } from "./panels/lists.js";
import { overviewPanel } from "./panels/overview.js";
import { prunePanel } from "./panels/prune.js";
import { resultPanel } from "./panels/result.js";
import { searchPanel } from "./panels/search.js";
import { countSentence, listSentence, pruneSentence, resultSentence } from "./story/extend.js";
import { clashSentence, degreeSentence, searchSentence } from "./story/preprocessing.js";
import { say, vertexToken } from "./tokens.js";

/** @import { Content } from "./dom.js" */
/** @import { Frame, Pass } from "./types.js" */

/**
 * @template {Pass} P
 * @typedef {{short: string, title: string, sentence: (frame: Frame<P>) => Content, panel: (frame: Frame<P>) => Content}} Kind
 */

/** @type {{[K in Pass["kind"]]: Kind<Extract<Pass, {kind: K}>>}} */
export const KINDS = {
  degrees: {
    short: "degrees",
    title: "Counting degrees",
    sentence: degreeSentence,
    panel: degreePanel,
  },
  search: {
    short: "search",
    title: "Searching for a hash",
    sentence: searchSentence,
    panel: searchPanel,
  },
  clash: {
    short: "clashes",
    title: "Checking for clashes",
    sentence: clashSentence,
    panel: clashPanel,
  },
  prune: {
    short: "prune",
    title: "Pruning frequent colors",
    sentence: pruneSentence,
    panel: prunePanel,
  },
  count: {
    short: "split",
    title: "Splitting into bins",
    sentence: countSentence,
    panel: countPanel,
  },
  lists: { short: "lists", title: "List coloring", sentence: listSentence, panel: listPanel },
};

/** @type {Kind<Pass>} */
const RESULT = {
  short: "result",
  title: "The result",
  sentence: resultSentence,
  panel: resultPanel,
};

const OVERVIEW = { ...KINDS.degrees, short: "plan", title: "The plan", panel: overviewPanel };

/** @param {Frame} frame */
export function kindOf(frame) {
  if (frame.at.pass === 0 && frame.at.step === 0) return /** @type {Kind<Pass>} */ (OVERVIEW);
  return frame.reached("result") ? RESULT : /** @type {Kind<Pass>} */ (KINDS[frame.pass.kind]);
}

/** @param {Frame} frame */
export function sentenceOf(frame) {
  if (frame.edge?.action !== "PENDING") return kindOf(frame).sentence(frame);
  const [u, v] = [frame.edge.u, frame.edge.v].map((end) => vertexToken(frame, end));
  return say`The edge between ${u} and ${v} is about to be read. Make your prediction below.`;
}
