/** The student drives the large graph's run, and compares its calls. */
import { h } from "../../dom.js";
import { num } from "../../numbers.js";
import { endOf, marked } from "../moves.js";
import { bars } from "../parts/charts.js";
import { action, caption, MEASURED, percent, readout, row } from "../parts/controls.js";
import { callsOf, endOfPass, layoutAfter } from "../parts/large_run.js";

/** @import { Picture } from "../../big/types.js" */
/** @import { Content } from "../../dom.js" */
/** @import { Figure, Play, Scene } from "../types.js" */

/** A call of this run stops at lists of so many times the allowance. */
const LIST_FACTOR = 16;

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
    const bar = {
      name: `Up to ${num(size)} colors a bin`,
      value: Math.log(size),
      text: "",
      class: size <= goal && "good",
    };
    return {
      picture: [
        standing(picture, done ? stops[done] : stops[0] - 1, off ? left : undefined),
        bars([bar], {
          most: Math.log(picture.paletteSize),
          line: { value: Math.log(goal), name: `goal ${num(goal)}` },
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

/**
 * @param {string} place where the course found the need for it
 * @param {string} what
 * @param {string} why
 */
function line(place, what, why) {
  return h(
    "button",
    { type: "button", "data-go": place },
    h("b", null, what),
    h("span.note", null, why),
  );
}

/**
 * @param {string} name
 * @param {Content[]} lines
 */
function loop(name, ...lines) {
  return h(".repeated", null, h("span", null, `↻ ${name}`), lines);
}

/** @type {Figure} */
export const WHOLE_ALGORITHM = {
  start,
  first: driving(0),
  second: driving(1),
  third: driving(2),

  compare(play) {
    const picture = runOf(play);
    const calls = callsOf(picture);
    const names = ["Call", "|U|", "Allowance n/|U|", "Goal, in colors", "Splits", "Left bad"];
    const rows = calls.map(({ entering, allowance, goal, limits, left }, i) => {
      const isCapped = LIST_FACTOR * allowance > picture.paletteSize;
      const cells = [entering, allowance, goal, limits.length].map((value, column) =>
        h("td", null, num(value), column === 2 && isCapped && h("span.note", null, "capped")),
      );
      const last = h("td", null, num(left), h("span.note", null, percent(left / entering)));
      return h("tr", null, h("th", { scope: "row" }, i + 1), cells, last);
    });
    const head = h(
      "tr",
      null,
      names.map((name) => h("th", { scope: "col" }, name)),
    );
    const causes = ["smaller U", "more words each", "larger final bins", "fewer bad"];
    return {
      picture: [
        caption("The three calls", MEASURED),
        h("table", null, h("thead", null, head), h("tbody", null, rows)),
        h(
          ".loop",
          null,
          causes.map((words) => h("span", null, words)),
        ),
      ],
    };
  },

  plan() {
    return {
      picture: h(
        ".plan",
        null,
        loop(
          "Hashing, until U is small enough",
          line("adversary/", "Search for a hash", "A fixed one can be broken."),
          line(
            "hashing/",
            "Check it, and keep the survivors",
            "A smaller U has a larger allowance.",
          ),
        ),
        loop(
          "ColorExtend, called until |U| ≤ n/Δ",
          loop(
            "Until the lists fit",
            line("frequent-colors/", "Prune frequent colors", "A pile would sink its bin."),
            line(
              "hash-families/",
              "Count for every pair of hashes",
              "Some pair leaves few vertices bad.",
            ),
            line("splitting/", "Split, and set the bad aside", "Each list shrinks to about 1/M."),
          ),
          line("free-colors/", "Make the lists, and run greedy", "A good vertex has a color left."),
        ),
        line("hashing/rounds", "Last pass: store the rest, and run greedy", "Those edges fit."),
      ),
    };
  },

  why: endOf("whole-algorithm", "first", driving(0)),
};
