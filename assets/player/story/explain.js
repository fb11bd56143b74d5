/** The text for whatever is hovered. A `data-ref` is a kind and a name, such as "color:3". */
import { counted, num, vertices, where } from "../numbers.js";
import { badSoFar } from "../replay/counters.js";
import { isKind } from "../replay/frame.js";
import { vertexLooks } from "../replay/looks.js";
import { blockName, candidateName, degreesSoFar, scoresSoFar } from "../replay/preprocessing.js";
import { pairName } from "./extend.js";
import { glossary } from "./glossary.js";

/** @import { Frame } from "../types.js" */

/**
 * @param {Frame} frame
 * @param {string} ref
 * @returns {{title: string, text: string, vertices: number[]}} with the vertices to light up
 */
export function explain(frame, ref) {
  const [kind, name] = ref.split(":");
  const looks = vertexLooks(frame);
  const number = Number(name);
  if (kind === "vertex") {
    const title = `Vertex ${frame.run.trace.labels[number]}`;
    return { title, text: aboutVertex(frame, number), vertices: [number] };
  }
  if (kind === "color") {
    const having = where(looks, (look) => look.color === number);
    const proposing = where(looks, (look) => look.proposal === number);
    const proposed = proposing.length ? `, proposed by ${num(proposing.length)}` : "";
    const text = `Held by ${vertices(having.length)}${proposed}.`;
    return { title: `Color ${name}`, text, vertices: [...having, ...proposing] };
  }
  if (kind === "bin") {
    const members = where(
      looks,
      (look) => isWithin(look.bin, name) && (look.bin || look.color < 0),
    );
    const text = `Holds ${vertices(members.length)}. They pick only from this bin's colors.`;
    return { title: name ? `Bin ${name}` : "The bin before any split", text, vertices: members };
  }
  if (kind === "candidate" && isKind(frame, "search")) {
    const { own, shared } = scoresSoFar(frame);
    const hit = frame.seen.filter((edge) => edge.action === "CHARGED" && edge.value === number);
    return {
      title: `${blockName(frame.pass)} = ${candidateName(frame.pass, number)}`,
      text: `Expected cost ${num(shared + own[number])}: ${num(own[number])} that this choice makes certain, plus ${num(shared)} that every candidate has.`,
      vertices: frame.pass.blockSize === 1 ? hit.flatMap(({ u, v }) => [u, v]) : [],
    };
  }
  if (kind === "pair" && isKind(frame, "count")) {
    const pair = name.split(",").map(Number);
    const bad = vertices(badSoFar(frame)[pair[0]][pair[1]], "bad");
    const text = `${bad}${frame.moment ? "" : " so far"}. Click to preview its bins.`;
    return { title: pairName(pair), text, vertices: [] };
  }
  if (kind === "pass") {
    const { uncolored } = frame.run.trace.passes[number];
    const text = `${frame.run.replays[number].group}. ${vertices(uncolored, "uncolored")} after it.`;
    return { title: `Pass ${number + 1}`, text, vertices: [] };
  }
  if (kind === "words") {
    const text = `${counted(frame.pass.words[name] ?? 0, "word")} at the fullest moment of this pass.`;
    return { title: `Memory for ${name}`, text, vertices: [] };
  }
  const { meaning, value } = glossary(frame)[name] ?? { meaning: "", value: "" };
  return {
    title: value ? `${name}: ${value}` : name,
    text: meaning,
    vertices: standingFor(frame, name),
  };
}

/**
 * @param {Frame} frame
 * @param {string} symbol
 */
function standingFor(frame, symbol) {
  const [first] = frame.run.trace.passes;
  if (symbol === "U") return where(frame.colors, (color) => color < 0);
  if (symbol === "bad") return where(vertexLooks(frame), (look) => look.alert === "bad");
  if (symbol !== "Δ" || first.kind !== "degrees") return [];
  return where(first.degrees, (degree) => degree === frame.run.trace.maxDegree);
}

/**
 * @param {Frame} frame
 * @param {number} vertex
 */
function aboutVertex(frame, vertex) {
  const { color, proposal, bin, alert } = vertexLooks(frame)[vertex];
  const [first] = frame.run.trace.passes;
  const counting = frame.at.pass === 0 && frame.read < frame.run.m;
  const degrees = counting || first.kind !== "degrees" ? degreesSoFar(frame) : first.degrees;
  const facts = [
    counted(degrees[vertex], "neighbor") + (counting ? " so far" : ""),
    color >= 0 ? `color ${color}` : "uncolored",
    proposal >= 0 && `proposes color ${proposal}`,
    bin && `bin ${bin}`,
    alert && (alert === "bad" ? "bad" : "in a clash"),
  ];
  return `${facts.filter(Boolean).join(", ")}. Click to follow it.`;
}

/**
 * A part's name is a letter and maybe a digit, so bin A1 is no child of bin A.
 * @param {string} bin
 * @param {string} ancestor
 */
function isWithin(bin, ancestor) {
  return bin.startsWith(ancestor) && !/^\d/.test(bin.slice(ancestor.length));
}
