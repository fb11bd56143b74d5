/** A hash search: the formula, and a score bar for each candidate. */
import { h } from "../dom.js";
import { num, range, subscript, sum } from "../numbers.js";
import {
  blockName,
  candidateName,
  candidatesOn,
  coefficientName,
  scoresSoFar,
} from "../replay/preprocessing.js";
import { say, sym } from "../tokens.js";
import { bars } from "./bars.js";

/** @import { Frame, LinearHash, SearchPass } from "../types.js" */

/**
 * @param {string} first the name of vertex 0
 * @param {LinearHash} hash
 * @param {number[]} known
 * @param {number} open how many coefficients after those are being chosen now
 */
export function formula(first, hash, known, open) {
  const terms = range(hash.digits + 1).map((i) => {
    const state = i < known.length ? "fixed" : i < known.length + open ? "choosing" : "later";
    const chip = h("span.coefficient", { class: state }, known[i] ?? coefficientName(hash, i));
    return i < hash.digits ? [chip, `·v${subscript(i + 1)} + `] : chip;
  });
  const digits = hash.digits > 1 ? `v₁, v₂, … are the base-${hash.prime} digits of` : "v₁ is";
  return h(
    ".formula",
    null,
    h("p", null, say`h(v) = (${terms}) mod ${sym("p", String(hash.prime))}`),
    h("p.note", null, `${digits} the vertex's number; vertex ${first} has number 0.`),
  );
}

/** @param {Frame<SearchPass>} frame */
export function searchPanel(frame) {
  const { pass, edge, reached, run, at } = frame;
  const { own, shared } = scoresSoFar(frame);
  const mean = shared + sum(own) / own.length;
  const finalMean = pass.shared + sum(pass.scores) / own.length;
  const hit = new Set(edge?.action === "CHARGED" ? candidatesOn(pass, edge.value) : []);
  const next = run.trace.passes[at.pass + 1];
  const won = reached("winner") && "fixed" in next;
  const known = won ? next.fixed.slice(0, pass.fixed.length + pass.blockSize) : pass.fixed;
  return [
    formula(run.names.long[0], pass, known, won ? 0 : pass.blockSize),
    h(
      "p.caption",
      null,
      say`Expected ${sym("cost")} for each value of ${blockName(pass)}. Lower is better.`,
    ),
    bars({
      values: own,
      base: shared,
      // One hopeless candidate, such as 0, must not flatten all the others.
      top: 1.22 * Math.max(1, Math.min(pass.shared + Math.max(...pass.scores), 3 * finalMean)),
      keep: "lowest",
      ref: (candidate) => `candidate:${candidate}`,
      label: (candidate) => candidateName(pass, candidate),
      isActive: (candidate) => hit.has(candidate),
      isChosen: (candidate) => reached("winner") && candidate === pass.winner,
      line: mean > 0 ? { value: mean, label: `mean ${num(mean)}` } : null,
    }),
    h(
      "p.note",
      null,
      pass.shared > 0 ? `Hatched: the part that all candidates share, ${num(shared)}.` : "\u00a0",
    ),
  ];
}
