/** How a small family can deal fairly, and how much smaller an error lets it be. */
import { h } from "../../dom.js";
import { num, range, sum } from "../../numbers.js";
import { moveFor, picks } from "../moves.js";
import { action, CITED, caption, colorToken, readout, row, table } from "../parts/controls.js";
import {
  binOf,
  EXACT_COLORS,
  familyTable,
  isExact,
  MEMBERS,
  tinyFamily,
} from "../parts/tiny_family.js";

/** @import { Figure } from "../types.js" */

const [ALMOST_COLORS, ERROR] = [12, 0.01];
const THINGS = [1e3, 1e6, 1e9, 1e12];

/**
 * So many rows of coin flips can deal N things with this error; the step's "Go deeper" shows why.
 * @param {number} things
 */
function enoughMembers(things) {
  return Math.log(2 * things) / ERROR ** 2;
}

/** @param {number} value */
function inWords(value) {
  return value.toLocaleString("en-US", {
    notation: "compact",
    compactDisplay: "long",
    maximumSignificantDigits: 3,
  });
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

  square({ moves }) {
    const inSecond = range(MEMBERS).map((member) =>
      sum(range(EXACT_COLORS).map((color) => binOf(member, color))),
    );
    const leads = inSecond.map((count) => Math.abs(EXACT_COLORS - 2 * count));
    const [worst, tried] = [leads.indexOf(Math.max(...leads)), picks(moves, "member")];
    const isDone = tried.includes(worst);
    const lead = leads[tried.at(-1) ?? worst];
    const total = sum(leads.map((one) => one ** 2));
    const rows = {
      heads: ["lead", "lead²"],
      moveOf: (/** @type {number} */ member) => !isDone && `member:${member}`,
      cellsOf: (/** @type {number} */ member) =>
        isDone || tried.includes(member) ? [leads[member], leads[member] ** 2] : ["?", "?"],
    };
    return {
      picture: [
        familyTable(EXACT_COLORS, { rows }),
        row(
          readout("sum of lead²", isDone ? total : "?"),
          readout("mean of lead²", isDone ? total / MEMBERS : "?", isDone ? "passed" : ""),
          readout("colors: N", EXACT_COLORS),
        ),
      ],
      note: isDone ? "done" : tried.length > 0 && "wrong",
      values: {
        total,
        mean: total / MEMBERS,
        lead,
        more: (EXACT_COLORS + lead) / 2,
        fewer: (EXACT_COLORS - lead) / 2,
      },
      next: !isDone && `member:${worst}`,
    };
  },

  almost({ moves }) {
    const { picture, chosen } = tinyFamily(ALMOST_COLORS, moves);
    const isDone = chosen.length === 2 && !isExact(chosen);
    const partnerOf = (/** @type {number} */ one) =>
      range(ALMOST_COLORS).find((color) => color !== one && !isExact([one, color]));
    // Some colors are exact with every other. A second click lets go of such a one.
    const partner = chosen.length === 1 && (partnerOf(chosen[0]) ?? chosen[0]);
    return {
      picture,
      note: isDone ? "done" : chosen.length === 2 && "going",
      values: {
        colors: ALMOST_COLORS,
        first: colorToken(partnerOf(ALMOST_COLORS - 1) ?? 0),
        second: colorToken(ALMOST_COLORS - 1),
      },
      next: !isDone && moveFor("color", partner === false ? ALMOST_COLORS - 1 : partner),
    };
  },

  columns({ moves }) {
    const [before, right] = THINGS.slice(-2).map(enoughMembers);
    const guess = picks(moves, "guess").at(-1);
    const guesses = [right, 2 * before, 1000 * before];
    const isDone = guess === 0;
    const rows = THINGS.map((things, i) => [
      inWords(things),
      `over ${inWords(things)}`,
      i < THINGS.length - 1 || isDone ? inWords(enoughMembers(things)) : "?",
    ]);
    return {
      picture: [
        caption("Members of a family that is fair to any two", CITED),
        table(["Things to deal: N", "Exact", `Error 1/${num(1 / ERROR)}`], rows),
        caption("Your prediction"),
        h(
          ".row.wrapping",
          null,
          guesses.map((one, i) => action(`guess:${i}`, inWords(one), { pressed: i === guess })),
        ),
      ],
      note: isDone ? "done" : guess !== undefined && "wrong",
      next: !isDone && "guess:0",
    };
  },
};
