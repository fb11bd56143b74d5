/** Each symbol's value at a frame, and its meaning from docs/glossary.md. */
import { num, range, where } from "../numbers.js";

/** @import { Shot } from "../big/types.js" */
/** @import { Frame } from "../types.js" */

const SYMBOLS = "n pass Δ η K U c p cost s M k F h₁ h₂ cnt bad promise neighbors word".split(" ");

/**
 * @param {Frame | Shot} frame
 * @returns {Record<string, {meaning: string, value: string}>}
 */
export function glossary(frame) {
  const { run, at } = frame;
  const { picture } = run;
  const { passes } = picture;
  const uncolored =
    "layout" in frame ? frame.layout.uncolored : where(frame.colors, (color) => color < 0).length;
  const atStart = picture.layouts[passes[at.pass].layouts[0]].uncolored;
  const knowsDegree = at.pass > 0 || frame.moment !== null;
  // The nearest pass comes last, and so wins: this one, then later ones, then earlier ones.
  const indices = [...range(at.pass), ...range(passes.length).slice(at.pass).reverse()];
  /** @type {Record<string, string | number | false>} */
  const ofPasses = Object.assign(
    {},
    ...indices.map((i) => run.replays[i].kind.symbols?.(passes[i], i === at.pass)),
  );
  const { promiseRoot, measured } = picture.settings;
  const earlierOnly = passes.some((pass) => "earlierOnly" in pass && pass.earlierOnly);
  const [first] = picture.calls;
  const share = first?.leastColored
    ? ` In this run it must also color ${Math.round((100 * first.leastColored) / first.entering)}% of them.`
    : "";
  /** @type {Record<string, string | number | false>} */
  const values = {
    ...ofPasses,
    n: run.n,
    pass: `${at.pass + 1} of ${passes.length}`,
    Δ: knowsDegree && picture.maxDegree,
    η: String(picture.settings.eta),
    K: knowsDegree && picture.paletteSize,
    U: uncolored,
    c: picture.settings.memory,
    s: atStart > 0 && Math.sqrt(run.n / atStart),
  };
  /** @type {Record<string, string | false>} what this run adds to the glossary's meaning */
  const remarks = {
    c: measured
      ? "The budget is c·n words, counters and tables included. The last pass starts once what it will really hold fits. A very small c cannot be met, and a notice then says so."
      : "The last pass starts once |U|·Δ ≤ c·n. Counters and tables come on top, so the peak memory can exceed c·n.",
    cost: "An abstention adds 1. “Expected” averages over the coefficients not yet fixed.",
    cnt:
      earlierOnly &&
      "Unlike the paper, this run's last round leaves out the neighbors that greedy colors later.",
    bad: `After round t, cnt must be at least (K−Δ)(1−1/log Δ)ᵗ/Mᵗ, and the palette at most K(1+1/log Δ)ᵗ/Mᵗ. If the setting “tolerance” is given, it replaces 1/log Δ.${earlierOnly ? " Unlike the paper, this run's last round asks only for a cnt of 1 and a bin that fits in memory." : ""}`,
    promise: `A call keeps its promise if it leaves fewer than |U|/s^(1/${promiseRoot}) vertices.${share}`,
  };
  return Object.fromEntries(
    SYMBOLS.map((name) => {
      const form = name === "cost" ? "penalty" : name;
      const term = glossaryTerms.find(({ forms }) => forms.includes(form));
      const [meaning, value] = [[term?.meaning, remarks[name]].filter(Boolean), values[name]];
      const shown = typeof value === "number" ? num(value) : value || "";
      return [name, { meaning: meaning.join(" "), value: shown }];
    }),
  );
}
