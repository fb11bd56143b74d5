/** The pass of ColorExtend that finds frequent colors with Misra–Gries. */
import { pruneCloseup } from "../big/closeups.js";
import { counted } from "../numbers.js";
import { prunePanel } from "../panels/prune.js";
import { prunedBin, slotsSoFar } from "../replay/bins.js";
import { showBins } from "../replay/looks.js";
import { colorList, soFar } from "../story/biography.js";
import { largePruneSentence, pruneSentence } from "../story/extend.js";
import { say, sym } from "../tokens.js";

/** @import { PrunePass } from "../types.js" */
/** @import { Kind } from "./types.js" */

/** @param {number[]} slots */
const holdsAny = (slots) => slots.some((color) => color >= 0);

/** @type {Kind<PrunePass>} */
export const PRUNE = {
  short: "prune",
  title: ({ round, rounds }) => `Pruning frequent colors, round ${round} of ${rounds}`,
  pseudocode: [
    { depth: 1, text: "else ColorExtend:" },
    { depth: 2, text: "repeat until the palettes are small:" },
    {
      id: "prune",
      depth: 3,
      python: "frequent_colors",
      text: say`add up to ${sym("k")} frequent colors to each vertex's ${sym("F")}`,
    },
  ],
  line: "prune",
  moments: {
    frequent: {},
    strike: { isEvent: (pass) => pass.kind === "prune" && pass.pruned > 0 },
  },
  sentence: pruneSentence,
  largeSentence: largePruneSentence,
  panel: prunePanel,
  closeup: pruneCloseup,
  looks: showBins,
  biography(frame, vertex) {
    if (frame.pass.bins.binOf[vertex] < 0) return null;
    const { colors, slots } = slotsSoFar(frame, vertex);
    const held = slots.filter((slot) => slot.count > 0).map((slot) => slot.color);
    const verb = frame.reached("strike") ? "Prunes" : "In its slots";
    return say`Sees ${counted(colors.length, "neighbor")} with a color from its palette${soFar(frame)}.
      ${verb}: ${colorList(held)}`;
  },
  largeBiography({ pass }, { vertex }) {
    if (!(vertex in pass.stories)) return null;
    const { seen, count } = pass.stories[vertex];
    return `Sees ${counted(seen, "neighbor")} with a color from its palette, and prunes ${counted(count, "color")}.`;
  },
  binOf: prunedBin,
  interest: (pass, vertex) => (holdsAny(pass.frequent[vertex]) ? 3 : 0),
};
