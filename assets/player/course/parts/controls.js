/** Buttons and sliders that make moves, and the small labels that figures share. */
import { h } from "../../dom.js";
import { num } from "../../numbers.js";
import { binTag, fillOf } from "../../tokens.js";
import { claim } from "../terms.js";

/** @import { Attributes, Content } from "../../dom.js" */

const PART_NAMES = ["A", "B"];
/** How a figure's numbers are known. */
export const PROVED = claim("proved");
export const CITED = claim("cited");
export const MEASURED = claim("measured");
export const MODEL = claim("model");

/**
 * A button for a move, or with no move the same thing as plain content.
 * @param {string} classes such as ".swatch"
 * @param {string | false | undefined} move
 * @param {Attributes} attributes `aria-label` is for the button alone
 * @param {Content[]} content
 */
export function control(classes, move, { "aria-label": name, ...attributes }, ...content) {
  if (!move) return h(`span${classes}`, attributes, content);
  const own = { type: "button", "data-move": move, "aria-label": name };
  return h(`button${classes}`, { ...own, ...attributes }, content);
}

/**
 * @param {string} move
 * @param {Content} label
 * @param {{off?: boolean, pressed?: boolean}} [state]
 */
export function action(move, label, { off, pressed } = {}) {
  const state = { "aria-disabled": off && "true", "aria-pressed": pressed?.toString() };
  return control(".action", move, state, label);
}

/** @param {Content[]} content */
export function row(...content) {
  return h(".row", null, content);
}

/**
 * @param {string} kind of its moves
 * @param {string} name
 * @param {{value: number, from?: number, to: number}} range
 * @param {Content} shown the value in words
 */
export function slider(kind, name, { value, from = 0, to }, shown) {
  const style = `--share:${(value - from) / (to - from)}`;
  const input = h("input", {
    type: "range",
    min: from,
    max: to,
    value,
    style,
    "data-slides": kind,
  });
  return h("label.slider", { key: kind }, h("span", null, name, " = ", h("b", null, shown)), input);
}

/**
 * @param {Content} name
 * @param {Content} value
 * @param {string} [tone] "passed" or "failed"
 */
export function readout(name, value, tone) {
  const shown = typeof value === "number" ? num(value) : value;
  return h("span.readout", null, h("b", { class: tone }, shown), h("span", null, name));
}

/**
 * @param {Content} words
 * @param {Content} [source] such as MEASURED
 */
export function caption(words, source) {
  return h("p.title", null, h("span", null, words), source);
}

/**
 * @param {string[]} heads
 * @param {Content[][]} rows the first cell of each names it
 */
export function table(heads, rows) {
  const head = heads.map((name) => (name ? h("th", { scope: "col" }, name) : h("td")));
  const body = rows.map(([name, ...cells]) =>
    h(
      "tr",
      null,
      h("th", { scope: "row" }, name),
      cells.map((cell) => h("td", null, cell)),
    ),
  );
  return h("table", null, h("thead", null, h("tr", null, head)), h("tbody", null, body));
}

/**
 * A color, as the player draws it.
 * @param {number} color
 * @param {{move?: string | false, class?: string, fly?: string, drag?: number, name?: string}} [options]
 */
export function colorToken(color, { move, fly, drag, name, ...options } = {}) {
  const attributes = {
    class: options.class,
    style: `--fill:${fillOf(color)}`,
    "aria-label": name ?? `Color ${color}`,
    "data-fly": fly,
    "data-drag": drag,
  };
  return control(".swatch", move, attributes, color);
}

/**
 * @param {string} label
 * @param {{color?: number, move?: string | false, class?: string, fly?: string, drag?: number}} [options]
 */
export function vertexToken(label, { color = -1, move, fly, drag, ...options } = {}) {
  const attributes = {
    class: `${color >= 0 ? "filled" : ""} ${options.class ?? ""}`.trim(),
    style: color >= 0 && `--fill:${fillOf(color)}`,
    "aria-label": `Vertex ${label}`,
    "data-fly": fly,
    "data-drag": drag,
  };
  return control(".vertex", move, attributes, label);
}

/** @param {number[]} path */
export function tagOf(path) {
  return binTag(path, PART_NAMES);
}

/** @param {number} part */
export function partName(part) {
  return PART_NAMES[part];
}

/** @param {number} exponent */
export function powerOfTwo(exponent) {
  return h("span", null, "2", h("sup", null, num(exponent)));
}

/** @param {number} share */
export function percent(share) {
  return `${num(Number((100 * share).toPrecision(2)))}%`;
}
