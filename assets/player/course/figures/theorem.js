/** From one call to the theorem: the later calls, how each claim is known, and the real constants. */
import { h, when } from "../../dom.js";
import { num, range } from "../../numbers.js";
import { latest, marked } from "../moves.js";
import { bars } from "../parts/charts.js";
import {
  action,
  CITED,
  caption,
  PROVED,
  powerOfTwo,
  readout,
  row,
  slider,
} from "../parts/controls.js";
import { claim } from "../terms.js";

/** @import { Figure } from "../types.js" */

/** In the paper, each call's bound on passes is at most this share of the one before. */
const RATIO = 20 / 21;
const MOST_CALLS = 80;
const LOGS = [10, 100, 1000, 1e4, 1e5, 1e6, 1e7];

/** Each claim, how it is known, and a hint. */
const CLAIMS = [
  [
    "A searched hash lets a fixed share survive.",
    "proved",
    "Chapters 3 and 4 counted the clashes of an edge, and followed the mean down.",
  ],
  [
    "After pruning, some pair leaves few vertices bad.",
    "cited",
    "Chapter 10 made this plausible for two colors at a time, but did not prove it for cnt.",
  ],
  [
    "Greedy finds a color for every good vertex.",
    "proved",
    "Chapter 7 showed that a good vertex has more free colors than rivals.",
  ],
  [
    "The whole algorithm beats hashing alone on our large graph.",
    "measured",
    "That was one run on one graph, with constants for which nothing is proved.",
  ],
  [
    "One split does exactly x halvings.",
    "model",
    "We pretended that M is the whole allowance, and that every round halves U.",
  ],
];
const KINDS = { proved: "Proved here", cited: "Cited", measured: "Measured", model: "Model" };

/** @type {Figure} */
export const THEOREM = {
  series({ moves }) {
    const calls = latest(moves, "calls", 1);
    const limit = Math.round(1 / (1 - RATIO));
    const total = limit * (1 - RATIO ** calls);
    const isDone = calls > MOST_CALLS / 2;
    const costs = range(calls).map((i) => RATIO ** i);
    return {
      picture: [
        caption("The cost of each call, if the first costs 1", PROVED),
        h(
          ".costs",
          null,
          costs.map((cost) =>
            h("i", { style: `height:${100 * cost}%;width:${100 / MOST_CALLS}%` }),
          ),
        ),
        caption(`The same calls end to end, in a frame of length ${limit}`),
        h(
          ".costs.total",
          null,
          costs.map((cost) => h("i", { style: `width:${(100 * cost) / limit}%` })),
        ),
        row(readout(`cost of call ${calls}`, costs[calls - 1]), readout("total", total, "accent")),
        slider("calls", "Calls", { value: calls, from: 1, to: MOST_CALLS }, calls),
      ],
      note: isDone && "done",
      values: { limit },
      next: !isDone && `calls:${calls < 10 ? 10 : MOST_CALLS}`,
    };
  },

  theorem({ moves }) {
    const { done, wrong, next } = marked(
      moves,
      CLAIMS.map(([, kind]) => kind),
    );
    const cases = CLAIMS.map(([text, kind], i) =>
      h(
        ".case",
        { class: when({ current: i === done }) },
        h("span", null, text),
        i < done && claim(kind),
      ),
    );
    const choices = Object.entries(KINDS).map(([kind, name]) => action(kind, name, { off: !next }));
    return {
      picture: [cases, h(".row.wrapping", null, choices)],
      note: next ? wrong && "wrong" : "done",
      values: { hint: CLAIMS.at(done)?.[2] ?? "" },
      next,
    };
  },

  constants({ data: { alpha }, moves }) {
    const factor = 2 * alpha;
    const index = latest(moves, "degree", 0);
    const log = LOGS[index];
    const early = Math.round(factor * Math.sqrt(log));
    const isPast = early < log;
    const rows = [
      { name: "Hashing alone is done after log Δ", value: log, class: "calculated warm" },
      { name: "ColorExtend starts after x", value: early, class: "calculated" },
    ];
    return {
      picture: [
        caption("Halvings of U, with the paper’s constants", CITED),
        bars(rows, { most: Math.max(log, early), class: "tall wordy" }),
        row(
          h(
            "b.stamp",
            { class: isPast ? "passed" : "failed" },
            isPast ? "ColorExtend gets a turn" : "ColorExtend is never called",
          ),
        ),
        slider("degree", "Δ", { value: index, to: LOGS.length - 1 }, powerOfTwo(log)),
      ],
      note: isPast ? "done" : moves.length > 0 && "going",
      values: { factor, log, early, crossover: num(factor ** 2) },
      next: !isPast && `degree:${index + 1}`,
    };
  },
};
