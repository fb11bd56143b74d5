/** One vertex, its neighbors and its cnt. */
import { h } from "../../dom.js";
import { num, where } from "../../numbers.js";
import { goodBadTest } from "../../replay/rules.js";
import { hueOf } from "../../tokens.js";
import { readout, row, tagOf } from "./controls.js";

/** @import { Content } from "../../dom.js" */
/** @import { Test } from "../../replay/rules.js" */
/** @import { Star } from "../types.js" */

/**
 * The colors of the center's bin.
 * @param {Star} star
 */
export function paletteOf({ colorParts, vertexParts }) {
  return where(colorParts, (part) => part === vertexParts[0]);
}

/**
 * Whether a neighbor could take a color of the center's bin.
 * @param {Star} star
 * @param {number} leaf
 */
export function threatens({ colors, colorParts, vertexParts }, leaf) {
  return (colors[leaf] < 0 ? vertexParts[leaf] : colorParts[colors[leaf]]) === vertexParts[0];
}

/**
 * @param {Star} star
 * @param {{read?: number, pruned?: number}} [options] the neighbors seen so far, and a pruned color
 */
export function testOf(star, { read = star.colors.length, pruned } = {}) {
  const { colors } = star;
  const counting = where(
    colors,
    (color, leaf) => leaf > 0 && leaf <= read && color !== pruned && threatens(star, leaf),
  );
  const rivals = counting.filter((leaf) => colors[leaf] < 0).length;
  const palette = paletteOf(star);
  const struck = palette.filter((color) => color === pruned).length;
  const used = counting.length - rivals;
  return goodBadTest({ colors: palette.length, pruned: struck, rivals, used }, star);
}

/** @param {Test} test */
export function countLine({ colors, pruned, rivals, used, count }) {
  return row(
    readout("colors", colors),
    pruned > 0 && ["−", readout("pruned", pruned)],
    "−",
    readout(rivals === 1 ? "rival" : "rivals", rivals),
    "−",
    readout("have one already", used),
    "=",
    readout("cnt", count),
  );
}

/**
 * @param {Star} star
 * @param {Test} test
 */
export function verdictLine({ labels, leastCount, mostColors }, { bad, lowSlack, oversized }) {
  /** @type {(fails: boolean, text: string) => Content} */
  const limit = (fails, text) =>
    h("span", { class: fails ? "failed" : "passed" }, `${fails ? "✕" : "✓"} ${text}`);
  return row(
    limit(lowSlack, `cnt ${lowSlack ? "<" : "≥"} ${num(leastCount)}`),
    limit(oversized, `${oversized ? "over" : "at most"} ${mostColors} colors`),
    h("b.stamp", { class: bad ? "failed" : "passed" }, `${labels[0]} is ${bad ? "bad" : "good"}`),
  );
}

/**
 * The two bins, side by side.
 * @param {(part: number) => Content} contentOf
 */
export function binBoxes(contentOf) {
  const boxes = [0, 1].map((part) =>
    h(
      ".bin",
      { style: `--hue:${hueOf([part], 2)}`, "data-drop": part },
      tagOf([part]),
      contentOf(part),
    ),
  );
  return h(".bins", { key: "bins" }, boxes);
}
