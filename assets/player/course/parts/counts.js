/** A histogram of cnt after a real split, with the line that a good vertex must reach. */
import { num, sum } from "../../numbers.js";
import { outline, plot } from "./charts.js";

/** @import { Counts } from "../types.js" */

/** @param {Counts} split */
export function shareShort({ counts, needs }) {
  const short = counts.filter(([value]) => value < needs);
  return sum(short.map(([, count]) => count)) / sum(counts.map(([, count]) => count));
}

/**
 * @param {Counts} split
 * @param {{below: number, above: number, width: number}} view how far it reaches from the line, and a bar's width
 * @param {number} [expected] the mean cnt, to mark the margin
 */
export function countChart({ counts, needs }, { below, above, width }, expected) {
  const least = Math.ceil(needs);
  const [from, to] = [
    least - width * Math.ceil(below / width),
    least + width * Math.ceil(above / width),
  ];
  const short = counts.filter(([value]) => value < least);
  const enough = counts.filter(([value]) => value >= least);
  const bad = outline(short, { from, to: least, width });
  const good = outline(enough, { from: least, to, width });
  const top = 1.3 * Math.max(...[...bad, ...good].map(([, height]) => height));
  const every = [10, 20, 50, 100, 200].find((step) => (to - from) / step <= 6) ?? 500;
  const ticks = [0, 1, 2, 3, 4, 5, 6].map((i) => every * (Math.ceil(from / every) + i));
  return plot({
    x: { name: "cnt", from, to, ticks: ticks.filter((tick) => tick <= to) },
    y: { name: "vertices", from: 0, to: top, ticks: [] },
    paths: [
      expected !== undefined && {
        class: "area warm strong",
        points: [
          [needs, 0],
          [needs, top],
          [expected, top],
          [expected, 0],
        ],
      },
      { class: "area solid danger", points: bad },
      { class: "area solid accent", points: good },
      {
        class: "plain",
        points: [
          [needs, 0],
          [needs, top],
        ],
      },
    ],
    spots: [
      {
        at: [needs, top],
        class: "below left",
        text: `lower limit ${num(Number(needs.toFixed(1)))}`,
      },
      expected !== undefined && {
        at: [expected, top],
        class: "warm below right",
        text: `expected cnt ${num(Number(expected.toFixed(1)))}`,
      },
    ],
  });
}
