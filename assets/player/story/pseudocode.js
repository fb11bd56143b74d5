/** The algorithm as implemented, and the line that a frame is on. */
import { say, sym } from "../tokens.js";

/** @import { Content } from "../dom.js" */
/** @import { Frame } from "../types.js" */

/** @type {{id: string, depth: number, text: Content}[]} */
export const LINES = [
  {
    id: "degrees",
    depth: 0,
    text: say`count the degrees, which gives ${sym("Δ")} and ${sym("K")}`,
  },
  {
    id: "loop",
    depth: 0,
    text: say`while ${sym("U", "|U|")}·${sym("Δ")} > ${sym("c")}·${sym("n")}:`,
  },
  {
    id: "if",
    depth: 1,
    text: say`if ${sym("s")} is small, or the last ${sym("promise")} was missed:`,
  },
  {
    id: "search",
    depth: 2,
    text: say`fix a hash mod ${sym("p")} in steps, by lowest expected ${sym("cost")}`,
  },
  { id: "clash", depth: 2, text: say`find the edges on which its proposals clash` },
  { id: "keep", depth: 2, text: say`color the vertices that have no clash` },
  { id: "else", depth: 1, text: say`else ColorExtend:` },
  { id: "repeat", depth: 2, text: say`repeat until the palettes are small:` },
  {
    id: "prune",
    depth: 3,
    text: say`add up to ${sym("k")} frequent colors to each vertex's ${sym("F")}`,
  },
  {
    id: "count",
    depth: 3,
    text: say`count ${sym("cnt")} for every vertex and pair ${sym("h₁")}, ${sym("h₂")}`,
  },
  { id: "split", depth: 3, text: say`split each bin in ${sym("M")} with the best pair` },
  { id: "bad", depth: 3, text: say`set ${sym("bad")} vertices and palettes aside` },
  { id: "lists", depth: 2, text: say`store the lists, and the edges inside bins` },
  { id: "greedy", depth: 2, text: say`color each bin greedily` },
  { id: "final", depth: 0, text: say`store the lists and edges of ${sym("U")}` },
  { id: "finish", depth: 0, text: say`color ${sym("U")} greedily` },
];

/** @param {Frame} frame */
export function currentLine({ pass, moment, reached }) {
  if (reached("result")) return "";
  if (pass.kind === "clash" && reached("keep")) return "keep";
  if (pass.kind === "count" && moment)
    return ["winner", "split"].includes(moment.type) ? "split" : "bad";
  if (pass.phase === "final") return reached("pick") ? "finish" : "final";
  return reached("pick") ? "greedy" : pass.kind;
}
