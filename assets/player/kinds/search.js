/** The pass of preprocessing that fixes some of the hash's coefficients. */
import { searchCloseup } from "../big/closeups.js";
import { num } from "../numbers.js";
import { searchPanel } from "../panels/search.js";
import { blockName, candidateName, scoresSoFar } from "../replay/preprocessing.js";
import { largeSearchSentence, searchSentence } from "../story/preprocessing.js";
import { say, sym } from "../tokens.js";

/** @import { SearchPass } from "../types.js" */
/** @import { Kind } from "./types.js" */

/** @type {Kind<SearchPass>} */
export const SEARCH = {
  short: "search",
  title: () => "Searching for a hash",
  pseudocode: [
    {
      depth: 0,
      text: say`while ${sym("U", "|U|")}·${sym("Δ")} > ${sym("c")}·${sym("n")}:`,
      measured: say`while the lists and edges of ${sym("U")} do not fit:`,
    },
    { depth: 1, text: say`if ${sym("s")} is small, or the last ${sym("promise")} was missed:` },
    {
      id: "search",
      depth: 2,
      python: "best_proposals",
      text: say`fix a hash mod ${sym("p")} in steps, by lowest expected ${sym("cost")}`,
    },
  ],
  line: "search",
  moments: { abstain: {}, winner: {} },
  sentence: searchSentence,
  largeSentence: largeSearchSentence,
  panel: searchPanel,
  closeup: searchCloseup,
  explain: {
    candidate(frame, name) {
      const candidate = Number(name);
      const { own, shared } = scoresSoFar(frame);
      const hit = frame.seen.filter(
        ({ action, value }) => action === "CHARGED" && value === candidate,
      );
      return {
        title: `${blockName(frame.pass)} = ${candidateName(frame.pass, candidate)}`,
        text: `Expected cost ${num(shared + own[candidate])}: ${num(own[candidate])} that this choice makes certain, plus ${num(shared)} that every candidate has.`,
        vertices: frame.pass.blockSize === 1 ? hit.flatMap(({ u, v }) => [u, v]) : [],
      };
    },
  },
};
