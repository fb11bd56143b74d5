/**
 * The table of the kinds of pass. A row holds what differs between them, for both views and for
 * runs of any size. It is at hand as `replay.kind`. The rows are in the order of the pseudocode.
 */
import { resultCloseup } from "../big/closeups.js";
import { overviewPanel } from "../panels/overview.js";
import { resultPanel } from "../panels/result.js";
import { largeResultSentence, resultSentence } from "../story/extend.js";
import { CLASH } from "./clash.js";
import { COUNT } from "./count.js";
import { DEGREES } from "./degrees.js";
import { LAST, LISTS } from "./lists.js";
import { PRUNE } from "./prune.js";
import { SEARCH } from "./search.js";

/** @import { Shot } from "../big/types.js" */
/** @import { Frame, Now, Pass } from "../types.js" */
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

const PLAN = { short: "plan", title: () => "The plan", panel: overviewPanel };
const RESULT = {
  short: "result",
  title: () => "The result",
  sentence: resultSentence,
  largeSentence: largeResultSentence,
  panel: resultPanel,
  closeup: resultCloseup,
};

/**
 * The row to draw a step from. The run's first step shows the plan, and its last step the result.
 * @param {Now} now
 * @returns {Kind}
 */
export function presentationOf({ at, replay, reached }) {
  if (at.pass === 0 && at.step === 0) return { ...replay.kind, ...PLAN };
  return reached("result") ? { ...replay.kind, ...RESULT } : replay.kind;
}

/**
 * @param {Shot} shot
 * @param {Frame | null} frame of the same pass, if the run is small
 */
export function sentenceOf(shot, frame) {
  return frame ? presentationOf(frame).sentence(frame) : presentationOf(shot).largeSentence(shot);
}
