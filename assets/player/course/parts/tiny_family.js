/** Hash families small enough to see whole: eight members, each of which deals colors to two bins. */
import { h, when } from "../../dom.js";
import { range } from "../../numbers.js";
import { picks } from "../moves.js";
import { caption, colorToken, control, partName, readout, row, tagOf } from "./controls.js";

/** @import { Content } from "../../dom.js" */

export const MEMBERS = 8;
/** An order of the members under which no column equals an earlier one, or its opposite. */
const REORDERED = [0, 1, 2, 4, 3, 6, 7, 5];
/** The most colors that they deal with every pair exactly fair. */
export const EXACT_COLORS = MEMBERS - 1;

/**
 * The first seven colors are the columns of a Hadamard matrix, and the next seven the same reordered.
 * Some columns are flipped, which changes no pair's fairness and spares us a member that uses one bin.
 * @param {number} member
 * @param {number} color
 */
export function binOf(member, color) {
  const column = (color % EXACT_COLORS) + 1;
  const bits = column & (color < EXACT_COLORS ? member : REORDERED[member]);
  return (bits ^ (bits >> 1) ^ (bits >> 2) ^ Number(column % 4 === 3)) & 1;
}

/**
 * The colors are picked two by two.
 * @param {string[]} moves
 */
function picked(moves) {
  /** @type {number[][]} */
  const pairs = [];
  /** @type {number[]} */
  let chosen = [];
  for (const color of picks(moves, "color")) {
    if (chosen.length !== 1) chosen = [color];
    else chosen = chosen[0] === color ? [] : [chosen[0], color].sort((a, b) => a - b);
    if (chosen.length === 2) pairs.push(chosen);
  }
  return { chosen, pairs };
}

/**
 * How many members send two colors to AA, AB, BA and BB.
 * @param {number[]} pair
 */
function landings([first, second]) {
  const ways = range(MEMBERS).map((member) => 2 * binOf(member, first) + binOf(member, second));
  return range(4).map((way) => ways.filter((own) => own === way).length);
}

/** @param {number[]} pair */
export function isExact(pair) {
  return landings(pair).every((count) => count === MEMBERS / 4);
}

/**
 * The family as a table, with a row for each member and a column for each color.
 * @param {number} colors how many are dealt
 * @param {object} task
 * @param {number[]} [task.chosen] the colors that are picked, if colors can be clicked
 * @param {{heads: string[], moveOf: (member: number) => string | false, cellsOf: (member: number) => Content[]}} [task.rows]
 *   further columns, and the move of clicking a row
 */
export function familyTable(colors, { chosen, rows }) {
  const tokens = range(colors).map((color) =>
    colorToken(color, {
      move: chosen && `color:${color}`,
      class: when({ picked: chosen?.includes(color) }),
    }),
  );
  const lines = range(MEMBERS).map((member) =>
    control(
      ".line",
      rows?.moveOf(member),
      {},
      h("span.name", null, member + 1),
      range(colors).map((color) => {
        const part = binOf(member, color);
        const isAside = chosen?.length && !chosen.includes(color);
        return isAside ? h("span.note", null, partName(part)) : tagOf([part]);
      }),
      rows?.cellsOf(member).map((cell) => h("b", null, cell)),
    ),
  );
  const heads = rows?.heads.map((name) => h("span.note", null, name)) ?? [];
  return [
    caption("A row is a member, and sends each color to bin A or B"),
    h(
      ".table.family",
      { style: `--columns:${colors + heads.length}` },
      h("span.line", null, h("span"), tokens, heads),
      lines,
    ),
  ];
}

/**
 * The table, and how the two colors that the student has picked land.
 * @param {number} colors how many are dealt
 * @param {string[]} moves
 */
export function tinyFamily(colors, moves) {
  const { chosen, pairs } = picked(moves);
  const counts = chosen.length === 2 ? landings(chosen) : null;
  const tallies = range(4).map((way) =>
    readout(
      [tagOf([way >> 1]), " ", tagOf([way & 1])],
      counts?.[way] ?? "?",
      counts ? (counts[way] === MEMBERS / 4 ? "passed" : "warm") : "",
    ),
  );
  return {
    chosen,
    pairs,
    picture: [
      familyTable(colors, { chosen }),
      caption("Rows that send your two colors to…"),
      row(tallies, readout("by coin flips", `${MEMBERS / 4} each`)),
    ],
  };
}
