/** What the big picture shows and says in each kind of pass. */
import {
  clashCloseup,
  countCloseup,
  degreeCloseup,
  listCloseup,
  pruneCloseup,
  resultCloseup,
  searchCloseup,
} from "./closeups.js";
import {
  clashSentence,
  countSentence,
  degreeSentence,
  listSentence,
  pruneSentence,
  resultSentence,
  searchSentence,
} from "./sentences.js";

/** @import { Content } from "../dom.js" */
/** @import { BigPass, Shot } from "./types.js" */

/** @typedef {{closeup: (shot: Shot<any>) => Content, sentence: (shot: Shot<any>) => Content}} BigKind */

/** @type {Record<BigPass["kind"], BigKind>} */
const BIG_KINDS = {
  degrees: { closeup: degreeCloseup, sentence: degreeSentence },
  search: { closeup: searchCloseup, sentence: searchSentence },
  clash: { closeup: clashCloseup, sentence: clashSentence },
  prune: { closeup: pruneCloseup, sentence: pruneSentence },
  count: { closeup: countCloseup, sentence: countSentence },
  lists: { closeup: listCloseup, sentence: listSentence },
  last: { closeup: listCloseup, sentence: listSentence },
};

/**
 * @param {Shot} shot
 * @returns {BigKind}
 */
export function bigKindOf({ pass, reached }) {
  return reached("result")
    ? { closeup: resultCloseup, sentence: resultSentence }
    : BIG_KINDS[pass.kind];
}
