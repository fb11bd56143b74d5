/** The good/bad test by hand. */
import { h, when } from "../../dom.js";
import { range, where } from "../../numbers.js";
import { endOf, marked, moveFor, picks, toggled } from "../moves.js";
import {
  action,
  colorToken,
  partName,
  readout,
  row,
  tagOf,
  vertexToken,
} from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { dealAt, ledger, listsOf, namesOf } from "../parts/ledger.js";
import { uncolored } from "../parts/small.js";
import { binBoxes, countLine, paletteOf, testOf, threatens, verdictLine } from "../parts/star.js";
import { LIMITS } from "./limits.js";

/** @import { Look } from "../parts/drawing.js" */
/** @import { Figure, Scene, Star } from "../types.js" */

/**
 * The center above a row of its neighbors.
 * @param {Star} star
 * @param {(leaf: number) => string | false} lineOf
 * @param {(vertex: number) => Look} lookOf
 */
function starDrawing({ labels, colors, vertexParts }, lineOf, lookOf) {
  const leaves = range(labels.length).slice(1);
  const places = [[0.5, 0], ...leaves.map((leaf) => [(leaf - 1) / (leaves.length - 1), 1])];
  return drawing(
    { labels, places },
    leaves.map((leaf) => ({ edge: [0, leaf], class: lineOf(leaf) })),
    (v) => ({ color: colors[v], part: vertexParts[v], ...lookOf(v) }),
  );
}

/**
 * The pass by hand has three parts: the bin's colors in any order, each neighbor, and the verdict.
 * @param {Star} star
 * @param {string[]} moves
 */
function countedByHand(star, moves) {
  const palette = paletteOf(star);
  const found = picks(moves, "color").filter((color) => palette.includes(color));
  const missing = palette.find((color) => !found.includes(color));
  const answers = range(star.labels.length - 1).map((i) => (threatens(star, i + 1) ? "yes" : "no"));
  const later = moves.filter((move) => !move.startsWith("color"));
  const { done, wrong, next } = marked(later, [...answers, testOf(star).bad ? "bad" : "good"]);
  const read = Math.min(done, answers.length);
  const stage = missing !== undefined ? "colors" : read < answers.length ? "edges" : "verdict";
  return { found, stage, read, wrong, next: moveFor("color", missing) || next };
}

/** @type {Scene} */
function count({ data: { counted: star }, moves }) {
  const { labels, colors, colorParts, vertexParts } = star;
  const { found, stage, read, wrong, next } = countedByHand(star, moves);
  const test = testOf(star, { read });
  const [leaf, bin] = [Math.min(read + 1, labels.length - 1), vertexParts[0]];
  const clicked = picks(moves, "color").at(-1) ?? found[0] ?? paletteOf(star)[0];
  const table = colorParts.map((part, color) => {
    const picked = found.includes(color);
    const token = colorToken(color, {
      move: !picked && `color:${color}`,
      class: when({ picked }),
      fly: `color ${color}`,
      name: `Color ${color}, which h₂ sends to ${partName(part)}`,
    });
    return h("span.column", null, token, tagOf([part]));
  });
  const boxes = binBoxes((part) =>
    where(colorParts, (own) => own === part).map((color) =>
      colorToken(color, { fly: `color ${color}` }),
    ),
  );
  const isCurrent = (/** @type {number} */ v) => stage === "edges" && v === leaf;
  const graph = starDrawing(
    star,
    (v) => (isCurrent(v) ? "active" : v <= read && threatens(star, v) ? "clash" : "faded"),
    (v) => ({ class: isCurrent(v) ? "active" : v > read && "faded" }),
  );
  const isMistake = stage === "colors" ? colorParts[clicked] !== bin : Boolean(wrong);
  const mistake = {
    colors: "wrong-color",
    edges: next === "yes" ? "wrong-counts" : "wrong-harmless",
    verdict: "wrong-verdict",
  }[stage];
  const asked = isMistake ? mistake : stage;
  return {
    picture: [
      stage === "colors" ? h(".row.palette", null, table) : boxes,
      graph,
      stage === "colors" ? row(readout("colors", new Set(found).size)) : countLine(test),
      row(
        stage === "edges" && [action("yes", "It counts: −1"), action("no", "It does not")],
        stage === "verdict" && next && [action("good", "Good"), action("bad", "Bad")],
        !next && h("b.stamp", { class: test.bad ? "failed" : "passed" }, test.bad ? "bad" : "good"),
      ),
    ],
    note: next ? asked : "done",
    values: {
      vertex: vertexToken(labels[0]),
      neighbor: vertexToken(labels[leaf], { color: colors[leaf] }),
      fact:
        colors[leaf] < 0
          ? ["uncolored and in bin ", tagOf([vertexParts[leaf]])]
          : ["which has ", colorToken(colors[leaf])],
      bin: tagOf([bin]),
      color: colorToken(clicked),
      palette: colorParts.length,
      degree: labels.length - 1,
      spare: colorParts.length - (labels.length - 1),
      needs: star.leastCount,
      count: test.count,
      verdict: test.bad ? "bad" : "good",
    },
    next,
  };
}

/**
 * The star after some colors and uncolored neighbors have changed bins.
 * @param {Star} star
 * @param {string[]} moves
 * @returns {Star}
 */
function redealt(star, moves) {
  /** @type {(parts: number[], kind: string) => number[]} */
  const flip = (parts, kind) => {
    const across = toggled(moves, kind);
    return parts.map((part, i) => (across.has(i) ? 1 - part : part));
  };
  return {
    ...star,
    vertexParts: flip(star.vertexParts, "vertex"),
    colorParts: flip(star.colorParts, "color"),
  };
}

/** @type {Scene} */
function tip({ data: { tipping }, moves }) {
  const star = redealt(tipping, moves);
  const tests = range(moves.length).map((i) => testOf(redealt(tipping, moves.slice(0, i + 1))));
  const [low, large] = [tests.some((one) => one.lowSlack), tests.some((one) => one.oversized)];
  const own = star.vertexParts[0];
  const helpful = star.colorParts.findIndex((part, color) =>
    low ? part !== own : part === own && !star.colors.includes(color),
  );
  const test = testOf(star);
  return {
    picture: [
      binBoxes((part) =>
        where(star.colorParts, (other) => other === part).map((color) =>
          colorToken(color, { move: `color:${color}`, drag: part, fly: `color ${color}` }),
        ),
      ),
      starDrawing(
        star,
        (leaf) => (threatens(star, leaf) ? "clash" : "faded"),
        (v) => ({ move: v > 0 && star.colors[v] < 0 && `vertex:${v}` }),
      ),
      countLine(test),
      verdictLine(star, test),
    ],
    note: low && large ? "done" : low ? "low" : large && "large",
    values: { vertex: vertexToken(star.labels[0]) },
    next: !(low && large) && moveFor("color", helpful),
  };
}

/** @type {Figure} */
export const BAD_VERTICES = {
  stuck({ data: { small }, moves }) {
    const [deal, colors] = [dealAt(small, 2), [...small.colors]];
    const rest = moves.includes("rest") ? uncolored(small) : [];
    const clicked = [...new Set([...picks(moves, "vertex"), ...rest])];
    for (const vertex of clicked)
      colors[vertex] =
        listsOf(small, deal, colors).find((one) => one.vertex === vertex)?.free[0] ?? -1;
    const waiting = uncolored(small).filter((vertex) => !clicked.includes(vertex));
    const stuck = listsOf(small, deal).filter(({ vertex }) => colors[vertex] < 0);
    return {
      picture: [
        ledger(small, deal, { colors, waiting }),
        row(action("rest", "Color all the others", { off: waiting.length === 0 })),
      ],
      note: waiting.length === 0 && "fails",
      values: { stuck: namesOf(small, stuck) },
      next: moveFor("vertex", waiting[0]),
    };
  },

  count,
  tip,
  ...LIMITS,

  sure: endOf("bad-vertices", "limits", LIMITS.limits),
};
