/** The student drives the large graph's run, and compares its calls. */
import { h } from "../../dom.js";
import { num, range } from "../../numbers.js";
import { endOf, marked, partsOf } from "../moves.js";
import { bars } from "../parts/charts.js";
import { action, caption, MEASURED, percent, readout, row, table } from "../parts/controls.js";
import { callsOf, endOfPass, layoutAfter } from "../parts/large_run.js";

/** @import { Picture } from "../../big/types.js" */
/** @import { Content } from "../../dom.js" */
/** @import { Figure, Play, Scene } from "../types.js" */

const BINS = [2, 4, 8, 16];
const DETAILS = [
  ["K", "(1 + η)Δ rounded down, and at least Δ + 1"],
  [
    "p",
    "The largest prime above Δ and at most K. If there is none, take the next prime. A vertex that proposes K or more then gives up, which costs 1 penalty point.",
  ],
  ["Long IDs", "More digits and coefficients. A pass for each is simplest."],
  ["Handover", "Call ColorExtend once half of the vertices are colored."],
  ["M", "Any power of two, such as the largest with M² ≤ allowance, and at least 2"],
  ["Goal", "16 × allowance, capped at 45% of K, but never below 3"],
  ["Each split", "k = 2 slots, 4 new h₁ and 4 new h₂"],
  [
    "Weak call",
    "The paper promises that a call divides |U| by the 20th root of the allowance it began with. If ours does less, hash one round next.",
  ],
  ["Ties", "Take the first of the best values or pairs."],
  ["Δ ≤ 2", "Hash until the last pass fits, and never split."],
];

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
 * The upper limit after each split, down to the goal.
 * @param {Picture} picture
 * @param {number} bins
 * @param {number} goal
 */
function limitsOf({ paletteSize, maxDegree }, bins, goal) {
  const factor = (1 + 1 / Math.log2(maxDegree)) / bins;
  const splits = Math.ceil(Math.log(goal / paletteSize) / Math.log(factor));
  return { splits, after: (/** @type {number} */ t) => Math.floor(paletteSize * factor ** t) };
}

/**
 * The scene in which the student drives one call: M, then the number of splits, then the lists.
 * @param {number} index
 * @returns {Scene}
 */
function driving(index) {
  return (play) => {
    const picture = runOf(play);
    const { stops, goal, entering, allowance, bins, left } = callsOf(picture)[index];
    const { splits, after } = limitsOf(picture, bins, goal);
    // The first call's allowance is too small for the rule, so it has no choice of M.
    const model = [...(index ? [`bins:${bins}`] : []), `splits:${splits}`, "lists"];
    const { wrong, next } = marked(play.moves, model);
    const [stage, tried] = [next ? partsOf(next)[0] : "done", partsOf(wrong ?? "")[1]];
    const isShort = stage === "splits" && wrong !== undefined && tried < splits;
    const at = { bins: 0, splits: isShort ? tried : 0, lists: splits }[stage] ?? splits + 1;
    const choices = {
      bins: BINS.map((one) => action(`bins:${one}`, `M = ${one}`)),
      splits: range(splits + 1).map((i) =>
        action(`splits:${i + 1}`, `${i + 1}: ${num(after(i + 1))}`, { pressed: i + 1 === at }),
      ),
      lists: action("lists", "Make the lists"),
    }[stage];
    /** @type {Record<string, string>} */
    const notes = {
      bins: wrong ? "wrong-bins" : "bins",
      splits: isShort ? "short" : wrong ? "wrong-long" : "splits",
      lists: "ready",
    };
    return {
      picture: [
        standing(picture, at ? stops[at] : stops[0] - 1, next ? undefined : left),
        h(".row.wrapping", null, choices),
      ],
      matrix: at ? endOfPass(picture, stops[at]) : { pass: stops[0], step: 0 },
      note: notes[stage] ?? "done",
      values: {
        entering,
        allowance,
        goal,
        tried,
        pairs: tried ** 2,
        size: after(at),
        splits,
        spent: 2 * splits + 1,
        bad: left,
        share: percent(left / entering),
        passes: picture.passes.length,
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
  const [pass, off] = [next ? 0 : index, !next];
  return {
    picture: [
      standing(picture, pass),
      h(
        ".row.wrapping",
        null,
        action("last", "Last pass", { off }),
        action("call", "ColorExtend", { off }),
        action("round", "Hash a round", { off }),
      ),
    ],
    matrix: endOfPass(picture, pass),
    note: next ? wrong && `wrong-${wrong}` : "done",
    values: { colored: picture.n - picture.passes[index].uncolored },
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
    { type: "button", "data-go": place, "data-detour": true },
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
    const rows = callsOf(picture).map(({ entering, allowance, bins, goal, limits, left }, i) => [
      i + 1,
      ...[entering, Math.round(allowance), bins, goal, limits.length].map(num),
      percent(left / entering),
    ]);
    const causes = ["smaller U", "larger allowance", "larger last bins", "fewer turn bad"];
    const [passes, alone] = [picture.passes.length, picture.hashingAlone?.uncolored.length ?? 0];
    const totals = [
      { name: "This run", value: passes, text: `${passes} passes` },
      { name: "Hashing alone", value: alone, text: `${alone} passes`, class: "warm" },
    ];
    const [fixedTwo, fixedFour] = play.data.runsByBins.map((run) => run.passes);
    return {
      picture: [
        caption("The three calls", MEASURED),
        table(["Call", "|U|", "Allowance", "M", "Goal", "Splits", "Bad"], rows),
        h(
          ".loop",
          null,
          causes.map((words) => h("span", null, words)),
        ),
        bars(totals, { most: alone, class: "wordy long-values" }),
      ],
      values: {
        passes,
        words: picture.result.peakWords,
        alone,
        aloneWords: picture.hashingAlone?.peakWords ?? 0,
        fixedTwo,
        fixedFour,
      },
    };
  },

  plan() {
    return {
      picture: h(
        ".plan",
        null,
        line(
          "whole-algorithm/start",
          "Pass: count the neighbors of each vertex",
          "That gives Δ, and K = (1 + η)Δ.",
        ),
        loop(
          "While the allowance n/|U| is too small",
          line(
            "expectations/",
            "Passes: search for a hash",
            "Fix each coefficient at the lowest mean penalty.",
          ),
          line("hashing/", "Pass: check its proposals", "The survivors keep their colors."),
        ),
        loop(
          "While |U| is above n/Δ",
          line(
            "hash-families/afford",
            "Set M, the goal and the slots",
            "Each is about as large as the allowance can pay for.",
          ),
          line("one-call/code", "Call ColorExtend", "The bad vertices are the next U."),
        ),
        line(
          "hashing/rounds",
          "Last pass: store the edges of U, and run greedy",
          "At most n edges are left to store.",
        ),
      ),
    };
  },

  details: () => ({
    picture: h(".choices", null, table(["What", "A choice that works"], DETAILS)),
  }),

  why: endOf("whole-algorithm", "first", driving(0)),
};
