/** The student drives the large graph's run, and compares its calls. */
import { h } from "../../dom.js";
import { num, range, sum } from "../../numbers.js";
import { endOf, marked, picks } from "../moves.js";
import { bars, plot } from "../parts/charts.js";
import { action, CALCULATED, caption, MEASURED, percent, readout, row } from "../parts/controls.js";
import { callsOf, endOfPass, layoutAfter } from "../parts/large_run.js";

/** @import { Picture } from "../../big/types.js" */
/** @import { Figure, Play, Scene } from "../types.js" */

/** In the paper, each call's bound on passes is at most this share of the one before. */
const RATIO = 20 / 21;
const MOST_CALLS = 80;

/** @param {Play} play */
function runOf({ picture }) {
  if (!picture) throw new Error("this chapter needs the large run");
  return picture;
}

/**
 * @param {Picture} picture
 * @param {number} pass the last that has ended
 * @param {number} [left] by a call that ends with this pass
 */
function standing(picture, pass, left) {
  const { uncolored, bad: aside } = layoutAfter(picture, pass);
  const bad = left ?? aside[0];
  return row(
    readout(pass ? "passes" : "pass", pass + 1),
    readout("uncolored", uncolored),
    readout("bad", bad, bad ? "failed" : ""),
  );
}

/**
 * The scene in which the student drives one call.
 * @param {number} index
 * @returns {Scene}
 */
function driving(index) {
  return (play) => {
    const picture = runOf(play);
    const { stops, limits, goal, entering, left } = callsOf(picture)[index];
    const { done, wrong, next } = marked(play.moves, [...limits.map(() => "split"), "lists"]);
    const size = [picture.paletteSize, ...limits][Math.min(done, limits.length)];
    const off = !next;
    const bar = { name: "Colors in a bin, at most", value: size, class: size <= goal && "good" };
    return {
      picture: [
        standing(picture, done ? stops[done] : stops[0] - 1, off ? left : undefined),
        bars([bar], {
          most: picture.paletteSize,
          line: { value: goal, name: `goal ${num(goal)}` },
          class: "wordy",
        }),
        row(
          action("split", "Prune and split", { off }),
          action("lists", "Make the lists", { off }),
        ),
      ],
      matrix: done ? endOfPass(picture, stops[done]) : { pass: stops[0], step: 0 },
      note: next ? wrong && `wrong-${wrong}` : "done",
      values: {
        entering,
        goal,
        size,
        splits: limits.length,
        bad: left,
        share: percent(left / entering),
        passes: picture.passes.length,
        alone: picture.hashingAlone?.uncolored.length ?? 0,
      },
      next,
    };
  };
}

/** @type {Scene} */
function start(play) {
  const picture = runOf(play);
  const { wrong, next } = marked(play.moves, ["round"]);
  const index = picture.passes.findIndex(({ kind }) => kind === "clash");
  const clash = picture.passes[index];
  const [pass, off] = [next ? 0 : index, !next];
  return {
    picture: [
      standing(picture, pass),
      row(
        action("last", "Last pass", { off }),
        action("call", "ColorExtend", { off }),
        action("round", "Hash a round", { off }),
      ),
    ],
    matrix: endOfPass(picture, pass),
    note: next ? wrong && `wrong-${wrong}` : "done",
    values: { uncolored: picture.n, held: "heldBack" in clash ? clash.heldBack : 0 },
    next,
  };
}

/** @type {Figure} */
export const WHOLE_ALGORITHM = {
  start,
  first: driving(0),
  second: driving(1),
  third: driving(2),

  compare(play) {
    const calls = callsOf(runOf(play));
    const names = ["Call", "|U|", "Allowance n/|U|", "Goal, in colors", "Splits", "Left bad"];
    const rows = calls.map(({ entering, allowance, goal, limits, left }, i) => {
      const cells = [entering, allowance, goal, limits.length].map((value) =>
        h("td", null, num(value)),
      );
      const last = h("td", null, num(left), h("span.note", null, percent(left / entering)));
      return h("tr", null, h("th", { scope: "row" }, i + 1), cells, last);
    });
    const head = h(
      "tr",
      null,
      names.map((name) => h("th", { scope: "col" }, name)),
    );
    const loop = ["smaller U", "more words each", "fewer splits", "fewer bad"];
    return {
      picture: [
        caption("The three calls", MEASURED),
        h("table", null, h("thead", null, head), h("tbody", null, rows)),
        h(
          ".loop",
          null,
          loop.map((words) => h("span", null, words)),
        ),
      ],
    };
  },

  series({ moves }) {
    const calls = Math.min(MOST_CALLS, 1 + sum(picks(moves, "add")));
    const limit = Math.round(1 / (1 - RATIO));
    const totals = range(calls + 1).map((count) => [count, limit * (1 - RATIO ** count)]);
    const off = calls === MOST_CALLS;
    return {
      picture: [
        caption("The paper’s bound on passes", CALCULATED),
        plot({
          x: { name: "calls", from: 0, to: MOST_CALLS, ticks: [0, 20, 40, 60, 80] },
          y: {
            name: "all calls together, in first calls",
            from: 0,
            to: limit + 3,
            ticks: [1, 10, limit],
          },
          paths: [
            {
              class: "plain thin",
              points: [
                [0, limit],
                [MOST_CALLS, limit],
              ],
            },
            { class: "accent calculated", points: totals },
          ],
          spots: [
            { at: totals[calls], dot: true, class: "accent" },
            { at: [0, limit], class: "above right", text: "never reached" },
          ],
        }),
        row(
          readout(calls > 1 ? "calls" : "call", calls),
          readout("the latest costs", RATIO ** (calls - 1)),
          readout("all together", totals[calls][1]),
        ),
        row(action("add:1", "Add a call", { off }), action("add:20", "Add 20", { off })),
      ],
      note: calls > MOST_CALLS / 2 && "done",
      next: calls <= MOST_CALLS / 2 && (calls < 3 ? "add:1" : "add:20"),
    };
  },

  why: endOf("whole-algorithm", "first", driving(0)),
};
