/** The text for whatever is hovered. A `data-ref` is a kind and a name, such as "color:3". */
import { counted, num, vertices, where } from "../numbers.js";
import { vertexLooks } from "../replay/looks.js";
import { degreesSoFar } from "../replay/preprocessing.js";
import { glossary } from "./glossary.js";

/** @import { Shot } from "../big/types.js" */
/** @import { Explanation } from "../kinds/types.js" */
/** @import { Frame } from "../types.js" */

/**
 * @param {Frame | Shot} frame
 * @param {string} ref
 * @returns {Explanation}
 */
export function explain(frame, ref) {
  const [kind, name] = ref.split(":");
  if (kind === "words") {
    const text = `${counted(frame.pass.words[name] ?? 0, "word")} at the fullest moment of this pass.`;
    return { title: `Memory for ${name}`, text, vertices: [] };
  }
  if (kind === "symbol") {
    const { meaning, value } = glossary(frame)[name];
    const standing = "layout" in frame ? [] : standingFor(frame, name);
    return { title: value ? `${name}: ${value}` : name, text: meaning, vertices: standing };
  }
  if (!("layout" in frame)) return explainToken(frame, kind, name);
  const text =
    kind === "color"
      ? `One of the ${counted(frame.picture.paletteSize, "color")} allowed.`
      : "Its vertices pick only from its own colors.";
  return { title: `${kind === "color" ? "Color" : "Bin"} ${name}`, text, vertices: [] };
}

/**
 * @param {Frame} frame
 * @param {string} kind
 * @param {string} name
 * @returns {Explanation}
 */
function explainToken(frame, kind, name) {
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
  const own = frame.replay.kind.explain?.[kind];
  if (own) return own(frame, name);
  if (kind !== "pass") return { title: "", text: "", vertices: [] };
  const { uncolored } = frame.run.trace.passes[number];
  const text = `${frame.run.replays[number].stage}. ${vertices(uncolored, "uncolored")} after it.`;
  return { title: `Pass ${number + 1}`, text, vertices: [] };
}

/**
 * @param {Frame} frame
 * @param {string} symbol
 */
function standingFor(frame, symbol) {
  const [first] = frame.run.trace.passes;
  if (symbol === "U") return where(frame.colors, (color) => color < 0);
  if (symbol === "bad") return where(vertexLooks(frame), (look) => look.alert === "bad");
  if (symbol !== "Δ") return [];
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
  const degrees = counting ? degreesSoFar(frame) : first.degrees;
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
