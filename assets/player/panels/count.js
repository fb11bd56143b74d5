/** Counting and splitting: the grid of pairs, one vertex's test, and the bins. */
import { h, when } from "../dom.js";
import { bound, num, range } from "../numbers.js";
import { hasTable, inBins, spotlight } from "../replay/bins.js";
import { badSoFar, shownPair, splitSoFar, testOf } from "../replay/counters.js";
import { pairName } from "../story/split.js";
import { binTag, say, sym, vertexToken } from "../tokens.js";
import { vertexTable, whileCounting } from "./table.js";
import { binTree, tray } from "./tree.js";

/** @import { Content } from "../dom.js" */
/** @import { CountPass, Frame } from "../types.js" */

/** A larger grid shows the block of this size that holds the pair on display. */
const MOST_CANDIDATES = 16;

/** @param {Frame<CountPass>} frame */
function grid(frame) {
  const { pass, reached } = frame;
  const bad = badSoFar(frame);
  const worst = Math.max(inBins(pass.bins).length / 4, ...pass.badPerPair.flat());
  const shown = shownPair(frame);
  const [rows, columns] = [bad.length, bad[0].length].map((count, axis) => {
    const first = shown[axis] - (shown[axis] % MOST_CANDIDATES);
    return range(Math.min(MOST_CANDIDATES, count - first)).map((i) => first + i);
  });
  const roomy = Math.max(rows.length, columns.length) <= 6;
  const cells = rows.flatMap((i) =>
    columns.map((j) => {
      const current = i === shown[0] && j === shown[1];
      const winner = reached("winner") && i === pass.pair[0] && j === pass.pair[1];
      return h(
        "button.cell",
        {
          type: "button",
          class: when({ winner, current: current && frame.focus.whatIf }),
          style: `--share:${(bad[i][j] / worst).toFixed(2)}`,
          tabindex: current ? 0 : -1,
          "aria-label": `${pairName([i, j])}: ${bad[i][j]} bad${winner ? ", the winner" : ""}`,
          "data-ref": `pair:${i},${j}`,
          "data-pair": `${i},${j}`,
        },
        roomy && bad[i][j],
      );
    }),
  );
  /** @param {number[]} axis */
  const numbers = (axis) =>
    (roomy ? axis : [axis[0], axis[axis.length - 1]]).map((i) => h("span", null, `#${i + 1}`));
  return h(
    ".pairs",
    { class: when({ roomy }), style: `--rows:${rows.length};--columns:${columns.length}` },
    h("p.caption", null, frame.moment ? "Bad vertices per pair" : "Bad so far, per pair"),
    h("span.axis.corner", null, sym("h₁"), "╲", sym("h₂")),
    h("span.axis.across", null, numbers(columns)),
    h("span.axis.down", null, numbers(rows)),
    h(".grid", { role: "group", "aria-label": "Candidate pairs" }, cells),
  );
}

/** @param {Frame<CountPass>} frame */
function testCard(frame) {
  const { pass, focus } = frame;
  const vertex = spotlight(frame);
  const pair = shownPair(frame);
  const test = testOf(frame, vertex, pair);
  const path = [...pass.bins.paths[pass.bins.binOf[vertex]], pass.vertexParts[vertex][pair[0]]];
  /** @type {(value: string, meaning: Content, state?: string) => Content} */
  const line = (value, meaning, state) =>
    h(".term", { class: state }, h("b", null, value), h("span", null, meaning));
  /** @param {number} count */
  const neighbors = (count) => (count === 1 ? "neighbor" : "neighbors");
  const verdict = test.bad ? "⚠ bad" : frame.moment ? "✓ good" : "good so far";
  const limit =
    !pass.anySize && `${test.oversized ? "⚠ " : ""}at most ${num(pass.mostColors)} allowed`;
  return h(
    ".card.test",
    { class: when({ preview: focus.whatIf }) },
    h(
      "p.caption",
      null,
      vertexToken(frame, vertex),
      ` under ${pass.byHand ? "the chosen pair" : pairName(pair)}`,
      focus.whatIf && h("button.small", { type: "button", "data-act": "realPair" }, "End what-if"),
    ),
    line(
      num(test.colors),
      say`${test.colors === 1 ? "color" : "colors"} in its bin ${binTag(path, pass.partNames)} ${h("span.note", { class: when({ failed: test.oversized }) }, limit)}`,
    ),
    line(`− ${num(test.pruned)}`, "of them pruned"),
    line(
      `− ${num(test.rivals)}`,
      `${pass.earlierOnly ? "earlier " : ""}${neighbors(test.rivals)} in the same bin`,
    ),
    line(`− ${num(test.used)}`, `${neighbors(test.used)} with an unpruned bin color`),
    line(
      `= ${num(test.count)}`,
      say`${sym("cnt")}, ${h("span", { class: when({ failed: test.lowSlack }) }, `needs ${bound(pass.slack)}`)} ${h("b.verdict", { class: test.bad ? "failed" : "passed" }, verdict)}`,
      "total",
    ),
  );
}

/** @param {Frame<CountPass>} frame */
export function countPanel(frame) {
  const { focus, pass } = frame;
  const later = splitSoFar(frame).isSplit ? "" : " once the split is made";
  const advice = `To choose the hashes yourself, drag a vertex or a color to another bin${later}.`;
  const hint = focus.canChoose && h("p.note.hint", null, advice);
  const pairs = pass.badPerPair.flat().length > 1 && grid(frame);
  const table = hasTable(frame) && vertexTable(frame, whileCounting(frame));
  if (table) return [table, h(".beside.dealt", null, pairs, binTree(frame)), hint];
  return [h(".beside", null, pairs, testCard(frame)), binTree(frame), hint, tray(frame)];
}
