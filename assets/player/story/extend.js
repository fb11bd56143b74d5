/** The sentences of the pruning, counting and list passes, and of the result. */
import { h } from "../dom.js";
import { bound, counted, num, vertices, where } from "../numbers.js";
import {
  BAD,
  hasTable,
  inBins,
  listOf,
  listsSoFar,
  partNamesOf,
  slotsSoFar,
  spotlight,
} from "../replay/bins.js";
import { shownPair, splitSoFar, testOf } from "../replay/counters.js";
import { uncoloredFirst } from "../replay/frame.js";
import { binTag, listed, mention, say, swatch, sym } from "../tokens.js";
import { bothColored } from "./preprocessing.js";

/** @import { Content } from "../dom.js" */
/** @import { Test } from "../replay/rules.js" */
/** @import { BinPass, CountPass, Edge, Frame, ListPass, PrunePass } from "../types.js" */

/**
 * Why an edge does nothing in a pass of ColorExtend, or in the last pass.
 * @param {Frame<BinPass>} frame
 * @param {Edge} edge
 * @param {boolean} [colorsOnly] the pass looks only at neighbors that have a color
 */
function idleEdge(frame, edge, colorsOnly = false) {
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
  const reason = paletteOf[color] === binOf[first] ? "already pruned from" : "not in";
  return say`${v} has color ${swatch(color)}, which is ${reason} the palette of ${u}. Nothing
    changes.`;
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
  const own = slotsSoFar(frame)[edge.vertex];
  const sees = say`${mention(frame, edge.vertex)} sees color ${swatch(frame.colors[other])} on
    its neighbor ${mention(frame, other)}`;
  if (edge.action === "INSERT") return say`${sees} and puts it in a free slot, with count 1.`;
  if (edge.action === "INCREMENT") {
    return say`${sees}. That color has a slot, and its count rises to ${own.slots[edge.value].count}.`;
  }
  const gone = own.evicted;
  const evicted =
    gone.length > 4 ? counted(gone.length, "color") : listed(gone.map((c) => swatch(c)));
  return say`${sees}, but no slot is free. So every count drops by 1${
    gone.length > 0 && say`, which cancels ${evicted}`
  }. The new color is not kept.`;
}

/**
 * The paper's sum with one vertex's numbers.
 * @param {CountPass} pass
 * @param {Test} test
 */
function sumText({ earlierOnly }, { colors, pruned, rivals, used, count }) {
  return [
    counted(colors, "color"),
    `${num(pruned)} pruned`,
    `${counted(rivals, earlierOnly ? "earlier neighbor" : "neighbor")} in its bin`,
    `${counted(used, "colored neighbor")} = ${num(count)}`,
  ].join(" − ");
}

/**
 * @param {CountPass} pass
 * @param {Test} test
 */
export function verdictText(pass, test) {
  const slack = `${sumText(pass, test)}, needs ${bound(pass.slack)}`;
  if (!test.oversized) return `${slack}: ${test.bad ? "bad" : "good"}`;
  return `${slack}; but a palette may have at most ${counted(pass.mostColors, "color")}: bad`;
}

/** @param {number[]} pair */
export function pairName([i, j]) {
  return `h₁ #${i + 1} with h₂ #${j + 1}`;
}

/**
 * @param {Frame<CountPass>} frame
 * @returns {Content}
 */
export function countSentence(frame) {
  const { pass, edge, moment, focus } = frame;
  if (focus.whatIf && !edge) return whatIfSentence(frame, focus.whatIf);
  if (edge) return edge.action === "NONE" ? idleEdge(frame, edge) : countEdge(frame, edge);
  if (moment) return splitSentence(frame, moment.name);
  const [rows, columns] = [pass.badPerPair.length, pass.badPerPair[0].length];
  const deal = say`A hash ${sym("h₁")} will deal the vertices into ${sym("M")} =
    ${pass.partNames.length} parts, and a hash ${sym("h₂")} the colors.`;
  if (rows * columns === 1) {
    return say`${deal} ${pass.byHand ? "These two were chosen by hand" : "Only one pair is tried"},
      and this pass finds the vertices that the pair makes ${sym("bad")}.`;
  }
  if (hasTable(frame)) {
    return say`${deal} This pass counts for ${rows * columns} pairs of hashes at once. The table
      follows the pair that will win.`;
  }
  return say`${deal} This pass tries ${rows} × ${columns} pairs at once, counting the vertices that
    each would make ${sym("bad")}.`;
}

/**
 * @param {Frame<CountPass>} frame
 * @param {number[]} pair
 */
function whatIfSentence(frame, pair) {
  const { pass, moment } = frame;
  const bad = vertices(splitSoFar(frame).newlyBad.size);
  if (!moment)
    return say`What if ${pairName(pair)} won? Before any edge is read, ${bad} would be bad.`;
  return say`What if ${pairName(pair)} had won? These would be the bins, and ${bad} would be bad,
    against ${pass.badPerPair[pass.pair[0]][pass.pair[1]]} for the winner.`;
}

/**
 * @param {Frame<CountPass>} frame
 * @param {Edge} edge
 */
function countEdge(frame, edge) {
  if (hasTable(frame) || frame.pass.byHand) return countEdgeOfOnePair(frame, edge);
  const [u, v] = uncoloredFirst(frame, edge).map((end) => mention(frame, end));
  if (edge.action === "USED_COLOR") {
    return say`${v} has color ${swatch(edge.value)}, which is in the palette of ${u}. For each pair
      that puts this color and ${u} in the same part, ${sym("cnt")} of ${u} drops by 1.`;
  }
  const { vertexParts, earlierOnly } = frame.pass;
  const later = mention(frame, Math.max(edge.u, edge.v));
  const ends = earlierOnly ? say`${later}, which picks its color later` : "both ends";
  const together = where(vertexParts[edge.u], (part, i) => part === vertexParts[edge.v][i]).length;
  return say`The neighbors ${u} and ${v} share a bin, and ${together} of the
    ${vertexParts[edge.u].length} candidates for ${sym("h₁")} would keep them together. ${
      together ? say`For those, ${sym("cnt")} drops by 1 at ${ends}.` : "No counter changes."
    }`;
}

/**
 * What an edge does to cnt under the pair on display.
 * @param {Frame<CountPass>} frame
 * @param {Edge} edge
 */
function countEdgeOfOnePair(frame, edge) {
  const { vertexParts, colorParts, earlierOnly, bins, partNames } = frame.pass;
  const [i, j] = shownPair(frame);
  const [first, second] = uncoloredFirst(frame, edge);
  const [u, v] = [first, second].map((end) => mention(frame, end));
  const isColor = edge.action === "USED_COLOR";
  const own = vertexParts[first][i];
  const other = isColor ? colorParts[edge.value][j] : vertexParts[second][i];
  const [here, there] = [own, other].map((part) =>
    binTag([...bins.paths[bins.binOf[first]], part], partNames),
  );
  if (isColor) {
    const has = say`${v} has color ${swatch(edge.value)}`;
    return own === other
      ? say`${has}, which this pair puts in bin ${here} together with ${u}. So ${sym("cnt")} of ${u}
          drops by 1.`
      : say`${has}, which this pair puts in bin ${there}. Its neighbor ${u} is in bin ${here} and
          cannot take that color anyway, so nothing changes.`;
  }
  const later = mention(frame, Math.max(first, second));
  return own === other
    ? say`This pair puts the neighbors ${u} and ${v} both in bin ${here}, where they compete for
        its colors. So ${sym("cnt")} drops by 1
        ${earlierOnly ? say`for ${later}, which picks its color later` : "for both"}.`
    : say`This pair puts ${u} in bin ${here} and ${v} in bin ${there}. They will pick from
        different colors, so nothing changes.`;
}

/**
 * @param {Frame<CountPass>} frame
 * @param {string} name
 */
function splitSentence(frame, name) {
  const { pass } = frame;
  const entering = inBins(pass.bins).length;
  const bad = where(pass.faults, Boolean).length;
  switch (name) {
    case "winner":
      if (pass.byHand) {
        return say`The hashes were chosen by hand, so there is no other pair to compare. They make
          ${bad} of ${vertices(entering)} bad.`;
      }
      return say`${pairName(pass.pair)} wins: it makes ${bad} of ${vertices(entering)} bad, and the
        worst pair ${Math.max(...pass.badPerPair.flat())}. ${
          pass.goodPair
            ? frame.focus.view === "graph" &&
              h("span.hint", null, "Click any cell to see what that pair would do.")
            : "No pair met the paper's test for a good pair, so the best one is used anyway."
        }`;
    case "split":
      return say`${sym("h₁")} deals out the vertices and ${sym("h₂")} the colors, so each bin becomes
        ${pass.partNames.length}. A vertex may now use only its own bin's colors, so edges between
        bins stop mattering.`;
    case "oversized": {
      const sizes = splitSoFar(frame).leaves.flatMap((leaf) =>
        leaf.oversized ? [leaf.colors.length] : [],
      );
      const got =
        sizes.length > 1
          ? `${num(sizes.length)} got more, up to ${num(Math.max(...sizes))}`
          : `One got ${num(sizes[0])}`;
      return say`${pass.cutToFit ? "Not every bin fits in memory, so a palette" : "Palettes must shrink: after this round one"} may have at most
        ${counted(pass.mostColors, "color")}. ${got}. Such a palette is bad, and so is every vertex
        in its bin.`;
    }
    case "bad": {
      const vertex = spotlight(frame);
      const test = testOf(frame, vertex, pass.pair);
      const token = mention(frame, vertex);
      return test.lowSlack
        ? say`${token} is bad, with too little slack: ${sumText(pass, test)}, and it needs
            ${bound(pass.slack)}. It stays uncolored for now.`
        : say`${token} is bad because its palette is too large: ${counted(test.colors, "color")},
            where ${pass.mostColors} is the most allowed. It stays uncolored for now.`;
    }
    case "allBad":
      return say`${vertices(bad)} are bad: ${where(pass.faults, (f) => f & 1).length} with too little
        slack, ${where(pass.faults, (f) => f === 2).length} more with too large a palette. They stay
        uncolored for now.`;
    default:
      return roundSentence(pass, entering - bad, bad);
  }
}

/**
 * @param {CountPass} pass
 * @param {number} good
 * @param {number} bad
 */
function roundSentence(pass, good, bad) {
  if (good === 0) return say`Every vertex turned bad, so this call ends here and colors none.`;
  const next =
    pass.round < pass.rounds ? "Another round splits them again." : "Next, their lists are stored.";
  const sizes = pass.anySize
    ? "The bins fit in memory."
    : `No palette in use has more than ${counted(pass.mostColors, "color")}.`;
  return say`Round ${pass.round} of ${pass.rounds} ends with ${vertices(good, "good")} and ${bad}
    newly bad. ${sizes} ${next}`;
}

/**
 * @param {Frame<ListPass>} frame
 * @returns {Content}
 */
export function listSentence(frame) {
  const { run, pass, edge, moment } = frame;
  if (edge) return edge.action === "NONE" ? idleEdge(frame, edge) : listEdge(frame, edge);
  if (moment?.name === "ready") {
    return say`${counted(listsSoFar(frame).stored.length, "edge")} stored, out of ${run.m}. Every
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
  return say`With ${vertices(count)} left, all their edges fit in memory: ${sym("U", "|U|")}·${sym("Δ")}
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
      stored: ${counted(listsSoFar(frame).stored.length, "edge")} so far.`;
  }
  const left = counted(listOf(frame, edge.vertex).free.length, "color");
  return say`${v} has color ${swatch(edge.value)}, so its neighbor ${u} cannot use it. The list of
    ${u} has ${left} left.`;
}

/** @param {Frame<ListPass>} frame */
function callSentence({ run, pass }) {
  const { entering, bad, keptPromise, leastColored } = run.trace.calls[pass.call];
  const promised = Math.min(
    entering - leastColored,
    Math.ceil(entering * (entering / run.n) ** (0.5 / run.trace.settings.promiseRoot)) - 1,
  );
  if (bad === 0) return say`ColorExtend colored all ${vertices(entering)}: none turned bad.`;
  return say`ColorExtend colored ${entering - bad} of ${vertices(entering)} and leaves ${bad} bad, to be
    colored later. It ${keptPromise ? "kept" : "missed"} its ${sym("promise")} to leave at most ${promised},
    which asks little at this size.`;
}

/** @param {Frame} frame */
export function resultSentence({ run }) {
  const { result, paletteSize, passes } = run.trace;
  if (!result.proper) return say`A separate check found that this coloring is not proper.`;
  return say`Done in ${counted(passes.length, "pass", "passes")}, with ${result.colorsUsed} of the
    ${counted(paletteSize, "color")} allowed. A separate check read all ${counted(run.m, "edge")} and
    found none with the same color at both ends.`;
}
