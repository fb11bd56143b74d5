/** The four phases, which group the passes on the timeline and in the plan. */

/** @import { BigPass } from "./big/types.js" */

/**
 * `stage` numbers the stretch of the phase that a pass is in, and may give it another name.
 * @typedef {{name: string, does: string, briefly: string, stage?: (passes: BigPass[], index: number) => string}} Phase
 */

/** @type {Record<BigPass["phase"], Phase>} */
export const PHASES = {
  degree: {
    name: "Degrees",
    briefly: "Count the colors allowed.",
    does: "Count neighbors, to learn how many colors are allowed.",
  },
  preprocess: {
    name: "Preprocessing",
    briefly: "Color many by hashing.",
    does: "Hash vertices to colors, and keep the colors that do not clash.",
    stage(passes, index) {
      const rounds = passes.flatMap((pass, end) => ("fallback" in pass ? [{ ...pass, end }] : []));
      const round = rounds.findIndex(({ end }) => end >= index);
      const name = rounds[round].fallback ? "Fallback" : this.name;
      return rounds.length > 1 ? `${name} ${round + 1}` : name;
    },
  },
  extend: {
    name: "ColorExtend",
    briefly: "Split the rest into small bins.",
    does: "Split the other vertices and the colors into bins small enough to color in memory. Vertices that a split serves poorly turn bad.",
    stage(passes, index) {
      const calls = passes.map((pass) => ("call" in pass ? pass.call : 0));
      return Math.max(...calls) > 0 ? `${this.name} ${calls[index] + 1}` : this.name;
    },
  },
  final: {
    name: "Last pass",
    briefly: "Finish greedily.",
    does: "So few vertices remain that their edges fit. Color them greedily.",
  },
};
