/** How a small family can deal fairly, and how much smaller an error lets it be. */
import { h, when } from "../../dom.js";
import { num, range, sum } from "../../numbers.js";
import { latest, moveFor } from "../moves.js";
import { plot } from "../parts/charts.js";
import {
  action,
  CALCULATED,
  caption,
  colorToken,
  percent,
  powerOfTwo,
  readout,
  row,
  slider,
  tagOf,
} from "../parts/controls.js";
import { binOf, EXACT_COLORS, isExact, MEMBERS, tinyFamily } from "../parts/tiny_family.js";

/** @import { Figure, Scene } from "../types.js" */

const ERRORS = [0.05, 0.07, 0.1];
const [FEWEST_DOUBLINGS, MOST_DOUBLINGS, HIGHEST] = [12, 30, 12_000];

/** @param {number} value */
function signed(value) {
  return value > 0 ? `+${value}` : num(value);
}

/** @type {Scene} */
function square({ moves }) {
  const added = Math.min(MEMBERS, moves.length + 1);
  const isDone = added === MEMBERS;
  const colors = range(EXACT_COLORS);
  const signs = range(added).map((member) => colors.map((color) => 1 - 2 * binOf(member, color)));
  const cells = colors.map((a) => colors.map((b) => sum(signs.map((sign) => sign[a] * sign[b]))));
  const lines = cells.map((line, color) =>
    h(
      "span.line",
      null,
      colorToken(color),
      line.map((cell) =>
        h("span.cell", { class: when({ together: cell > 0, apart: cell < 0 }) }, signed(cell)),
      ),
    ),
  );
  /** @param {(color: number) => import("../../dom.js").Content} shown */
  const heading = (shown) => h("span.line", null, h("span"), colors.map(shown));
  const total = sum(cells.flat());
  return {
    picture: [
      caption(added > 1 ? `Member ${added}, added to those before it` : "Member 1"),
      h(
        ".table.family.products",
        { style: `--columns:${EXACT_COLORS}` },
        heading((color) => tagOf([binOf(added - 1, color)])),
        heading((color) => colorToken(color)),
        lines,
      ),
      row(
        readout("the squared leads", signs.map((sign) => `${Math.abs(sum(sign))}²`).join("+")),
        readout("all cells", total),
      ),
      row(action("add", "Add a member", { off: isDone })),
    ],
    note: isDone && "done",
    values: { total, mean: total / added },
    next: !isDone && "add",
  };
}

/**
 * So many rows of coin flips can serve N colors. By Hoeffding's bound, a pair of columns misses one
 * of its four shares by the error with chance at most 8·exp(−2·error²·rows), and there are under N²/2 pairs.
 * @param {number} doublings log₂ N
 * @param {number} error
 */
function enoughMembers(doublings, error) {
  return Math.ceil(((doublings + 1) * Math.LN2) / error ** 2);
}

/** @type {Scene} */
function columns({ moves }) {
  const doublings = latest(moves, "colors", FEWEST_DOUBLINGS);
  const laxity = latest(moves, "error", ERRORS.length - 1);
  const error = ERRORS[laxity];
  const [exact, almost] = [2 ** doublings + 1, enoughMembers(doublings, error)];
  const top = Math.log2(HIGHEST);
  const steep = range(21).map((i) => FEWEST_DOUBLINGS + (i * (top - FEWEST_DOUBLINGS)) / 20);
  const isDone = doublings === MOST_DOUBLINGS;
  return {
    picture: [
      caption("A family that is fair to any two colors", CALCULATED),
      plot({
        x: {
          name: "colors, on a log axis",
          from: FEWEST_DOUBLINGS,
          to: MOST_DOUBLINGS,
          ticks: [12, 18, 24, 30],
          label: powerOfTwo,
        },
        y: { name: "members", from: 0, to: HIGHEST, ticks: [0, 5000, 10_000] },
        paths: [
          {
            class: "danger calculated",
            points: steep.filter((log) => log <= doublings).map((log) => [log, 2 ** log]),
          },
          {
            class: "accent calculated",
            points: [FEWEST_DOUBLINGS, doublings].map((log) => [log, enoughMembers(log, error)]),
          },
        ],
        spots: [
          {
            at: [Math.min(doublings, top), Math.min(exact, HIGHEST)],
            dot: exact <= HIGHEST,
            class: `danger ${exact <= HIGHEST ? "above" : "below"} right`,
            text: "exact",
          },
          {
            at: [doublings, almost],
            dot: true,
            class: `accent ${doublings > 20 ? "above left" : "right"}`,
            text: "almost",
          },
        ],
      }),
      row(readout("exact: at least", exact, "failed"), readout("almost: enough", almost, "passed")),
      slider(
        "colors",
        "Colors",
        { value: doublings, from: FEWEST_DOUBLINGS, to: MOST_DOUBLINGS },
        powerOfTwo(doublings),
      ),
      slider("error", "Error", { value: laxity, to: ERRORS.length - 1 }, percent(error)),
    ],
    note: isDone && "done",
    values: { more: Math.round(Math.LN2 / error ** 2) },
    next: !isDone && `colors:${MOST_DOUBLINGS}`,
  };
}

/** @type {Figure} */
export const FAIRNESS = {
  fair({ moves }) {
    const { picture, chosen, pairs } = tinyFamily(EXACT_COLORS, moves);
    const isDone = new Set(pairs.map(String)).size > 1;
    const second = range(EXACT_COLORS).findLast(
      (color) => !pairs.flat().includes(color) && color !== chosen[0],
    );
    return {
      picture,
      note: isDone && "done",
      next: !isDone && moveFor("color", chosen.length === 1 ? second : pairs.length + 1),
    };
  },

  square,

  almost({ moves }) {
    const colors = 2 * EXACT_COLORS;
    const { picture, chosen } = tinyFamily(colors, moves);
    const isDone = chosen.length === 2 && !isExact(chosen);
    const second = range(colors).find(
      (color) => color !== chosen[0] && !isExact([chosen[0] ?? 0, color]),
    );
    return {
      picture,
      note: isDone ? "done" : chosen.length === 2 && "going",
      next: !isDone && moveFor("color", chosen.length === 1 ? second : 1),
    };
  },

  columns,
};
