/** What the visitor asks on Explore's first screen, and its names in the address. */

/** @import { Grid, Question } from "./types.js" */

/** @type {Question} */
export const USUAL = { kind: "regular", maxDegree: 500, eta: 0.25, bins: 4, splits: 1, level: 0.1 };
export const LEVELS = [0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5];
export const LEAST_DEGREE = 10;
export const MOST_DEGREE = 1e9;

/** @type {Record<string, {name: string, inText: string, degrees: string}>} */
export const KINDS = {
  regular: { name: "Regular", inText: "a regular graph", degrees: "every degree is Δ" },
  gnp: { name: "G(n, p)", inText: "G(n, p)", degrees: "degrees a little below Δ" },
  hubs: { name: "Hubs", inText: "the graph with hubs", degrees: "1 in 20 near Δ, the rest Δ/3" },
  own: { name: "Your own", inText: "the chosen graph", degrees: "" },
};

/** @param {Question} question */
export function namesOf({ kind, maxDegree, ...numbers }) {
  return { kind, max_degree: maxDegree, ...numbers };
}

/**
 * The question in an address. A value that the page cannot take is replaced by the usual one, and
 * `complaint` says so.
 * @param {URLSearchParams} query
 * @param {Grid} grid
 * @returns {{question: Question, complaint: string}}
 */
export function questionIn(query, grid) {
  /** @type {string[]} */
  const refused = [];
  /** @type {<T>(name: string, usual: T, takes: (value: any) => boolean) => T} */
  const read = (name, usual, takes) => {
    const text = query.get(name);
    if (text === null) return usual;
    const value = /** @type {typeof usual} */ (typeof usual === "number" ? Number(text) : text);
    if (takes(value)) return value;
    refused.push(`${name}=${text.slice(0, 20)}, and shows ${usual} instead`);
    return usual;
  };
  /** @param {unknown[]} options */
  const oneOf = (options) => (/** @type {unknown} */ value) => options.includes(value);
  const question = {
    kind: read("kind", USUAL.kind, oneOf(kindsOf(grid))),
    maxDegree: read("max_degree", USUAL.maxDegree, (value) => takesDegree(grid, value)),
    eta: read("eta", USUAL.eta, oneOf(grid.etas)),
    bins: read("bins", USUAL.bins, oneOf(grid.bins)),
    splits: read("splits", USUAL.splits, oneOf(splitCounts(grid))),
    level: read("level", USUAL.level, oneOf(LEVELS)),
  };
  return { question, complaint: refused.map((one) => `This page has no ${one}.`).join(" ") };
}

/**
 * Whether the page can make pieces that were not made ahead.
 * @param {Grid} grid
 */
export function canCompute({ prepared }) {
  return prepared?.isLive ?? true;
}

/** @param {Grid} grid */
export function kindsOf(grid) {
  return Object.keys(KINDS).filter((kind) => kind !== "own" || canCompute(grid));
}

/** @param {Grid} grid */
export function splitCounts({ mostSplits }) {
  return Array.from({ length: mostSplits }, (_, index) => index + 1);
}

/**
 * @param {Grid} grid
 * @param {number} value
 */
export function takesDegree(grid, value) {
  if (!canCompute(grid)) return grid.degrees.includes(value);
  return Number.isInteger(value) && value >= LEAST_DEGREE && value <= MOST_DEGREE;
}

/**
 * The option that is closest to the value, as a ratio.
 * @param {number[]} options
 * @param {number} value
 */
export function nearest(options, value) {
  const distance = (/** @type {number} */ option) => Math.abs(Math.log(option / value));
  return options.reduce((best, option) => (distance(option) < distance(best) ? option : best));
}
