/** The pass of ColorExtend that counts for every pair of hashes, and splits with the best. */
import { countCloseup } from "../big/closeups.js";
import { bound, counted, vertices } from "../numbers.js";
import { countPanel } from "../panels/count.js";
import { hasTable, vertexBin } from "../replay/bins.js";
import { badSoFar, splitSoFar, testOf } from "../replay/counters.js";
import { showBins } from "../replay/looks.js";
import { soFar } from "../story/biography.js";
import { countSentence, largeCountSentence, pairName, verdictText } from "../story/split.js";
import { binTag, say, sym } from "../tokens.js";

/** @import { CountPass } from "../types.js" */
/** @import { Kind } from "./types.js" */

const TURNS_BAD = { line: "bad", isEvent: () => true };

/** @type {Kind<CountPass>} */
export const COUNT = {
  short: "split",
  title: ({ round, rounds }) => `Splitting into bins, round ${round} of ${rounds}`,
  pseudocode: [
    {
      id: "count",
      depth: 3,
      python: "counters",
      text: say`count ${sym("cnt")} for every vertex and pair ${sym("h₁")}, ${sym("h₂")}`,
    },
    {
      id: "split",
      depth: 3,
      python: "split",
      text: say`split each bin in ${sym("M")} with the best pair`,
    },
    {
      id: "bad",
      depth: 3,
      python: "bad_vertices",
      text: say`set ${sym("bad")} vertices and palettes aside`,
    },
  ],
  line: "count",
  moments: {
    winner: { line: "split" },
    split: { line: "split" },
    oversized: TURNS_BAD,
    bad: TURNS_BAD,
    allBad: {
      line: "bad",
      isEvent: (pass) => pass.kind === "count" && pass.lowSlack + pass.oversized > 0,
    },
    round: { line: "bad" },
  },
  sentence: countSentence,
  largeSentence: largeCountSentence,
  panel: countPanel,
  closeup: countCloseup,
  looks: (frame, looks) => showBins(frame, looks, splitSoFar(frame)),
  biography(frame, vertex) {
    const { pass } = frame;
    const bin = vertexBin(pass.bins, vertex);
    if (!bin) return null;
    if (!frame.moment) return `Round ${pass.round}: counts its slack under every pair.`;
    const path = [...bin.path, pass.vertexParts[vertex][pass.pair[0]]];
    return say`Round ${pass.round}, bin ${binTag(path, pass.partNames)}:
      ${verdictText(pass, testOf(frame, vertex, pass.pair))}.`;
  },
  largeBiography({ pass }, { vertex }) {
    if (!(vertex in pass.stories)) return null;
    const [count, faults] = pass.stories[vertex];
    const verdict = faults === 2 ? "but its palette is too large: bad" : faults ? "bad" : "good";
    return say`Round ${pass.round}: ${sym("cnt")} = ${count}, needs ${pass.leastCount}: ${verdict}.`;
  },
  binOf: ({ pass, reached }, vertex) =>
    vertexBin(reached("split") ? pass.after : pass.bins, vertex),
  interest: ({ faults }, vertex) => (faults[vertex] ? 8 + (faults[vertex] & 1) * 4 : 0),
  explain: {
    pair(frame, name) {
      const pair = name.split(",").map(Number);
      const bad = vertices(badSoFar(frame)[pair[0]][pair[1]], "bad");
      const text = `${bad}${soFar(frame)}. Click to preview its bins.`;
      return { title: pairName(pair), text, vertices: [] };
    },
  },
  symbols(pass, isCurrent) {
    const { partNames, slots, tried, familyBits, slack, mostColors, anySize, byHand } = pass;
    const [vertexHash, colorHash] = tried.map((count, i) =>
      byHand ? "chosen by hand" : `one of ${count} tried, from a family of 2^${familyBits[i]}`,
    );
    const size = anySize ? "" : `, or more than ${counted(mostColors, "color")}`;
    return {
      M: partNames.length,
      k: slots,
      "h₁": vertexHash,
      "h₂": colorHash,
      cnt: isCurrent && `must be at least ${bound(slack)}`,
      bad: isCurrent && `cnt below ${bound(slack)}${size}`,
    };
  },
  whatIf: {
    has: (pass, [i, j]) => pass.badPerPair[i]?.[j] !== undefined,
    isReal: (frame, pair) =>
      (frame.reached("split") || hasTable(frame)) && String(pair) === String(frame.pass.pair),
  },
};
