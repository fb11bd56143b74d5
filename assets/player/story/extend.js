/** The sentences of the pruning and list passes, and of the result. */
import { shareText } from "../big/memory.js";
import { edgesInside, goalOf, isSplit, verticesInBins } from "../big/shot.js";
import { counted, num, vertices } from "../numbers.js";
import {
  BAD,
  inBins,
  listOf,
  partNamesOf,
  slotsSoFar,
  spotlight,
  storedSoFar,
} from "../replay/bins.js";
import { uncoloredFirst } from "../replay/frame.js";
import { binTag, listed, mention, say, swatch, sym } from "../tokens.js";
import { bothColored } from "./preprocessing.js";

/** @import { BigCount, BigLists, BigPrune, Shot } from "../big/types.js" */
/** @import { Content } from "../dom.js" */
/** @import { BinPass, Edge, Frame, ListPass, PrunePass } from "../types.js" */

/**
 * Why an edge does nothing in a pass of ColorExtend, or in the last pass.
 * @param {Frame<BinPass>} frame
 * @param {Edge} edge
 * @param {boolean} [colorsOnly] the pass looks only at neighbors that have a color
 */
export function idleEdge(frame, edge, colorsOnly = false) {
  const { binOf, paletteOf, paths } = frame.pass.bins;
  const [first, second] = uncoloredFirst(frame, edge);
  const [u, v] = [first, second].map((end) => mention(frame, end));
  const color = frame.colors[second];
  if (frame.colors[first] >= 0) return bothColored(frame, edge);
  if (binOf[first] === BAD || binOf[second] === BAD) {
    return say`${binOf[first] === BAD ? u : v} is ${sym("bad")} and sits out the rest of this call,
      so the edge between ${u} and ${v} is skipped.`;
  }
  if (color < 0 && colorsOnly) {
    return say`${u} and ${v} are both uncolored, so there is no color to count.`;
  }
  if (color < 0) {
    const [a, b] = [first, second].map((end) => binTag(paths[binOf[end]], partNamesOf(frame)));
    return say`${u} is in bin ${a} and ${v} in bin ${b}. Their palettes share no color, so this edge
      can never clash.`;
  }
  return paletteOf[color] === binOf[first]
    ? say`${v} has color ${swatch(color)}, which ${u} has pruned. So this neighbor does not count
        against ${u}.`
    : say`${v} has color ${swatch(color)}, which is not in the palette of ${u}. Nothing changes.`;
}

/**
 * @param {Frame<PrunePass>} frame
 * @returns {Content}
 */
export function pruneSentence(frame) {
  const { pass, edge, moment } = frame;
  if (edge) return edge.action === "NONE" ? idleEdge(frame, edge, true) : pruneEdge(frame, edge);
  const total = pass.frequent.flat().filter((color) => color >= 0).length;
  if (moment?.name === "frequent") {
    return say`The slots end up holding ${counted(total, "color")} in all. Any color that made up
      more than 1/${pass.slots + 1} of what a vertex saw is sure to be there; rarer ones may be too.`;
  }
  if (moment) {
    const vertex = spotlight(frame);
    const own = pass.frequent[vertex].filter((color) => color >= 0);
    const struck =
      own.length > 6 ? counted(own.length, "color") : listed(own.map((c) => swatch(c)));
    return say`Each vertex strikes the colors in its slots out of its own palette${
      own.length > 0 && say`: ${mention(frame, vertex)} loses ${struck}`
    }. A neighbor has each of them, so nothing usable is lost.`;
  }
  const slots = counted(pass.slots, "slot");
  if (pass.round > 1) {
    return say`Round ${pass.round} of ${pass.rounds}. The palettes are smaller now, so other colors
      may be frequent in them. Each vertex looks for those with ${slots} again.`;
  }
  return say`ColorExtend will split the ${vertices(inBins(pass.bins).length, "uncolored")} and the
    colors into bins. Colors that many neighbors share would spoil the split, so first each vertex
    finds them, using only ${slots}.`;
}

/**
 * @param {Frame<PrunePass>} frame
 * @param {Edge} edge
 */
function pruneEdge(frame, edge) {
  const other = edge.u + edge.v - edge.vertex;
  const { slots } = slotsSoFar(frame, edge.vertex);
  const sees = say`${mention(frame, edge.vertex)} sees color ${swatch(frame.colors[other])} on
    its neighbor ${mention(frame, other)}`;
  if (edge.action === "INSERT") return say`${sees} and puts it in a free slot, with count 1.`;
  if (edge.action === "INCREMENT") {
    return say`${sees}. That color has a slot, and its count rises to ${slots[edge.value].count}.`;
  }
  const gone = slots.filter(({ count }) => count === 0).map(({ color }) => color);
  const evicted =
    gone.length > 4 ? counted(gone.length, "color") : listed(gone.map((c) => swatch(c)));
  return say`${sees}, but no slot is free. So every count drops by 1${
    gone.length > 0 && say`, which cancels ${evicted}`
  }. The new color is not kept.`;
}

/**
 * How a ColorExtend call introduces itself.
 * @param {Shot<BigPrune | BigCount>} shot
 */
export function callOpening(shot) {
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
export function largePruneSentence(shot) {
  const { pass, moment } = shot;
  if (moment && pass.pruned === 0) return say`No vertex found a color to prune.`;
  if (moment) {
    return say`A vertex may strike up to ${counted(pass.slots, "color")} out of its own palette:
      ${pass.pruned} in all. This guards against a very common color. Rare ones get struck too, but a
      neighbor has each, so nothing usable is lost.`;
  }
  if (pass.round === 1)
    return say`${callOpening(shot)} First each vertex looks for frequent colors.`;
  return say`Round ${pass.round} of ${pass.rounds}. A color that many of a vertex's neighbors have
    would sink whichever part of its palette it lands in. So each vertex looks for such colors again.`;
}

/**
 * @param {Frame<ListPass>} frame
 * @returns {Content}
 */
export function listSentence(frame) {
  const { run, pass, edge, moment } = frame;
  if (edge) return edge.action === "NONE" ? idleEdge(frame, edge) : listEdge(frame, edge);
  if (moment?.name === "ready") {
    return say`${counted(storedSoFar(frame).length, "edge")} stored, out of ${run.m}. Every
      vertex has more colors on its list than neighbors that pick before it, so greedy cannot get stuck.`;
  }
  if (moment?.name === "pick") {
    const vertex = spotlight(frame);
    const { free, neighbors } = listOf(frame, vertex);
    const waiting = neighbors.filter((other) => other > vertex).length;
    return say`${mention(frame, vertex)} has ${counted(free.length, "color")} left on its list and
      takes the first, ${swatch(frame.colors[vertex])}.${
        waiting > 0 &&
        ` Its ${counted(waiting, "stored neighbor")} still waiting cannot take that one.`
      }`;
  }
  if (moment) return callSentence(frame);
  return say`Splitting is over, and the palettes are written down. Each of the
    ${vertices(pass.colored.length, "good")} lists its bin's colors and crosses off those that
    neighbors have. Edges inside a bin are stored.`;
}

/**
 * The last pass opens and closes in its own words.
 * @param {Frame<ListPass>} frame
 * @returns {Content}
 */
export function lastSentence(frame) {
  const { run, pass, edge, moment } = frame;
  const count = pass.colored.length;
  if (moment?.name === "done") return say`The last pass colored the remaining ${vertices(count)}.`;
  if (edge || moment) return listSentence(frame);
  const { maxDegree, settings } = run.trace;
  if (settings.measured) {
    return say`The edges among the ${vertices(count, "uncolored")} have been counted, and one pass can
      hold them. So the last pass lists their free colors and stores those edges.`;
  }
  return say`With ${vertices(count)} left, the remaining edges fit in memory: ${sym("U", "|U|")}·${sym("Δ")}
    = ${count * maxDegree} is at most ${sym("c")}·${sym("n")} = ${settings.memory * run.n}. The last
    pass lists their free colors and stores the edges among them.`;
}

/**
 * @param {Frame<ListPass>} frame
 * @param {Edge} edge
 */
function listEdge(frame, edge) {
  const [u, v] = uncoloredFirst(frame, edge).map((end) => mention(frame, end));
  if (edge.action === "SAME_BIN") {
    return say`${u} and ${v} are both uncolored and pick from the same palette, so this edge is
      stored: ${counted(storedSoFar(frame).length, "edge")} so far.`;
  }
  const left = counted(listOf(frame, edge.vertex).free.length, "color");
  return say`${v} has color ${swatch(edge.value)}, so its neighbor ${u} cannot use it. The list of
    ${u} has ${left} left.`;
}

/** @param {Frame<ListPass>} frame */
function callSentence({ run, pass }) {
  const { entering, bad, keptPromise, mostLeft } = run.trace.calls[pass.call];
  if (bad === 0) return say`ColorExtend colored all ${vertices(entering)}: none turned bad.`;
  return say`ColorExtend colored ${entering - bad} of ${vertices(entering)} and leaves ${bad} bad, to be
    colored later. It ${keptPromise ? "kept" : "missed"} its ${sym("promise")} to leave at most ${mostLeft},
    which asks little at this size.`;
}

/** @param {Shot<BigLists>} shot */
export function largeListSentence(shot) {
  const { picture, pass, before, moment } = shot;
  const [good, stored] = [verticesInBins(before), edgesInside(before)];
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

/** @param {Frame} frame */
export function resultSentence({ run }) {
  const { result, paletteSize, passes } = run.trace;
  if (!result.proper) return say`A separate check found that this coloring is not proper.`;
  return say`Done in ${counted(passes.length, "pass", "passes")}, with ${result.colorsUsed} of the
    ${counted(paletteSize, "color")} allowed. A separate check read all ${counted(run.m, "edge")} and
    found none with the same color at both ends.`;
}

/** @param {Shot} shot */
export function largeResultSentence({ picture }) {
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
