/**
 * The table of the kinds of pass. A row holds all that differs between them, and the rest of the
 * player asks the row: it is at hand as `frame.replay.kind`. The order is the pseudocode's.
 */
import { overviewPanel } from "../panels/overview.js";
import { resultPanel } from "../panels/result.js";
import { resultSentence } from "../story/extend.js";
import { CLASH } from "./clash.js";
import { COUNT } from "./count.js";
import { DEGREES } from "./degrees.js";
import { LAST, LISTS } from "./lists.js";
import { PRUNE } from "./prune.js";
import { SEARCH } from "./search.js";

/** @import { Frame, Pass } from "../types.js" */
/** @import { Kind } from "./types.js" */

/** @type {Record<Pass["kind"], Kind<any>>} */
export const KINDS = {
  degrees: DEGREES,
  search: SEARCH,
  clash: CLASH,
  prune: PRUNE,
  count: COUNT,
  lists: LISTS,
  last: LAST,
};

export const PSEUDOCODE = Object.values(KINDS).flatMap((kind) => kind.pseudocode);

/**
 * The title, panel and sentence on screen: the pass's own, but for the run's first and last step.
 * @param {Frame} frame
 * @returns {Pick<Kind, "short" | "title" | "panel" | "sentence">}
 */
export function presentationOf({ at, replay, reached }) {
  if (at.pass === 0 && at.step === 0) {
    return { ...replay.kind, short: "plan", title: () => "The plan", panel: overviewPanel };
  }
  if (!reached("result")) return replay.kind;
  return {
    short: "result",
    title: () => "The result",
    panel: resultPanel,
    sentence: resultSentence,
  };
}

/** @param {Frame} frame */
export function sentenceOf(frame) {
  return presentationOf(frame).sentence(frame);
}
