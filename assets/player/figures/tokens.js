/** Vertices, colors and bins on paper, in the shapes that styles/tokens.css gives them on screen. */
import { outline, polyline, write } from "./boxes.js";
import { PAPER } from "./pen.js";
import { textWidth } from "./type.js";

/** @import { Item } from "../dom.js" */
/** @import { Border, Box, Look } from "./boxes.js" */

export const GOOD = "#0b7245";
export const CARD = "#f1f3f8";
export const RULE = "#c3c9d6";

/**
 * @param {Item | string} item
 * @param {string} name
 */
export function has(item, name) {
  return typeof item !== "string" && ` ${item.attributes.class} `.includes(` ${name} `);
}

/**
 * The value of a property in an element's own style, or "".
 * @param {Item} item
 * @param {string} name
 */
export function styleOf(item, name) {
  return `;${item.attributes.style}`.match(`;${name}:([^;]*)`)?.[1] ?? "";
}

/**
 * @param {Item | string} item
 * @returns {string}
 */
export function textOf(item) {
  return typeof item === "string" ? item : item.children.map(textOf).join("");
}

/**
 * The elements of a class, anywhere inside another.
 * @param {Item} item
 * @param {string} name
 * @returns {Item[]}
 */
export function allOf(item, name) {
  return elementsIn(item).flatMap((child) => (has(child, name) ? [child] : allOf(child, name)));
}

/** @param {Item} item */
export function elementsIn(item) {
  return item.children.filter((child) => typeof child !== "string");
}

/**
 * Each state has a shape or a weight of its own, so that it survives printing in black and white.
 * @param {Item} item
 * @param {number} em
 * @returns {Border & {ink: string}}
 */
function borderOf(item, em) {
  const fill = has(item, "swatch") || has(item, "filled") ? styleOf(item, "--fill") : PAPER.paper;
  const plain = { fill, ink: PAPER.text, line: PAPER.text, weight: 0.07 * em };
  const heavy = { ...plain, weight: 0.17 * em };
  const hollow = { ...plain, fill: PAPER.paper, ink: PAPER.muted, line: PAPER.muted };
  if (has(item, "tag")) {
    const tone = has(item, "root") ? PAPER.muted : `oklch(0.45 0.12 ${styleOf(item, "--hue")})`;
    return { fill: tone, ink: PAPER.paper };
  }
  if (has(item, "bad") || has(item, "clash")) return { ...heavy, line: PAPER.danger };
  if (has(item, "faint") || has(item, "held")) return { ...hollow, dashed: true };
  if (has(item, "picked")) return heavy;
  if (has(item, "taken") || has(item, "struck")) return { ...hollow, line: RULE };
  return has(item, "active") ? { ...heavy, line: PAPER.accent } : plain;
}

/**
 * The box of a vertex, a color or a bin's tag; null for any other element.
 * @param {Item} item
 * @param {Look} look
 * @returns {Box | null}
 */
export function tokenOf(item, { em }) {
  const shape = ["vertex", "swatch", "tag"].find((name) => has(item, name));
  if (!shape) return null;
  const sign = has(item, "clash") ? "✕" : has(item, "safe") ? "✓" : "";
  const [text, size] = [textOf(item), 0.88 * em];
  const [nameWidth, signWidth] = [text, sign].map((part) => textWidth(part, size, true));
  const height = { vertex: 1.6, swatch: 1.4, tag: 1.25 }[shape] ?? 0;
  const side = height * em;
  const width = Math.max(side, nameWidth + signWidth + (shape === "swatch" ? 0.3 : 0.7) * em);
  const border = {
    ...borderOf(item, em),
    corner: { vertex: side, tag: 0.4 * em }[shape] ?? 0.15 * em,
  };
  const look = { em: size, ink: border.ink, bold: border.ink !== PAPER.muted, centered: true };
  const gap = 0.05 * em;
  return {
    width: width + 2 * gap,
    height: side + 2 * gap,
    draw(pen, left, top) {
      const [x, y] = [left + gap, top + gap];
      const middle = x + (width - signWidth) / 2;
      outline(pen, [x, y, width, side], border);
      write(pen, text, look, middle, y + side / 2, "center");
      write(pen, sign, look, middle + nameWidth / 2, y + side / 2);
      const stroke = [
        [x, y + side],
        [x + width, y],
      ];
      if (has(item, "struck")) polyline(pen, stroke, { line: PAPER.danger, weight: 0.09 * em });
    },
  };
}
