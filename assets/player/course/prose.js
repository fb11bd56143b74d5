/** Turns the trees that detcolor/course/prose.py writes into elements, and fills their blanks. */
import { h } from "../dom.js";
import { num } from "../numbers.js";
import { claim } from "./terms.js";

/** @import { Content } from "../dom.js" */
/** @import { Linker } from "./terms.js" */
/** @import { Tree } from "./types.js" */

const BLANK_OR_CLAIM = /(\{\w+\}|\[(?:proved|cited|measured|model)\])/;

/**
 * @param {Tree[]} trees
 * @param {Record<string, Content>} [values] for each {name}
 * @param {Linker} [link] makes the glossary's terms explain themselves
 * @param {boolean} [isBold]
 * @returns {Content[]}
 */
export function prose(trees, values = {}, link = (text) => text, isBold = false) {
  return trees.map((tree) => {
    if (typeof tree === "string") {
      return tree.split(BLANK_OR_CLAIM).map((part, i) => {
        if (i % 2 === 0) return link(unbroken(part), isBold);
        return part[0] === "{" ? filled(part.slice(1, -1), values) : claim(part.slice(1, -1));
      });
    }
    const [tag, ...children] = tree;
    // Markdown has no superscript, so the prose writes one as `^2`.
    if (tag === "code") return h("sup", null, prose([String(children[0]).slice(1)], values));
    return h(tag, null, prose(children, values, tag === "em" ? undefined : link, tag === "strong"));
  });
}

/**
 * What a paragraph holds, for a place that takes no paragraph.
 * @param {Tree} paragraph
 */
export function inline(paragraph) {
  if (typeof paragraph === "string") return prose([paragraph]);
  const [, ...children] = paragraph;
  return prose(children);
}

/**
 * Keep a short formula on one line.
 * @param {string} text
 */
function unbroken(text) {
  return text
    .replace(/ ([=+−≥]) /g, "\u00a0$1\u00a0")
    .replace(/log (?=[Δn]\b|Δ)/g, "log\u00a0")
    .replace(/[/·|](?=\S)/g, "$&\u2060");
}

/**
 * @param {string} name
 * @param {Record<string, Content>} values
 */
function filled(name, values) {
  const value = values[name];
  if (value === undefined) throw new Error(`the figure gives no value for {${name}}`);
  return typeof value === "number" ? num(value) : value;
}
