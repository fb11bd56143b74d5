/** Why anyone streams a graph, on which graphs that pays, and what was known before the paper. */
import { h, when } from "../../dom.js";
import { num } from "../../numbers.js";
import { latest, picks } from "../moves.js";
import { bars } from "../parts/charts.js";
import { action, CITED, caption, MEASURED, MODEL, slider } from "../parts/controls.js";

/** @import { Figure } from "../types.js" */

const FRIENDS = [10, 20, 50, 100, 200, 300];
/** A billion words of 4 bytes, and the memory of a large server, both in GB. */
const [BILLION_WORDS, SERVER] = [4, 256];
const LONGEST_BAR = 40;

/** The passes that each result is allowed, its colors, and its authors. */
const RESULTS = [
  [
    "One pass",
    "exponential in a power of Δ",
    "Assadi, Chen and Sun, 2022: no algorithm does better",
  ],
  ["Two passes", "about Δ²", "Assadi, Chen and Sun, 2022"],
  ["log Δ passes", "a constant times Δ", "Assadi, Chen and Sun, 2022"],
];

/**
 * @param {import("../../dom.js").Content} passes
 * @param {string | false} colors none to hide them
 * @param {string} source
 */
function result(passes, colors, source) {
  const said = colors && [h("b", null, `Colors: ${colors}`), h("span.note", null, source)];
  return h(".result", null, passes, h("span", null, said || "?"));
}

/** @type {Figure} */
export const MOTIVES = {
  who({ moves }) {
    const index = latest(moves, "friends", 0);
    const size = BILLION_WORDS * FRIENDS[index];
    const isOver = size > SERVER;
    const rows = [
      { name: "A color for each account", value: BILLION_WORDS, class: "calculated good" },
      { name: "All the edges", value: size, class: `calculated ${isOver ? "danger" : "muted"}` },
    ];
    return {
      picture: [
        caption("Memory for a billion accounts", MODEL),
        bars(
          rows.map((one) => ({ ...one, text: `${num(one.value)} GB` })),
          {
            most: BILLION_WORDS * Math.max(...FRIENDS),
            line: { value: SERVER, name: `a large server: ${SERVER} GB` },
            class: "tall wordy",
          },
        ),
        slider("friends", "Friends each", { value: index, to: FRIENDS.length - 1 }, FRIENDS[index]),
      ],
      note: isOver && "fails",
      values: { size },
      next: !isOver && `friends:${FRIENDS.length - 1}`,
    };
  },

  sparse({ data: { byDensity, large }, moves }) {
    const chosen = picks(moves, "graph").at(-1);
    const right = byDensity.findIndex(({ edges, words }) => words < edges);
    const each = byDensity.map(({ words }) => Math.round(words / large.n));
    const graphs = byDensity.map(({ degree, edges, words }, i) => {
      const rows = [
        { name: "the edges", value: edges, class: "muted" },
        { name: "our algorithm", value: words },
      ];
      return h(
        ".density",
        null,
        action(`graph:${i}`, `${degree} neighbors`, { pressed: i === chosen }),
        bars(rows, { most: Math.max(edges, words), class: "wordy long-values" }),
      );
    });
    return {
      picture: [caption("Words of memory, each graph to its own scale", MEASURED), graphs],
      note: chosen === right ? "done" : chosen !== undefined && "wrong",
      values: { ...byDensity[chosen ?? 0], least: Math.min(...each), most: Math.max(...each) },
      next: chosen !== right && `graph:${right}`,
    };
  },

  coins({ moves }) {
    const isShown = moves.length > 0;
    const [[onePass, ...first], ...others] = RESULTS;
    return {
      picture: [
        caption("With coin flips", CITED),
        result(h("b", null, "One pass"), "Δ + 1", "Assadi, Chen and Khanna, 2019"),
        caption("Without coin flips", CITED),
        result(action("show", onePass, { off: isShown }), isShown && first[0], first[1]),
        others.map(([passes, colors, source]) =>
          result(h("b", null, passes), isShown && colors, source),
        ),
      ],
      note: isShown && "fails",
      next: !isShown && "show",
    };
  },

  goal({ data: { large }, moves }) {
    const root = latest(moves, "degree", 3);
    const log = root ** 2;
    const rows = [
      { name: "Batches", value: (2 ** log * large.n) / large.words, class: "calculated muted" },
      { name: "log Δ", value: log, class: "calculated warm" },
      { name: "√log Δ", value: root, class: "calculated" },
    ];
    const shown = rows.map((one) => ({
      ...one,
      text: num(Math.round(one.value)),
      class: `${one.class} ${when({ broken: one.value > LONGEST_BAR })}`,
    }));
    return {
      picture: [
        caption("How the passes grow, constants aside", MODEL),
        bars(shown, { most: LONGEST_BAR, class: "tall" }),
        slider("degree", "Δ", { value: root, from: 3, to: 6 }, num(2 ** log)),
      ],
      note: moves.length > 0 && "done",
      values: { degree: 2 ** log, log, root },
      next: moves.length === 0 && "degree:6",
    };
  },
};
