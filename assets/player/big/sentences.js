/** The sentences of a run that is too large to tell edge by edge. */
import { counted, num, vertices } from "../numbers.js";
import { say, sym } from "../tokens.js";
import { shareText } from "./memory.js";
import { edgesInside, goalOf, inBins, isSplit } from "./shot.js";

/** @import { BigClash, BigCount, BigDegrees, BigLists, BigPrune, BigSearch, Shot } from "./types.js" */

/** @param {Shot<BigDegrees>} shot */
export function degreeSentence({ picture, layout, moment }) {
  const { n, m, maxDegree, paletteSize, settings } = picture;
  if (!moment) {
    return say`The goal: color ${vertices(n)} so that neighbors differ, without storing the
      ${counted(m, "edge")}. In this matrix an edge is a dot, in the row of one end and the column of
      the other. Each full read of the edges is a ${sym("pass")}.`;
  }
  return say`No vertex has more than ${sym("Δ")} = ${counted(maxDegree, "neighbor")}, so ${sym("η")} =
    ${String(settings.eta)} allows ${sym("K")} = ${counted(paletteSize, "color")}. To color greedily
    now, we would need lists with ${counted(layout.lists, "color")} in all, and every edge between uncolored
    vertices.`;
}

/** @param {Shot<BigSearch>} shot */
export function searchSentence({ picture, pass, at, before, moment }) {
  if (moment) {
    return say`A hash's ${sym("cost")} bounds the vertices that it leaves uncolored. The best of
      ${counted(pass.candidates, "candidate")} expects ${pass.costs[0][1]}, against a mean of
      ${pass.mean}. The lowest is never above the mean, so no luck is needed.`;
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
    color for the ${uncolored}. To find one with few clashes, the algorithm fixes it part by part.
    This pass scores the candidates for the first part.`;
}

/** @param {Shot<BigClash>} shot */
export function clashSentence({ picture, pass, before, layout, moment }) {
  const kept = before.uncolored - pass.uncolored;
  if (!moment) {
    return say`The hash is fixed, and each uncolored vertex proposes its value as a color. This pass
      looks for edges whose two ends would match, and marks them ✕.`;
  }
  if (moment.name === "survivors") {
    const safe = kept + pass.heldBack;
    const abstained = before.uncolored - safe - pass.clashed;
    const inLines =
      before.uncolored === picture.n && picture.n < 5 * pass.prime && pass.clashes > 99;
    return say`${counted(pass.clashes, "edge clashes", "edges clash")}, at a loss of
      ${counted(pass.clashed, "proposal")}${abstained > 0 && `, and ${num(abstained)} drew no color`}.
      That leaves ${safe} of ${before.uncolored} with a safe color.${
        inLines &&
        " The marks line up because this hash repeats at fixed gaps between vertex numbers."
      }`;
  }
  const held =
    pass.heldBack > 0 &&
    ` Unlike the paper, this run holds ${num(pass.heldBack)} back, to leave ColorExtend work.`;
  return say`${counted(kept, "vertex keeps its color and moves", "vertices keep their colors and move")}
    to the gray end. ${
      layout.uncolored
        ? `That leaves ${num(layout.uncolored)} in the corner, and fewer lists to make.`
        : "None is left."
    }${held}`;
}

/**
 * How a ColorExtend call introduces itself.
 * @param {Shot<BigPrune | BigCount>} shot
 */
function opening(shot) {
  const { picture, pass, before } = shot;
  const [rounds, goal] = [counted(pass.rounds, "round"), goalOf(shot)];
  const earlier = picture.passes.findLast((one) => "rounds" in one && one.call < pass.call);
  if (!earlier || !("rounds" in earlier)) {
    const fit = picture.settings.measured && ", so that the edges inside bins fit in memory";
    const aim = goal === null ? fit : `, until no list is longer than ${num(goal)}`;
    return say`The first call of ColorExtend zooms in on ${vertices(before.uncolored, "uncolored")}.
      It will split them and the palette into bins${aim}. That takes ${rounds}.`;
  }
  const plan = pass.rounds < earlier.rounds ? `${rounds} instead of ${earlier.rounds}` : rounds;
  const why =
    goal !== null && goal > (earlier.goal ?? goal)
      ? `With fewer vertices, each can afford a list of ${num(goal)}, so it needs ${plan}.`
      : `It plans ${plan}.`;
  return say`Call ${pass.call + 1} zooms in on the ${vertices(before.uncolored)} left, with the whole
    palette again. ${why}`;
}

/** @param {Shot<BigPrune>} shot */
export function pruneSentence(shot) {
  const { pass, moment } = shot;
  if (moment && pass.pruned === 0) return say`No vertex found a color to prune.`;
  if (moment) {
    return say`A vertex may strike up to ${counted(pass.slots, "color")} out of its own palette:
      ${pass.pruned} in all. This guards against a very common color. Rare ones get struck too, but a
      neighbor has each, so nothing usable is lost.`;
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
  if (!moment && pass.byHand) {
    return say`The hashes of this split were chosen by hand. This pass finds the vertices that they
      make ${sym("bad")}.`;
  }
  if (!moment) {
    return say`A hash ${sym("h₁")} will deal the vertices of each bin into ${sym("M")} = ${parts} parts,
      and a hash ${sym("h₂")} its colors. This pass tries ${counted(pairs, "pair")} of them at once,
      counting the vertices that each would make ${sym("bad")}.`;
  }
  if (moment.name !== "split") return badSentence(shot);
  return say`The ${pass.byHand ? "pair chosen by hand" : "best pair"} fills ${counted(layout.bins, "bin")}, and no two share a color. An edge
    between two bins can never clash, so it fades: ${edgesInside(layout)} of
    ${counted(edgesInside(before), "edge")} still matter. The lists narrow with the palettes.`;
}

/** @param {Shot<BigCount>} shot */
function badSentence({ picture, pass, before, layout }) {
  const { lowSlack, oversized } = pass;
  const next = pass.round < pass.rounds ? "Another round splits" : "Next come the lists of";
  if (lowSlack + oversized === 0)
    return say`Every vertex kept enough slack, so none turns ${sym("bad")}. ${next} all ${inBins(layout)}.`;
  const [low, large] = [
    pass.earlierOnly ? "no color sure to be free" : "less than a fair share of spare colors",
    pass.cutToFit ? "a bin that memory has no room for" : "a palette that shrank too little",
  ];
  const causes =
    lowSlack && oversized
      ? `: ${num(lowSlack)} with ${low}, and ${num(oversized)} with ${large}`
      : `, with ${lowSlack ? low : large}`;
  const size = picture.layouts[pass.layouts[1]].lists / inBins(before);
  const then =
    inBins(layout) === 0
      ? "None is left, so this call colors none."
      : 4 * (lowSlack + oversized) > inBins(before) && size < 50
        ? `With about ${counted(Math.round(size), "color")} to a bin, chance counts for too much.`
        : "They drain into the red strip and wait.";
  return say`No split is quite even. This one turns ${vertices(lowSlack + oversized, before.bad[0] ? "more" : "")}
    ${sym("bad")}${causes}. ${then}`;
}

/** @param {Shot<BigLists>} shot */
export function listSentence(shot) {
  const { picture, pass, before, moment } = shot;
  const [good, stored] = [inBins(before), edgesInside(before)];
  if (moment?.name === "ready") {
    if (stored === 0) return say`No edge had to be stored: any color left on a list will do.`;
    return say`${counted(stored, "edge")} had to be stored, out of ${picture.m}. Every vertex has more
      colors on its list than neighbors that pick before it, so greedy cannot get stuck.`;
  }
  if (pass.kind === "last") {
    if (moment) return say`Greedy colors the remaining ${vertices(good)}.`;
    if (picture.settings.measured) {
      return say`With ${vertices(good)} left, ${counted(stored, "edge")} can still matter. One pass can
        hold that, so it finishes without any split.`;
    }
    return say`With ${vertices(good)} left, at most ${counted(good * picture.maxDegree, "edge")} can
      still matter. That is within the budget of ${sym("c")}·${sym("n")} =
      ${picture.settings.memory * picture.n}, so one last pass finishes without any split.`;
  }
  if (!moment && !isSplit(before)) {
    return say`This call makes no split. It writes down a whole list for each of its ${vertices(good)},
      and stores the edges among them.`;
  }
  if (!moment) {
    return say`${goalOf(shot) === null ? "Splitting is over" : "The goal is met"}. The lists have
      ${counted(before.lists, "color")} in all, down from ${before.uncolored * picture.paletteSize}.
      This pass writes them down, a bit for each color, and stores the edges inside bins.`;
  }
  if (!pass.uncolored) return say`Greedy colors all ${vertices(good)}, and this call leaves none.`;
  return say`Greedy colors ${vertices(good)}, bin by bin. What the call leaves is its
    ${vertices(pass.uncolored, "bad")}, ${Math.round((100 * pass.uncolored) / before.uncolored) || "under 1"}%
    of those it began with: the same problem again, but smaller.`;
}

/** @param {Shot} shot */
export function resultSentence({ picture }) {
  const { result, passes, m, hashingAlone } = picture;
  if (!result.proper) return say`A separate check found that this coloring is not proper.`;
  /** @type {(count: number, words: number) => string} */
  const price = (count, words) =>
    `${counted(count, "pass", "passes")} and ${words < 2 * m ? `about ${shareText(words, 2 * m)} of the graph's memory` : "more memory than the graph itself"}`;
  const alone = hashingAlone?.uncolored.length ?? 0;
  const rival =
    hashingAlone &&
    ` Hashing alone takes ${price(alone, hashingAlone.peakWords)}${alone <= passes.length ? ", so here splitting does not pay" : ""}.`;
  return say`Done, and checked on every edge. It took ${price(passes.length, result.peakWords)}.${rival}`;
}
