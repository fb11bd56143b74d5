/** The sentences of a counting pass and of the split that follows it. */
import { edgesInside, verticesInBins } from "../big/shot.js";
import { h } from "../dom.js";
import { bound, counted, num, vertices, where } from "../numbers.js";
import { hasTable, inBins, spotlight } from "../replay/bins.js";
import { binUnder, shownPair, splitSoFar, testOf } from "../replay/counters.js";
import { uncoloredFirst } from "../replay/frame.js";
import { binTag, listed, mention, say, swatch, sym } from "../tokens.js";
import { callOpening, idleEdge } from "./extend.js";

/** @import { BigCount, Shot } from "../big/types.js" */
/** @import { Content } from "../dom.js" */
/** @import { Test } from "../replay/rules.js" */
/** @import { CountPass, Edge, Frame } from "../types.js" */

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
        ${pass.partNames.length} smaller ones. A vertex may now use only its own bin's colors, so edges between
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
      return roundSentence(pass, entering - bad, bad, hasTable(frame) && savedByPruning(frame));
  }
}

/**
 * A sentence on the good vertices that the same pair would have made bad without pruning, if any.
 * @param {Frame<CountPass>} frame
 */
function savedByPruning(frame) {
  const { run, pass, colors } = frame;
  const { edges } = run.trace;
  const saved = inBins(pass.after).filter((vertex) => {
    const { palette = [] } = binUnder(pass, vertex, pass.pair) ?? {};
    const blocked = where(
      edges,
      (end, i) => end === vertex && palette.includes(colors[edges[i ^ 1]]),
    );
    return (
      palette.length - testOf(frame, vertex, pass.pair).rivals - blocked.length < pass.leastCount
    );
  });
  const names = listed(saved.map((vertex) => mention(frame, vertex)));
  return saved.length > 0 && say`Without pruning, ${names} would have been bad.`;
}

/**
 * @param {CountPass} pass
 * @param {number} good
 * @param {number} bad
 * @param {Content} remark takes the place of the one on the palettes' sizes
 */
function roundSentence(pass, good, bad, remark) {
  if (good === 0) return say`Every vertex turned bad, so this call ends here and colors none.`;
  const next =
    pass.round < pass.rounds ? "Another round splits them again." : "Next, their lists are stored.";
  const sizes = pass.anySize
    ? "The bins fit in memory."
    : `No palette in use has more than ${counted(pass.mostColors, "color")}.`;
  return say`Round ${pass.round} of ${pass.rounds} ends with ${vertices(good, "good")} and ${bad}
    newly bad. ${remark || sizes} ${next}`;
}

/** @param {Shot<BigCount>} shot */
export function largeCountSentence(shot) {
  const { pass, before, layout, moment } = shot;
  const [parts, pairs] = [pass.partNames.length, pass.tried[0] * pass.tried[1]];
  if (!moment && pass.round === 1 && !pass.slots) {
    return say`${callOpening(shot)} This pass tries ${counted(pairs, "way")} to split in ${parts}.`;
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
  if (moment.name !== "split") return largeBadSentence(shot);
  return say`The ${pass.byHand ? "pair chosen by hand" : "best pair"} fills ${counted(layout.bins, "bin")}, and no two share a color. An edge
    between two bins can never clash, so it fades: ${edgesInside(layout)} of
    ${counted(edgesInside(before), "edge")} still matter. The lists narrow with the palettes.`;
}

/** @param {Shot<BigCount>} shot */
function largeBadSentence({ picture, pass, before, layout }) {
  const { lowSlack, oversized } = pass;
  const next = pass.round < pass.rounds ? "Another round splits" : "Next come the lists of";
  if (lowSlack + oversized === 0)
    return say`Every vertex kept enough slack, so none turns ${sym("bad")}. ${next} all ${verticesInBins(layout)}.`;
  const [low, large] = [
    pass.earlierOnly ? "no color sure to be free" : "less than a fair share of spare colors",
    pass.cutToFit ? "a bin that memory has no room for" : "a palette that shrank too little",
  ];
  const causes =
    lowSlack && oversized
      ? `: ${num(lowSlack)} with ${low}, and ${num(oversized)} with ${large}`
      : `, with ${lowSlack ? low : large}`;
  const size = picture.layouts[pass.layouts[1]].lists / verticesInBins(before);
  const then =
    verticesInBins(layout) === 0
      ? "None is left, so this call colors none."
      : 4 * (lowSlack + oversized) > verticesInBins(before) && size < 50
        ? `With about ${counted(Math.round(size), "color")} to a bin, chance counts for too much.`
        : "They drain into the red strip and wait.";
  return say`No split is quite even. This one turns ${vertices(lowSlack + oversized, before.bad[0] ? "more" : "")}
    ${sym("bad")}${causes}. ${then}`;
}
