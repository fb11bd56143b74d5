/** What the degree, search and clash passes hold after the edges read so far. */
import { digitsOf, memo, range, subscript, sum, where } from "../numbers.js";

/** @import { ClashPass, Frame, LinearHash, SearchPass } from "../types.js" */

export const degreesSoFar = memo((/** @type {Frame} */ { run, read }) => {
  const degrees = range(run.n).fill(0);
  for (let end = 0; end < 2 * read; end++) degrees[run.trace.edges[end]]++;
  return degrees;
});

/**
 * @param {LinearHash} hash
 * @param {number} index
 */
export function coefficientName({ digits }, index) {
  return index < digits ? `x${subscript(index + 1)}` : "b";
}

/**
 * The coefficients that a search pass chooses, such as "x₂" or "(x₁, x₂)".
 * @param {SearchPass} pass
 */
export function blockName(pass) {
  return tuple(range(pass.blockSize).map((i) => coefficientName(pass, pass.fixed.length + i)));
}

/**
 * @param {SearchPass} pass
 * @param {number} candidate
 */
export function candidateName(pass, candidate) {
  return tuple(digitsOf(candidate, pass.prime, pass.blockSize));
}

/** @param {(string | number)[]} parts */
function tuple(parts) {
  return parts.length > 1 ? `(${parts.join(", ")})` : String(parts[0]);
}

const planes = memo((/** @type {SearchPass} */ pass) => ({
  points: pass.scores.map((_, z) => digitsOf(z, pass.prime, pass.blockSize)),
  /** @type {Map<number, number[]>} */
  byCell: new Map(),
}));

/**
 * The candidates on the hyperplane that a histogram cell stands for.
 * @param {SearchPass} pass
 * @param {number} cell
 */
export function candidatesOn(pass, cell) {
  const { points, byCell } = planes(pass);
  const normal = points[pass.normals[Math.floor(cell / pass.prime)]];
  const candidates =
    byCell.get(cell) ??
    where(points, (z) => (sum(z.map((digit, i) => digit * normal[i])) - cell) % pass.prime === 0);
  byCell.set(cell, candidates);
  return candidates;
}

/** A candidate's expected cost is `shared + own[candidate]`. */
export const scoresSoFar = memo((/** @type {Frame<SearchPass>} */ { pass, seen, moment }) => {
  if (moment) return { own: pass.scores, shared: pass.shared };
  const weights = new Map();
  let [undecided, doomed] = [0, 0];
  for (const { action, vertex: weight, value: cell } of seen) {
    if (action === "UNDECIDED") undecided += weight;
    if (action === "DOOMED") doomed += weight;
    if (action === "CHARGED") weights.set(cell, (weights.get(cell) ?? 0) + weight);
  }
  const own = pass.scores.map(() => 0);
  for (const [cell, weight] of weights) for (const z of candidatesOn(pass, cell)) own[z] += weight;
  return { own, shared: doomed + undecided / pass.prime };
});

export const clashesSoFar = memo((/** @type {Frame<ClashPass>} */ { replay, seen }) => {
  const edges = seen.filter((edge) => edge.action === "CLASH");
  const ends = edges.flatMap(({ u, v }) => [u, v]);
  return { edges, clashed: new Set(ends.filter((vertex) => replay.colors[vertex] < 0)) };
});
