/**
 * Lays out the player's own panels for paper. A panel is a tree of elements with classes. On screen
 * CSS says what each class looks like, and for a figure the tables of this module do.
 */
import { h } from "../dom.js";
import { range, sum } from "../numbers.js";
import { across, framed, outline, paragraph, polyline, stacked, word } from "./boxes.js";
import { CHARTS } from "./charts.js";
import { PAPER } from "./pen.js";
import { CARD, elementsIn, GOOD, has, RULE, styleOf, tokenOf } from "./tokens.js";

/** @import { Content, Item } from "../dom.js" */
/** @import { Border, Box, Look } from "./boxes.js" */

/** @typedef {(item: Item, width: number, look: Look) => Box} Arrangement */

const INLINE_TAGS = new Set(["span", "b", "i", "br", "button"]);
const HIGHLIGHT = "#e2e9fb";

/** @type {Record<string, Partial<Look> & {scale?: number}>} The type, by tag or class. */
const TYPES = {
  b: { bold: true },
  th: { bold: true, ink: PAPER.muted, scale: 0.85 },
  h2: { bold: true },
  caption: { bold: true },
  note: { bold: false, ink: PAPER.muted, scale: 0.85 },
  label: { bold: false, ink: PAPER.muted, scale: 0.85 },
  more: { bold: false, ink: PAPER.muted, scale: 0.85 },
  failed: { bold: true, ink: PAPER.danger },
  passed: { ink: GOOD },
  stamp: { bold: true, centered: true, scale: 1.2 },
  formula: { centered: true },
  figure: { centered: true },
  bin: { centered: true },
  bucket: { centered: true },
  branch: { centered: true },
};

/** @type {Record<string, (item: Item) => Border | null>} The frames, by tag or class. */
const BORDERS = {
  card: () => ({ fill: CARD }),
  formula: () => ({ fill: CARD }),
  li: () => ({ fill: CARD }),
  stamp: () => ({ line: PAPER.text }),
  row: (item) => (has(item, "active") ? { line: PAPER.accent, weight: 2 } : {}),
  bucket: () => ({ fill: CARD, line: PAPER.muted }),
  slot: (item) => ({ line: PAPER.muted, dashed: has(item, "cancelled") }),
  coefficient: (item) => ({
    line: PAPER.text,
    weight: has(item, "choosing") ? 2.5 : 1,
    dashed: has(item, "later"),
  }),
  tray: (item) =>
    has(item, "empty") ? { line: RULE, dashed: true } : { line: PAPER.danger, weight: 2 },
  bin(item) {
    const tone = has(item, "root") ? "0 0" : `0.13 ${styleOf(item, "--hue")}`;
    const line = has(item, "oversized") ? PAPER.danger : `oklch(0.55 ${tone})`;
    const dashed = has(item, "oversized") || has(item, "tentative");
    return { fill: `oklch(0.72 ${tone} / 0.15)`, line, weight: 2, dashed };
  },
};

/** @type {Record<string, Arrangement>} Elements whose children do not simply follow each other. */
const ARRANGEMENTS = {
  ...CHARTS,
  table,
  labelled: (item, width, look) => labelledRow(item, width, look, 4.6),
  term: (item, width, look) => labelledRow(item, width, look, 2.4),
  tray: (item, width, look) => labelledRow(item, width, look, 4.6),
  beside(item, width, look) {
    const [first, second] = elementsIn(item);
    if (!second) return lay(first, width, look);
    const left = lay(first, width, look);
    const taken = left.width + 0.8 * look.em;
    return across([left, lay(second, width - taken, look)], [taken, width - taken]);
  },
  row: (item, width, look) => paragraph(spaced(item, look), width, look),
  tokens: (item, width, look) => paragraph(spaced(item, look), width, look),
  figure: (item, width, look) => {
    const [value, name] = item.children;
    const large = { ...look, em: 1.6 * look.em };
    return stacked([flow([value], width, large), flow([name], width, look)], 0);
  },
  fork(item, width, look) {
    const branches = grid(item, width, look, item.children.length);
    const [reach, drop] = [width / item.children.length / 2, 0.3 * look.em];
    /** @type {Box["draw"]} */
    const draw = (pen, x, y, height = branches.height + drop) => {
      const [left, right] = [x + reach, x + width - reach];
      const bracket = [left, left, right, right].map((at, i) => [at, i % 3 ? y - drop : y + drop]);
      polyline(pen, bracket, { line: PAPER.muted, weight: 1.5 });
      branches.draw(pen, x, y + drop, height - drop);
    };
    return { width, height: branches.height + drop, draw };
  },
  figures: (item, width, look) => grid(item, width, look, item.children.length, 1.2),
  stores: (item, width, look) => grid(item, width, look, item.children.length),
  roster(item, width, look) {
    const em = has(item, "wide") || has(item, "large") ? look.em : 0.75 * look.em;
    return grid(item, width, { ...look, em }, has(item, "wide") ? 1 : 2);
  },
  buckets: (item, width, look) => grid(item, width, look, Math.floor(width / (6 * look.em))),
  wrapped: (item, width, look) => grid(item, width, look, Math.floor(width / (7.5 * look.em))),
  store(item, width, look) {
    const [area, name, words] = elementsIn(item);
    const lines = [name, words, ...elementsIn(area)].map((part) => flow([part], width, look));
    return { ...stacked(lines, 0), height: 5.2 * look.em };
  },
};

/**
 * The first entry of a table that is named by the element's tag or by one of its classes.
 * @template T
 * @param {Record<string, T>} entries
 * @param {Item} item
 */
function entryFor(entries, item) {
  const name = Object.keys(entries).find((one) => one === item.tag || has(item, one));
  return name === undefined ? undefined : entries[name];
}

/**
 * @param {Item} item
 * @param {Look} outer
 * @returns {Look}
 */
function lookOf(item, outer) {
  const names = Object.keys(TYPES).filter((name) => name === item.tag || has(item, name));
  if (names.length === 0) return outer;
  const { scale = 1, ...own } = Object.assign({}, ...names.map((name) => TYPES[name]));
  return { ...outer, ...own, em: scale * outer.em };
}

/**
 * The words and tokens of what stands in a line. What only serves to operate the player has none.
 * @param {Item | string} item
 * @param {Look} outer
 * @returns {Box[]}
 */
function atomsOf(item, outer) {
  if (typeof item === "string")
    return item.split(/( )/).flatMap((text) => (text ? [word(text, outer)] : []));
  if (item.tag === "button" || has(item, "hint")) return [];
  if (item.tag === "br") return [word(" ", outer)];
  const token = tokenOf(item, outer);
  if (token) return [token];
  const look = lookOf(item, outer);
  const { em } = look;
  const isList = has(item, "tokens") || has(item, "reason");
  const atoms = isList
    ? spaced(item, look)
    : item.children.flatMap((child) => atomsOf(child, look));
  if (has(item, "stored")) return [atoms[0], word("–", look), atoms[1], word("  ", look)];
  if (has(item, "verdict")) atoms.unshift(word(" ", look));
  const border = entryFor(BORDERS, item)?.(item);
  if (!border) return atoms;
  const inner = paragraph(atoms, Number.POSITIVE_INFINITY, { ...look, centered: false });
  return [framed(inner, { ...border, corner: 0.25 * em }, [0.2 * em, 0.08 * em])];
}

/**
 * The children's atoms, with a narrow space between two children.
 * @param {Item} item
 * @param {Look} look
 */
function spaced(item, look) {
  /** @type {Box} */
  const gap = { width: 0.16 * look.em, height: 0, isSpace: true, draw() {} };
  return item.children.flatMap((child) => [...atomsOf(child, look), gap]);
}

/**
 * Blocks go one under another, and what is inline between them makes a paragraph.
 * @param {(Item | string)[]} children
 * @param {number} width
 * @param {Look} look
 */
function flow(children, width, look) {
  /** @type {(Box | Box[])[]} */
  const parts = [];
  for (const child of children) {
    const last = parts.at(-1);
    if (typeof child !== "string" && !INLINE_TAGS.has(child.tag))
      parts.push(lay(child, width, look));
    else if (Array.isArray(last)) last.push(...atomsOf(child, look));
    else parts.push(atomsOf(child, look));
  }
  const boxes = parts.map((part) => (Array.isArray(part) ? paragraph(part, width, look) : part));
  return stacked(boxes, 0.4 * look.em);
}

/**
 * @param {Item} item
 * @param {number} width
 * @param {Look} look
 * @param {number} least the width in em of the first child's column
 */
function labelledRow(item, width, look, least) {
  const [first, ...rest] = item.children;
  const label = flow([first], width, look);
  const taken = Math.max(least * look.em, label.width + 0.5 * look.em);
  return across([label, flow(rest, width - taken, look)], [taken, width - taken]);
}

/**
 * @param {Item} item
 * @param {number} width
 * @param {Look} look
 * @param {number} most columns
 * @param {number} [apart] the gap between two cells, in em
 */
function grid({ children }, width, look, most, apart = 0.3) {
  const [columns, gap] = [Math.max(1, Math.min(most, children.length)), apart * look.em];
  const pitch = (width + gap) / columns;
  const cells = children.map((child) => flow([child], pitch - gap, look));
  const rows = range(Math.ceil(cells.length / columns)).map((row) =>
    across(cells.slice(row * columns, (row + 1) * columns), range(columns).fill(pitch), true),
  );
  return { ...stacked(rows, gap), width };
}

/**
 * The first row's style gives each column's width in em.
 * @type {Arrangement}
 */
function table(item, width, look) {
  const rows = elementsIn(elementsIn(item)[0]);
  const wanted = elementsIn(rows[0]).map((cell) => Number.parseFloat(styleOf(cell, "width")));
  const scale = width / sum(wanted);
  const widths = wanted.map((share) => share * scale);
  const inner = { ...look, em: Math.min(look.em, scale) };
  const boxes = rows.map((row, index) => {
    const cells = elementsIn(row).map((cell, i) => {
      const content = cell.attributes.scope === "row" ? h("div", null, cell.children) : cell;
      return lay(content, widths[i] - 0.3 * inner.em, inner);
    });
    const line = across(cells, widths);
    const height = Math.max(line.height + 0.3 * inner.em, index && 2.6 * inner.em);
    /** @type {Box["draw"]} */
    const draw = (pen, x, y) => {
      if (has(row, "active")) outline(pen, [x, y, width, height], { fill: HIGHLIGHT });
      const [bottom, rule] = [y + height, x + widths[0] - 0.3 * inner.em];
      polyline(
        pen,
        [
          [x, bottom],
          [x + width, bottom],
        ],
        { line: RULE },
      );
      polyline(
        pen,
        [
          [rule, y],
          [rule, bottom],
        ],
        { line: RULE },
      );
      line.draw(pen, x, y + (height - line.height) / 2);
    };
    return { width, height, draw };
  });
  return stacked(boxes, 0);
}

/** @type {Arrangement} */
function lay(item, width, outer) {
  if (has(item, "hint")) return stacked([], 0); // It says how to operate the player.
  const look = lookOf(item, outer);
  const border = entryFor(BORDERS, item)?.(item);
  const padding = (has(item, "row") ? [0.15, 0.08] : [0.45, 0.3]).map((share) => share * look.em);
  const room = border ? width - 2 * padding[0] : width;
  const arrange = entryFor(ARRANGEMENTS, item);
  const inner = arrange ? arrange(item, room, look) : flow(item.children, room, look);
  return border ? framed(inner, { ...border, corner: 0.45 * look.em }, padding, width) : inner;
}

/**
 * @param {Content} content
 * @param {number} width
 * @param {number} em the size of its type
 */
export function laidOut(content, width, em) {
  const look = { em, ink: PAPER.text, bold: false, centered: false };
  return lay(h("div", null, content), width, look);
}
