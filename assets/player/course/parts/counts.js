/** A histogram of cnt after a real split, with the line that a good vertex must reach. */
import { num, sum } from "../../numbers.js";
import { outline, plot } from "./charts.js";

/** @import { FirstSplit } from "../types.js" */

/** @param {FirstSplit} split */
export function shortOfSlack({ counts, needs }) {
  return sum(counts.map(([value, count]) => (value < needs ? count : 0)));
}

/**
 * @param {FirstSplit} split
 * @param {{below: number, above: number, width: number}} view how far it reaches from the line, and a bar's width
 */
export function countChart({ counts, needs }, { below, above, width }) {
  const least = Math.ceil(needs);
  const [from, to] = [
    least - width * Math.ceil(below / width),
    least + width * Math.ceil(above / width),
  ];
  const short = counts.filter(([value]) => value < least);
  const enough = counts.filter(([value]) => value >= least);
  const bad = outline(short, { from, to: least, width });
  const good = outline(enough, { from: least, to, width });
  const top = 1.2 * Math.max(...[...bad, ...good].map(([, height]) => height));
  const every = [10, 20, 50, 100, 200].find((step) => (to - from) / step <= 6) ?? 500;
  const ticks = [0, 1, 2, 3, 4, 5, 6].map((i) => every * (Math.ceil(from / every) + i));
  return plot({
    x: { name: "cnt", from, to, ticks: ticks.filter((tick) => tick <= to) },
    y: { name: "vertices", from: 0, to: top, ticks: [] },
    paths: [
      { class: "area solid danger", points: bad },
      { class: "area solid accent", points: good },
      {
        class: "plain",
        points: [
          [least, 0],
          [least, top],
        ],
      },
    ],
    spots: [{ at: [least, top], class: "below left", text: `needs ${num(least)}` }],
  });
}
