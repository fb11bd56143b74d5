/** Charts that stretch to their room. What is calculated is dashed or hatched, what is measured solid. */
import { h } from "../../dom.js";
import { clamp, num, range } from "../../numbers.js";
import { control } from "./controls.js";

/** @import { Content } from "../../dom.js" */

/**
 * @typedef {object} Axis
 * @property {Content} name
 * @property {number} from
 * @property {number} to
 * @property {number[]} ticks
 * @property {boolean} [log] a value below `from` is then drawn at `from`
 * @property {(value: number) => Content} [label]
 *
 * @typedef {{points: number[][], class: string}} Path classes: a tone, and "area" or "calculated"
 * @typedef {{at: number[], class: string, text?: Content, dot?: boolean}} Spot
 *   classes: a tone, and where the text stands: "above", "below", "left" or "right"
 */

/**
 * @param {Axis} axis
 * @param {number} value
 */
function shareOf({ from, to, log }, value) {
  if (log) return Math.log(Math.max(from, value) / from) / Math.log(to / from);
  return (value - from) / (to - from);
}

/** @param {{x: Axis, y: Axis, paths: (Path | false)[], spots?: (Spot | false)[]}} chart */
export function plot({ x, y, paths, spots = [] }) {
  /** @param {number[]} point */
  const place = ([across, up]) =>
    [shareOf(x, across), 1 - shareOf(y, up)].map((share) => (100 * share).toFixed(2));
  /** @param {number[]} point */
  const style = (point) => `left:${place(point)[0]}%;top:${place(point)[1]}%`;
  const box = { viewBox: "0 0 100 100", preserveAspectRatio: "none", "aria-hidden": "true" };
  return h(
    ".chart",
    { key: "chart" },
    h("span.y-name", null, y.name),
    h(
      ".field",
      null,
      y.ticks.map((tick) =>
        h("span.y-tick", { style: style([x.from, tick]) }, (y.label ?? num)(tick)),
      ),
      x.ticks.map((tick) =>
        h("span.x-tick", { style: style([tick, y.from]) }, (x.label ?? num)(tick)),
      ),
      h(
        "svg",
        box,
        paths.map(
          (one) =>
            one &&
            h("path", {
              class: one.class,
              d: one.points.map((point, i) => `${i ? "L" : "M"}${place(point)}`).join(""),
            }),
        ),
      ),
      spots.map(
        (one) =>
          one &&
          h(
            "span.spot",
            { class: one.class, style: style(one.at) },
            one.dot && h("i"),
            h("span", null, one.text),
          ),
      ),
    ),
    h("span.x-name", null, x.name),
  );
}

/**
 * The outline of a histogram's bars. A value outside them is an error, so that none is hidden.
 * @param {number[][]} counts each a value, and how often it came up
 * @param {{from: number, to: number, width: number}} bars each starts at `from` plus whole widths
 */
export function outline(counts, { from, to, width }) {
  const heights = range(Math.max(0, Math.ceil((to - from) / width))).fill(0);
  for (const [value, count] of counts) {
    if (value < from || value >= to) throw new RangeError(`${value} is outside ${from} to ${to}`);
    heights[Math.floor((value - from) / width)] += count;
  }
  const tops = heights.flatMap((height, i) =>
    [i, i + 1].map((end) => [from + end * width, height]),
  );
  return [[from, 0], ...tops, [from + heights.length * width, 0]];
}

/**
 * @typedef {object} Bar
 * @property {Content} name
 * @property {number} value
 * @property {Content} [text] in place of the value
 * @property {string | false} [class] a tone, "calculated" or "chosen"
 * @property {string} [move]
 */

/**
 * @param {Bar[]} rows
 * @param {{most: number, line?: {value: number, name: string}, class?: string}} scale
 */
export function bars(rows, { most, line, ...scale }) {
  /** @param {number} value */
  const share = (value) => `--share:${clamp(value / most, 0, 1).toFixed(4)}`;
  return h(
    ".bars",
    { key: "bars", class: scale.class },
    rows.map(({ name, value, text, move, ...bar }) =>
      control(
        ".bar",
        move,
        { class: bar.class },
        h("span.name", null, name),
        h("span.track", { style: share(value) }, h("i"), h("b", null, text ?? num(value))),
      ),
    ),
    line && h(".rule", { style: share(line.value) }, h("span", null, line.name)),
  );
}
