/** Writes elements as the text of an SVG or HTML file. A string is always text, never markup. */

/** @import { Item } from "../dom.js" */

/** Control characters and halves of surrogate pairs, which XML cannot hold in any form. */
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const WITHOUT_END = new Set(["meta", "link", "br"]);

/** @param {string} text */
function escaped(text) {
  return text
    .replace(UNWRITABLE, "\ufffd")
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/**
 * @param {Item | string} item
 * @returns {string}
 */
export function markup(item) {
  if (typeof item === "string") return escaped(item);
  const attributes = Object.entries(item.attributes).map(([name, value]) =>
    value || value === 0 ? ` ${name}="${escaped(String(value))}"` : "",
  );
  const start = `<${item.tag}${attributes.join("")}>`;
  if (WITHOUT_END.has(item.tag)) return start;
  // HTML reads a style sheet as it stands. Ours are never made from a user's text.
  const inside = item.tag === "style" ? item.children : item.children.map(markup);
  return `${start}${inside.join("")}</${item.tag}>`;
}
