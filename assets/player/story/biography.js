/** One vertex through the run: a line for each pass that has involved it so far. */
import { counted, digitsOf, range } from "../numbers.js";
import { BAD, listOf, palettes, partNamesOf, prunedSoFar, slotsSoFar } from "../replay/bins.js";
import { testOf } from "../replay/counters.js";
import { frameAt, isKind } from "../replay/frame.js";
import { clashesSoFar, degreesSoFar } from "../replay/preprocessing.js";
import { binTag, say, some, swatch } from "../tokens.js";
import { verdictText } from "./extend.js";

/** @import { Content } from "../dom.js" */
/** @import { ClashPass, CountPass, Frame, Run } from "../types.js" */

/** @type {WeakMap<Run, Frame[]>} */
const endings = new WeakMap();

/**
 * @param {Frame} frame
 * @param {number} vertex
 * @returns {{pass: number, text: Content}[]}
 */
export function biography(frame, vertex) {
  const { run } = frame;
  const ended = endings.get(run) ?? [];
  endings.set(run, ended);
  const earlier = range(frame.at.pass).map((pass) => {
    const step = run.replays[pass].outcome;
    ended[pass] ??= frameAt(run, { pass, step }, { followed: 0, whatIf: null });
    return ended[pass];
  });
  return [...earlier, frame]
    .map((one) => ({ pass: one.at.pass, text: entry(one, vertex) }))
    .filter(({ text }) => text);
}

/**
 * The bin and palette that a vertex has at a frame, if it is in one.
 * @param {Frame} frame
 * @param {number} vertex
 */
export function currentBin(frame, vertex) {
  if (!("bins" in frame.pass)) return null;
  const bins =
    isKind(frame, "count") && frame.reached("split") ? frame.pass.after : frame.pass.bins;
  const bin = bins.binOf[vertex];
  if (bin < 0) return null;
  return {
    path: bins.paths[bin],
    palette: palettes(bins)[bin],
    pruned: prunedSoFar(frame, vertex),
  };
}

/**
 * @param {Frame} frame
 * @param {number} vertex
 * @returns {Content}
 */
function entry(frame, vertex) {
  const { pass, replay, moment } = frame;
  const soFar = moment ? "" : " so far";
  const given = replay.colors[vertex];
  if (pass.kind === "degrees") {
    const start = given >= 0 && say` It starts with color ${swatch(given)}.`;
    return say`Has ${counted(degreesSoFar(frame)[vertex], "neighbor")}${soFar}.${start}`;
  }
  if (given >= 0 || ("bins" in pass && pass.bins.binOf[vertex] === BAD)) return null;
  /** @param {number[]} colors */
  const shown = (colors) => (colors.length ? some(colors, 12, (color) => swatch(color)) : "none");
  if (isKind(frame, "clash")) return proposalEntry(frame, vertex);
  if (isKind(frame, "count")) return testEntry(frame, vertex);
  if (isKind(frame, "prune")) {
    const { colors, slots } = slotsSoFar(frame)[vertex];
    const held = slots.filter((slot) => slot.count > 0).map((slot) => slot.color);
    const verb = frame.reached("strike") ? "Prunes" : "In its slots";
    return say`Sees ${counted(colors.length, "neighbor")} with a color from its palette${soFar}.
      ${verb}: ${shown(held)}`;
  }
  if (isKind(frame, "lists")) {
    const { free, neighbors } = listOf(frame, vertex);
    const color = frame.colors[vertex];
    return say`List${soFar}: ${shown(free)} with ${counted(neighbors.length, "stored neighbor")}.
      ${color >= 0 && say`Takes ${swatch(color)}`}`;
  }
  return null;
}

/**
 * @param {Frame<ClashPass>} frame
 * @param {number} vertex
 */
function proposalEntry(frame, vertex) {
  const { prime, digits, fixed, proposals, heldBack } = frame.pass;
  const terms = digitsOf(vertex, prime, digits).map((digit, i) => `${fixed[i]}·${digit}`);
  const hash = `Its number is ${vertex}, so h = (${terms.join(" + ")} + ${fixed[digits]}) mod ${prime} = ${proposals[vertex]}.`;
  if (proposals[vertex] >= frame.run.trace.paletteSize)
    return `${hash} That is no color: it abstains.`;
  const color = swatch(proposals[vertex]);
  if (clashesSoFar(frame).clashed.has(vertex)) return say`${hash} Color ${color} clashes.`;
  if (!frame.reached("keep")) return say`${hash} Proposes ${color}`;
  return heldBack.includes(vertex)
    ? say`${hash} No clash, but it is held back.`
    : say`${hash} Keeps ${color}`;
}

/**
 * @param {Frame<CountPass>} frame
 * @param {number} vertex
 */
function testEntry(frame, vertex) {
  const { pass } = frame;
  if (!frame.moment) return `Round ${pass.round}: counts its slack under every pair.`;
  const path = [
    ...pass.bins.paths[pass.bins.binOf[vertex]],
    pass.vertexParts[vertex][pass.pair[0]],
  ];
  return say`Round ${pass.round}, bin ${binTag(path, partNamesOf(frame))}:
    ${verdictText(pass, testOf(frame, vertex, pass.pair))}.`;
}
