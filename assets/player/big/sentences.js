/** The sentences of a run that is too large to tell edge by edge. */
import { counted, num, vertices } from "../numbers.js";
import { say, sym } from "../tokens.js";
import { shareText } from "./memory.js";
import { edgesInside, inBins, isSplit } from "./shot.js";

/** @import { BigClash, BigCount, BigDegrees, BigLists, BigPrune, BigSearch, Shot } from "./types.js" */

/** @param {Shot<BigDegrees>} shot */
export function degreeSentence({ picture, layout, moment }) {
  const { n, m, maxDegree, paletteSize, settings } = picture;
  if (!moment) {
    return say`The goal: color ${vertices(n)} so that neighbors differ, without storing the
      ${counted(m, "edge")}. Each is a dot, in the row of one end and the column of the other. They
      only stream past, and each full read is a ${sym("pass")}.`;
  }
  return say`No vertex has more than ${sym("Δ")} = ${counted(maxDegree, "neighbor")}, so ${sym("η")} =
    ${String(settings.eta)} allows ${sym("K")} = ${counted(paletteSize, "color")}. With a list of free
    colors for each vertex the job would be easy, but those lists would take
    ${counted(layout.lists, "word")}.`;
}

/** @param {Shot<BigSearch>} shot */
export function searchSentence({ picture, pass, at, before, moment }) {
  if (moment) {
    return say`Of ${counted(pass.candidates, "candidate")}, the best has an expected ${sym("cost")} of
      ${pass.costs[0][1]}, against a mean of ${pass.mean}. The lowest is never above the mean,
      so no luck is needed.`;
  }
  const uncolored = vertices(before.uncolored, "uncolored");
  if (pass.fixed.length > 0) {
    return say`The edges stream past again, to fix the next part of the hash. Every candidate for it
      gets a score: the expected ${sym("cost")} of clashes, given what is fixed so far.`;
  }
  if (picture.passes[at.pass - 1].phase === "extend") {
    return say`ColorExtend missed its ${sym("promise")}, so the run falls back to hashing the
      ${uncolored} to colors. This pass fixes the first part of the hash.`;
  }
  return say`${at.pass === 1 ? "Hashing needs no lists: a" : "Another"} hash function will propose a
    color for each of the ${uncolored}. To find one with few clashes, the algorithm fixes it part by
    part, with a pass for each.`;
}

/** @param {Shot<BigClash>} shot */
export function clashSentence({ pass, before, layout, moment }) {
  const kept = before.uncolored - pass.uncolored;
  if (!moment) {
    return say`The hash is fixed, and each uncolored vertex proposes its value as a color. This pass
      looks for edges whose two ends would match, and marks them ✕.`;
  }
  if (moment.name === "survivors") {
    return say`${counted(pass.clashes, "edge clashes", "edges clash")}, which costs
      ${vertices(pass.clashed)} their proposal. That leaves ${kept + pass.heldBack} of
      ${before.uncolored} with a safe color.${
        pass.clashes >= 100 && " Any lines in the marks come from the hash, which is linear."
      }`;
  }
  const held =
    pass.heldBack > 0 &&
    ` Unlike the paper, this run holds ${num(pass.heldBack)} safe ones back for ColorExtend.`;
  return say`${counted(kept, "vertex keeps its color and moves", "vertices keep their colors and move")}
    to the gray end. ${
      layout.uncolored
        ? `The other ${num(layout.uncolored)} gather in the corner, and the lists' rectangle gets shorter.`
        : "None is left."
    }${held}`;
}

/**
 * How a ColorExtend call introduces itself.
 * @param {Shot<BigPrune | BigCount>} shot
 */
function opening({ picture, pass, before }) {
  const rounds = counted(pass.rounds, "round");
  const earlier = picture.passes.findLast((one) => "rounds" in one && one.call < pass.call);
  if (!earlier || !("rounds" in earlier)) {
    return say`ColorExtend zooms in on the ${vertices(before.uncolored, "uncolored")}. It will split
      them and the palette into bins, in ${rounds}, to make their lists short.`;
  }
  const why =
    pass.rounds < earlier.rounds
      ? `Fewer vertices can afford longer lists, so it needs ${rounds} instead of ${earlier.rounds}.`
      : `It plans ${rounds}.`;
  return say`Call ${pass.call + 1} zooms in on the ${vertices(before.uncolored)} left, with the whole
    palette again. ${why}`;
}

/** @param {Shot<BigPrune>} shot */
export function pruneSentence(shot) {
  const { pass, moment } = shot;
  if (moment) {
    return say`Each vertex strikes up to ${counted(pass.slots, "color")} out of its own palette,
      ${pass.pruned} in all. A neighbor has each of them, so nothing usable is lost.`;
  }
  if (pass.round === 1) return say`${opening(shot)} First each vertex looks for frequent colors.`;
  return say`Round ${pass.round} of ${pass.rounds}. A color that many of a vertex's neighbors have
    would sink whichever part of its palette it lands in. So each vertex looks for such colors again.`;
}

/** @param {Shot<BigCount>} shot */
export function countSentence(shot) {
  const { pass, before, layout, moment } = shot;
  const [parts, pairs] = [pass.partNames.length, pass.tried[0] * pass.tried[1]];
  if (!moment && pass.round === 1 && !pass.slots) {
    return say`${opening(shot)} This pass tries ${counted(pairs, "way")} to split in ${parts}.`;
  }
  if (!moment) {
    return say`A hash ${sym("h₁")} will deal the vertices of each bin into ${sym("M")} = ${parts} parts,
      and a hash ${sym("h₂")} its colors. This pass tries ${counted(pairs, "pair")} of them at once,
      counting the vertices that each would make ${sym("bad")}.`;
  }
  if (moment.name === "split") {
    return say`The best pair makes ${counted(layout.bins, "bin")}, each with colors of its own. An edge
      between two bins can never clash, so it fades: ${edgesInside(layout)} of
      ${counted(edgesInside(before), "edge")} still matter. The lists narrow with the palettes.`;
  }
  const bad = pass.lowSlack + pass.oversized;
  if (inBins(layout) === 0)
    return say`Every vertex turned ${sym("bad")}, so this call colors none.`;
  const next = pass.round < pass.rounds ? "Another round splits" : "Next come the lists of";
  if (bad === 0)
    return say`Every vertex kept enough slack, so none turns ${sym("bad")}. ${next} all ${inBins(layout)}.`;
  return say`A split is never quite even, and this one turns ${vertices(bad, before.bad[0] ? "more" : "")} ${sym("bad")}: with too little
    slack, or too large a palette. The bad drain into the red strip and wait. ${next} the other
    ${inBins(layout)}.`;
}

/** @param {Shot<BigLists>} shot */
export function listSentence({ picture, pass, before, moment }) {
  const good = inBins(before);
  if (moment?.name === "ready") {
    return say`Only ${edgesInside(before)} of the ${counted(picture.m, "edge")} had to be stored. Every
      vertex has more colors on its list than stored neighbors, so greedy coloring cannot get stuck.`;
  }
  if (pass.kind === "last") {
    if (moment) return say`Greedy colors the remaining ${vertices(good)}.`;
    return say`With ${vertices(good)} left, no split is needed: ${sym("U", "|U|")}·${sym("Δ")} =
      ${good * picture.maxDegree} is at most ${sym("c")}·${sym("n")} = ${picture.settings.memory * picture.n}.
      The last pass lists their free colors and stores the edges among them.`;
  }
  if (!moment && !isSplit(before)) {
    return say`This call makes no split. It writes down the whole lists of its ${vertices(good)}, and
      stores the edges among them.`;
  }
  if (!moment) {
    return say`Now the lists fit: ${counted(before.lists, "word")}, down from
      ${before.uncolored * picture.paletteSize} when the call began. This pass writes them down, and
      stores the edges inside bins.`;
  }
  if (!pass.uncolored)
    return say`Greedy colors all ${vertices(good)}, bin by bin. None turned bad.`;
  return say`Greedy colors ${vertices(good)}, bin by bin. What the call leaves is its
    ${vertices(pass.uncolored, "bad")}, ${Math.round((100 * pass.uncolored) / before.uncolored) || "under 1"}%
    of those it began with: the same problem again, but smaller.`;
}

/** @param {Shot} shot */
export function resultSentence({ picture }) {
  const { result, passes, m, hashingAlone } = picture;
  if (!result.proper) return say`A separate check found that this coloring is not proper.`;
  const memory =
    result.peakWords < 2 * m
      ? `never holding more than about ${shareText(result.peakWords, 2 * m)} of the graph`
      : "but this graph is too sparse for any memory to be saved";
  const rival = hashingAlone && ` Hashing alone takes ${hashingAlone.uncolored.length}.`;
  return say`Done in ${counted(passes.length, "pass", "passes")}, ${memory}.${rival} A separate check read
    all ${counted(m, "edge")} and found none with the same color at both ends.`;
}
