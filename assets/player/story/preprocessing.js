/** The sentences of the degree, search and clash passes. */
import { counted, num, sum, vertices, where } from "../numbers.js";
import { uncoloredFirst } from "../replay/frame.js";
import {
  blockName,
  candidateName,
  candidatesOn,
  clashesSoFar,
  degreesSoFar,
} from "../replay/preprocessing.js";
import { mention, say, swatch, sym } from "../tokens.js";

/** @import { BigClash, BigDegrees, BigSearch, Shot } from "../big/types.js" */
/** @import { Content } from "../dom.js" */
/** @import { ClashPass, DegreePass, Edge, Frame, SearchPass } from "../types.js" */

/**
 * @param {Frame<DegreePass>} frame
 * @returns {Content}
 */
export function degreeSentence(frame) {
  const { run, edge, moment } = frame;
  const { maxDegree, paletteSize, settings } = run.trace;
  if (edge) {
    const [u, v] = [edge.u, edge.v].map((end) => mention(frame, end));
    const degrees = degreesSoFar(frame);
    return say`An edge joins ${u} and ${v}: their counters rise to ${degrees[edge.u]} and
      ${degrees[edge.v]}. Then the edge is forgotten.`;
  }
  if (moment?.name === "maximum") {
    return say`The largest counter is ${sym("Δ")} = ${maxDegree}: no vertex has more neighbors
      than that.`;
  }
  if (moment) {
    return say`With ${sym("η")} = ${String(settings.eta)} the palette has ${sym("K")} =
      ${counted(paletteSize, "color")}. Whatever its neighbors take, every vertex has at least
      ${paletteSize - maxDegree} to spare.`;
  }
  return say`The goal: color ${vertices(run.n)} so that neighbors differ. The
    ${counted(run.m, "edge")} only stream past, and each full read is a ${sym("pass")}. Pass 1
    counts every vertex's neighbors.`;
}

/** @param {Shot<BigDegrees>} shot */
export function largeDegreeSentence({ picture, layout, moment }) {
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

/**
 * @param {Frame<SearchPass>} frame
 * @returns {Content}
 */
export function searchSentence(frame) {
  const { run, at, pass, replay, edge, moment } = frame;
  if (edge) return searchEdge(frame, edge);
  const block = blockName(pass);
  if (moment?.name === "abstain") {
    return say`The hash has ${sym("p")} = ${pass.prime} values but there are only
      ${run.trace.paletteSize} colors. A vertex that draws a value too large abstains, which adds 1
      to that candidate's cost.`;
  }
  if (moment) {
    const mean = pass.shared + sum(pass.scores) / pass.scores.length;
    return say`${block} = ${candidateName(pass, pass.winner)} wins, with an expected ${sym("cost")}
      of ${pass.shared + pass.scores[pass.winner]} against a mean of ${mean}. The lowest bar is
      never above the mean, so no luck is needed.`;
  }
  const candidates = pass.scores.length;
  if (pass.fixed.length > 0) {
    return say`The edges stream past again, this time to fix ${block}. Each of its ${candidates}
      candidates has a bar: the expected ${sym("cost")} of clashes, given what is fixed so far.`;
  }
  const uncolored = vertices(where(replay.colors, (color) => color < 0).length, "uncolored");
  if (run.trace.passes[at.pass - 1].phase === "extend") {
    return say`ColorExtend missed its promise, so the run falls back to hashing the ${uncolored} to
      colors. This pass scores the ${candidates} candidates for ${block}.`;
  }
  return say`A hash function will propose a color for the ${uncolored}. To get few clashes without
    luck, its coefficients are fixed in turn. This pass scores the ${candidates} candidates for
    ${block}.`;
}

/**
 * @param {Frame<SearchPass>} frame
 * @param {Edge} edge
 */
function searchEdge(frame, edge) {
  const { pass, colors } = frame;
  const [first, second] = uncoloredFirst(frame, edge);
  const [u, v] = [first, second].map((end) => mention(frame, end));
  const weight = edge.vertex;
  const clash =
    weight === 2
      ? say`${u} and ${v} get the same color`
      : say`${u} gets color ${swatch(colors[second])} of its neighbor ${v}`;
  switch (edge.action) {
    case "UNDECIDED":
      return say`Whether ${clash} depends on a later coefficient: the chance is 1/${pass.prime}
        for every candidate. All bars grow by ${weight}/${pass.prime}.`;
    case "CHARGED": {
      const hit = candidatesOn(pass, edge.value);
      const which =
        hit.length === 1
          ? `only if ${blockName(pass)} = ${candidateName(pass, hit[0])}, so that bar grows`
          : `under ${num(hit.length)} of the candidates, so their bars grow`;
      return say`${clash} ${which} by ${weight}${weight === 2 && ": the clash would cost both"}.`;
    }
    case "DOOMED":
      return say`With the coefficients already fixed, ${clash} whatever comes next. All bars grow
        by ${weight}.`;
    case "SAFE":
      return say`The coefficients already fixed keep ${u} and ${v} from clashing. No bar changes.`;
    default:
      return colors[first] >= 0
        ? bothColored(frame, edge)
        : say`${v} has color ${swatch(colors[second])}, which this hash never gives, so ${u} cannot
            clash with it.`;
  }
}

/** @param {Shot<BigSearch>} shot */
export function largeSearchSentence({ picture, pass, at, before, moment }) {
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

/**
 * @param {Frame} frame
 * @param {Edge} edge
 */
export function bothColored(frame, { u, v }) {
  return say`${mention(frame, u)} and ${mention(frame, v)} are both colored already, so
    this edge changes nothing.`;
}

/**
 * @param {Frame<ClashPass>} frame
 * @returns {Content}
 */
export function clashSentence(frame) {
  const { pass, edge, moment } = frame;
  if (edge) return clashEdge(frame, edge);
  const entering = pass.uncolored + pass.colored.length;
  const survivors = pass.colored.length + pass.heldBack.length;
  if (moment?.name === "survivors") {
    const { edges, clashed } = clashesSoFar(frame);
    const abstained = entering - survivors - clashed.size;
    return say`${counted(edges.length, "edge")} clashed, which cost ${vertices(clashed.size)} their
      proposal${abstained > 0 && `; ${num(abstained)} abstained`}. That leaves ${survivors} of
      ${entering} with a color that is safe to keep.`;
  }
  if (moment && pass.heldBack.length > 0) {
    return say`${vertices(pass.colored.length)} now colored. Another ${pass.heldBack.length} could
      be, but this run holds them back so that ColorExtend has work to show; the paper would color
      them. ${sym("U", "Uncolored")}: ${pass.uncolored}.`;
  }
  if (moment) {
    return say`The safe proposals become colors for good: ${vertices(pass.colored.length)} colored,
      ${pass.uncolored} still ${sym("U", "uncolored")}.`;
  }
  return say`The hash is fixed, and its value is each uncolored vertex's proposed color${
    frame.focus.view === "graph" && ", drawn as a ring"
  }. This pass looks for edges whose two ends would match.`;
}

/**
 * @param {Frame<ClashPass>} frame
 * @param {Edge} edge
 */
function clashEdge(frame, edge) {
  if (edge.action === "NONE") return bothColored(frame, edge);
  const { pass, colors, run } = frame;
  const ends = uncoloredFirst(frame, edge);
  const [u, v] = ends.map((end) => mention(frame, end));
  const [mine, theirs] = ends.map((end) => pass.proposals[end]);
  const { paletteSize } = run.trace;
  if (Math.max(mine, theirs) >= paletteSize) {
    return say`${mine >= paletteSize ? u : v} drew ${Math.max(mine, theirs)}, which is not a color,
      and abstains. So the edge between ${u} and ${v} costs nothing more.`;
  }
  const settled = colors[ends[1]] >= 0;
  if (edge.action === "NO_CLASH") {
    return say`${u} proposes ${swatch(mine)} and its neighbor ${v} ${settled ? "has" : "proposes"}
      ${swatch(theirs)}: no clash.`;
  }
  return settled
    ? say`A clash: ${u} proposes color ${swatch(mine)}, which its neighbor ${v} has. So ${u} stays
        uncolored.`
    : say`A clash: the neighbors ${u} and ${v} both propose color ${swatch(mine)}. Both stay
        uncolored.`;
}

/** @param {Shot<BigClash>} shot */
export function largeClashSentence({ picture, pass, before, layout, moment }) {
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
