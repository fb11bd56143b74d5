/** A question, with the pieces that have arrived. It says what is known, and what to ask for next. */
import { range } from "../numbers.js";
import { nearest } from "./question.js";

/** @import { Bounds, Curves, Grid, Measured, Own, Question, Shapes } from "./types.js" */

/** Above this Δ a run takes a good part of a second, so only the chosen M is measured. */
const MOST_FOR_ALL_BINS = 1000;

/** @typedef {Partial<Question>} Change values in place of the question's */

export class Study {
  /**
   * @param {Question} question
   * @param {Grid} grid
   * @param {Map<string, any>} pieces by name; one that could not be made is `{error}`
   * @param {Own | null} own
   */
  constructor(question, grid, pieces, own) {
    this.own = question.kind === "own" ? own : null;
    /** An own graph brings its own Δ. */
    this.question = { ...question, maxDegree: this.own?.maxDegree ?? question.maxDegree };
    this.grid = grid;
    this.pieces = pieces;
    /** The graphs that stand side by side. */
    this.kinds = question.kind === "own" ? ["own", "regular"] : ["regular", "gnp", "hubs"];
    /** The kind that is carried to other values of Δ. An own graph has only one. */
    this.scaledKind = question.kind === "own" ? "regular" : question.kind;
    /** The values of M that have a curve. */
    this.bins = withOne(grid.measuredBins, question.bins).sort((a, b) => a - b);
  }

  /**
   * @param {"curves" | "shapes" | "runs"} what
   * @param {Change} change
   * @param {number} [sample]
   */
  nameOf(what, change, sample) {
    const { kind, maxDegree, eta, bins, splits } = { ...this.question, ...change };
    const parts = [
      what,
      kind === "own" ? this.own?.key : kind,
      maxDegree,
      eta,
      bins,
      splits,
      sample,
    ];
    return parts.slice(0, { curves: 3, shapes: 6, runs: 7 }[what]).join("/");
  }

  /** @param {string} name */
  find(name) {
    const piece = this.pieces.get(name);
    return piece?.error ? undefined : piece;
  }

  /**
   * The formula's rate and its two causes, or null while they are on their way.
   * @param {Change} [change]
   */
  predicted(change = {}) {
    const { eta, bins, splits } = { ...this.question, ...change };
    /** @type {Curves | undefined} */
    const curves = this.find(this.nameOf("curves", change));
    const found = curves?.[this.grid.bins.indexOf(bins)][this.grid.etas.indexOf(eta)][splits - 1];
    if (!found) return null;
    const [rate, lowSlack, oversized] = found.map((value) => value / 10_000);
    return { rate, lowSlack, oversized };
  }

  /**
   * The last split of each run that has finished. A run with more splits starts with the same ones.
   * @param {Change} [change]
   * @returns {Measured[]}
   */
  measured(change = {}) {
    return range(this.grid.samples).flatMap((sample) => this.run(change, sample) ?? []);
  }

  /**
   * @param {Change} change
   * @param {number} sample
   * @returns {Measured | undefined}
   */
  run(change, sample) {
    const { splits } = { ...this.question, ...change };
    for (let made = splits; made <= this.grid.mostSplits; made++) {
      const rows = this.find(this.nameOf("runs", { ...change, splits: made }, sample));
      if (rows) return rows[splits - 1];
    }
    return undefined;
  }

  /** The values of η at which points are measured. */
  get measuredEtas() {
    return withOne(this.grid.measuredEtas, this.question.eta);
  }

  /** The question that the histograms show: this one, or on a static site the nearest prepared. */
  get closeUp() {
    const { question, grid } = this;
    if (!grid.prepared || this.own) return question;
    return {
      ...question,
      maxDegree: nearest(grid.prepared.degrees, question.maxDegree),
      eta: nearest(grid.measuredEtas, question.eta),
      bins: nearest(grid.measuredBins, question.bins),
      splits: Math.min(grid.prepared.splits, question.splits),
    };
  }

  /** @returns {Shapes | undefined} */
  get shapes() {
    return this.find(this.nameOf("shapes", this.closeUp));
  }

  /** The paper's bound for the question, as points [Δ, bound]. */
  get bound() {
    const { grid, question } = this;
    /** @type {Bounds | undefined} */
    const bounds = this.find("bounds");
    const logs = bounds?.[grid.bins.indexOf(question.bins)][grid.etas.indexOf(question.eta)];
    return logs?.[question.splits - 1].map((log, i) => [10 ** log, grid.boundLevels[i]]) ?? [];
  }

  /**
   * The runs that belong on the screen, with the chosen point first. All runs on one graph come
   * together, so that the server generates it once.
   */
  get runs() {
    const { question, grid } = this;
    const { maxDegree } = question;
    const kinds = withOne(this.kinds, question.kind).filter(
      (kind) => kind === "own" || (!grid.prepared && maxDegree <= grid.mostMeasured),
    );
    const allBins = withOne(maxDegree > MOST_FOR_ALL_BINS ? [] : this.bins, question.bins);
    return range(grid.samples).flatMap((sample) =>
      kinds.flatMap((kind) =>
        this.measuredEtas.flatMap((eta) => allBins.map((bins) => ({ kind, eta, bins, sample }))),
      ),
    );
  }

  /** Why the server gave up on a piece of this question. It is then asked for no more runs. */
  get error() {
    const runs = this.runs.map((run) => this.nameOf("runs", run, run.sample));
    const names = [this.nameOf("curves", {}), this.nameOf("shapes", {}), ...runs];
    return names.map((name) => this.pieces.get(name)?.error).find(Boolean) ?? "";
  }

  /** The names of the pieces that are still missing, with the most urgent first. */
  get missing() {
    const { grid, kinds, question } = this;
    if (question.kind === "own" && !this.own) return [];
    const runs = (this.error ? [] : this.runs)
      .filter((run) => !this.run(run, run.sample))
      .map((run) => ({ ...run, name: this.nameOf("runs", run, run.sample) }));
    const firstRuns = runs.filter(({ kind, sample }) => sample === 0 && kind === question.kind);
    const others = grid.degrees.flatMap((maxDegree) =>
      kinds.filter((kind) => kind !== "own").map((kind) => ({ kind, maxDegree })),
    );
    const names = [
      ...kinds.map((kind) => this.nameOf("curves", { kind })),
      this.nameOf("shapes", this.closeUp),
      ...firstRuns.map(({ name }) => name),
      "bounds",
      ...others.map((change) => this.nameOf("curves", change)),
      ...runs.map(({ name }) => name),
    ];
    return [...new Set(names)].filter((name) => !this.pieces.has(name));
  }
}

/**
 * The list with this item at its front, and nowhere else.
 * @template T
 * @param {T[]} list
 * @param {T} item
 */
function withOne(list, item) {
  return [item, ...list.filter((other) => other !== item)];
}
