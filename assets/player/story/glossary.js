/** What each symbol means, and its value at a frame. */
import { num, range, where } from "../numbers.js";

/** @import { Shot } from "../big/types.js" */
/** @import { Frame } from "../types.js" */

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
  /** @type {[string, string, (string | number | false)?][]} */
  const rows = [
    ["n", "The number of vertices.", run.n],
    [
      "pass",
      "One full read of the edges, from first to last. The fewer, the better.",
      `${at.pass + 1} of ${passes.length}`,
    ],
    ["Δ", "The largest number of neighbors that any vertex has.", knowsDegree && picture.maxDegree],
    [
      "η",
      "The share of spare colors. More spare colors tend to make clashes and bad vertices rarer.",
      String(picture.settings.eta),
    ],
    [
      "K",
      "The size of the palette: (1+η)Δ rounded down, and at least Δ+1.",
      knowsDegree && picture.paletteSize,
    ],
    ["U", "The uncolored vertices. |U| is how many there are.", uncolored],
    [
      "c",
      measured
        ? "The budget is c·n words, counters and tables included. The last pass starts once what it will really hold fits. A very small c cannot be met, and a notice then says so."
        : "Sets when the last pass starts: once |U|·Δ ≤ c·n. Counters and tables come on top, so the peak memory can exceed c·n.",
      picture.settings.memory,
    ],
    ["p", "The prime that the preprocessing hash works modulo. It is near K."],
    [
      "cost",
      "At most this many vertices lose their proposal: 2 for each clash between uncolored neighbors, 1 for each clash with a colored one, 1 for each abstention. “Expected” averages over the coefficients not yet fixed.",
    ],
    [
      "s",
      "How far the coloring has come: s² = n/|U|. An uncolored vertex can afford about c·s² words.",
      atStart > 0 && Math.sqrt(run.n / atStart),
    ],
    ["M", "The number of parts that each bin, and its palette, is split into in a round."],
    ["k", "The number of Misra–Gries slots of each vertex: the most colors it prunes in a round."],
    ["F", "The frequent colors that a vertex has pruned from its palette."],
    ["h₁", "The hash function that sends each uncolored vertex to one of M parts."],
    ["h₂", "The hash function that sends each color to one of M parts."],
    [
      "cnt",
      `A vertex's slack: the unpruned colors of its bin, minus its neighbors in the bin, minus its neighbors that have one of those colors. While it is positive, a color is sure to be free.${earlierOnly ? " Unlike the paper, this run's last round leaves out the neighbors that greedy colors later." : ""}`,
    ],
    [
      "bad",
      `A vertex whose cnt is below (K−Δ)(1−1/log Δ)ᵗ/Mᵗ after round t, or whose palette has more than K(1+1/log Δ)ᵗ/Mᵗ colors. It stays uncolored for now. If the setting “tolerance” is given, it replaces 1/log Δ.${earlierOnly ? " Unlike the paper, this run's last round asks only for a cnt of 1 and a bin that fits in memory." : ""}`,
    ],
    [
      "promise",
      `A call keeps its promise if it leaves fewer than |U|/s^(1/${promiseRoot}) vertices.${share} The paper proves that for its own constants. With smaller ones a call can miss it, and preprocessing steps in.`,
    ],
    [
      "neighbors",
      "In the table of a tiny graph: the neighbors that this pass has read so far, a square for a colored one and a circle for an uncolored one. A faint one does not affect the vertex. The algorithm itself does not keep this list.",
    ],
    ["word", "The unit of memory: 32 bits, enough for one vertex, color or counter."],
  ];
  return Object.fromEntries(
    rows.map(([name, meaning, value = ofPasses[name]]) => [
      name,
      { meaning, value: typeof value === "number" ? num(value) : value || "" },
    ]),
  );
}
