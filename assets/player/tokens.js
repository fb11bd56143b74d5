/**
 * The three things on screen, each always in the same shape: a vertex is round, a color is a
 * numbered square, a bin is a lettered tag. `data-ref` names what hovering explains and lights up.
 */
import { h } from "./dom.js";
import { num } from "./numbers.js";

/** @import { Attributes, Content, Item } from "./dom.js" */
/** @import { Frame } from "./types.js" */

/** @type {string[]} */
const fills = [];

/**
 * Light enough for dark text in both themes. Neighboring numbers differ in hue and lightness.
 * @param {number} color
 */
export function fillOf(color) {
  fills[color] ??=
    `oklch(${[0.74, 0.88, 0.81][color % 3]} 0.135 ${((color * 137.508 + 245) % 360).toFixed(1)})`;
  return fills[color];
}

/**
 * A bin's first child keeps its hue, so the tree can be read from the tints.
 * @param {number[]} path
 * @param {number} parts
 */
export function hueOf(path, parts) {
  return Math.round(
    path.reduce((hue, part, level) => hue + (360 * part) / parts ** (level + 1), 255),
  );
}

/**
 * @param {Frame} frame
 * @param {number} vertex
 * @param {{class?: string, fly?: boolean, name?: "short" | "long", more?: Attributes}} [options]
 */
export function vertexToken(frame, vertex, options = {}) {
  const color = frame.colors[vertex];
  return h(
    "span.vertex",
    {
      class: `${color >= 0 ? "filled" : ""} ${options.class ?? ""}`.trim(),
      style: color >= 0 ? `--fill:${fillOf(color)}` : null,
      "data-ref": `vertex:${vertex}`,
      "data-fly": options.fly ? `vertex:${vertex}` : null,
      ...options.more,
    },
    frame.run.names[options.name ?? "short"][vertex],
  );
}

/**
 * A vertex in a sentence, which has room for more of its name.
 * @param {Frame} frame
 * @param {number} vertex
 */
export function mention(frame, vertex) {
  return vertexToken(frame, vertex, { name: "long" });
}

/**
 * @param {number} color
 * @param {{class?: string, fly?: string, more?: Attributes}} [options]
 */
export function swatch(color, options = {}) {
  const style = `--fill:${fillOf(color)}`;
  const attributes = { style, "data-ref": `color:${color}`, "data-fly": options.fly };
  return h("span.swatch", { class: options.class, ...attributes, ...options.more }, color);
}

/**
 * @param {number[]} path
 * @param {string[]} partNames
 */
export function binName(path, partNames) {
  return path.map((part) => partNames[part]).join("");
}

/**
 * @param {number[]} path
 * @param {string[]} partNames
 */
export function binTag(path, partNames) {
  const name = binName(path, partNames);
  const style = `--hue:${hueOf(path, partNames.length)}`;
  return h(
    "span.tag",
    { class: name ? "" : "root", style, "data-ref": `bin:${name}` },
    name || "all",
  );
}

/**
 * One of the glossary's symbols.
 * @param {string} name
 * @param {string} [shown]
 */
export function sym(name, shown = name) {
  return h("span.symbol", { "data-ref": `symbol:${name}` }, shown);
}

/**
 * The attributes of a mark that carries its own explanation.
 * @param {string} id
 * @param {string} title
 * @param {string} text
 */
export function mark(id, title, text) {
  return { "data-ref": `mark:${id}`, "data-title": title, "data-text": text };
}

/**
 * At most `limit` items, those that are `wanted` before others, and a count of the rest.
 * @param {number[]} values
 * @param {number} limit
 * @param {(value: number) => Content} draw
 * @param {(value: number) => unknown} [wanted]
 * @returns {Content}
 */
export function some(values, limit, draw, wanted = () => false) {
  if (values.length <= limit) return values.map(draw);
  const ranked = [...values.filter(wanted), ...values.filter((value) => !wanted(value))];
  const kept = new Set(ranked.slice(0, limit - 1));
  const more = h("span.more", null, `+${num(values.length - kept.size)}`);
  return [values.filter((value) => kept.has(value)).map(draw), more];
}

/**
 * A sentence with tokens in it. Numbers are formatted.
 * @param {TemplateStringsArray} texts
 * @param {Content[]} values
 * @returns {Content[]}
 */
export function say(texts, ...values) {
  return texts.map((text, index) => {
    const value = values[index];
    return [text.replace(/\s*\n\s*/g, " "), typeof value === "number" ? num(value) : value];
  });
}

/**
 * @param {Content[]} items
 * @returns {Content[]}
 */
export function listed(items) {
  return items.map((item, i) => [i === 0 ? "" : i === items.length - 1 ? " and " : ", ", item]);
}

/**
 * @param {string} label
 * @param {Content[]} content
 * @returns {Item}
 */
export function labelled(label, ...content) {
  return h(".labelled", null, h("span.label", null, label), h(".tokens", null, content));
}
