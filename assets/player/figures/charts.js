/** The panels' charts on paper. Their elements give each height and place as a percentage. */
import { outline, polyline, stacked, word, write } from "./boxes.js";
import { PAPER } from "./pen.js";
import { allOf, CARD, elementsIn, GOOD, has, styleOf, textOf, tokenOf } from "./tokens.js";

/** @import { Item } from "../dom.js" */
/** @import { Box, Look } from "./boxes.js" */
/** @import { Arrangement } from "./layout.js" */
/** @import { Pen } from "./pen.js" */

/** The height of a chart, in em. */
const TALL = 11;
const BAR = "#b9c2d6";

/**
 * A percentage of an element's style, as a share; NaN if it has none.
 * @param {Item | undefined} item
 * @param {string} name
 */
function shareOf(item, name) {
  return Number.parseFloat(item ? styleOf(item, name) : "") / 100;
}

/** @type {(look: Look, scale?: number) => Look} */
const small = (look, scale = 0.8) => ({
  ...look,
  em: scale * look.em,
  bold: false,
  ink: PAPER.text,
});

/**
 * A token or a text, centered on a point.
 * @param {Pen} pen
 * @param {Item | undefined} item
 * @param {Look} look
 * @param {number[]} point
 */
function centered(pen, item, look, [x, y]) {
  if (!item) return;
  const token = [item, ...elementsIn(item)].map((one) => tokenOf(one, look)).find(Boolean);
  if (token) token.draw(pen, x - token.width / 2, y - token.height / 2);
  else write(pen, textOf(item), look, x, y, "center");
}

/**
 * A text that is read upwards, and ends at a point.
 * @type {(pen: Pen, text: string, look: Look, point: number[]) => void}
 */
function upright(pen, text, look, [x, y]) {
  pen.save();
  pen.translate(x, y);
  pen.rotate(-Math.PI / 2);
  write(pen, text, look, 0, 0, "right");
  pen.restore();
}

/**
 * A dashed line across a chart, with its label at the right end.
 * @param {Pen} pen
 * @param {number[]} start and then the line's length
 * @param {string} label
 * @param {Look} look
 */
function limitLine(pen, [x, y, width], label, look) {
  polyline(
    pen,
    [
      [x, y],
      [x + width, y],
    ],
    { line: PAPER.text, weight: 1.5, dashed: true },
  );
  const { width: room } = word(label, look);
  if (label)
    outline(pen, [x + width - room - 2, y - 1.25 * look.em, room + 2, 1.1 * look.em], {
      fill: PAPER.paper,
    });
  write(pen, label, look, x + width, y - 0.7 * look.em, "right");
}

/**
 * The bars of panels/bars.js, and those of the big picture's close-ups.
 * @type {Arrangement}
 */
function bars(item, width, look) {
  const columns = elementsIn(item).filter((child) => has(child, "column") || has(child, "stack"));
  /** @type {(parent: Item, ...names: string[]) => Item | undefined} */
  const part = (parent, ...names) => names.flatMap((name) => allOf(parent, name))[0];
  const [tall, pitch] = [TALL * look.em, width / (columns.length || 1)];
  const ticks = columns.map((column) => part(column, "tick", "under"));
  const longest = Math.max(0, ...ticks.map((tick) => (tick ? word(textOf(tick), look).width : 0)));
  const apart = (0.9 * width) / (ticks.filter(Boolean).length || 1);
  // Names that would be too small side by side are turned on end.
  const isTurned = apart / longest < 0.55;
  const type = small(look, Math.min(0.8, isTurned ? apart / look.em : apart / longest));
  const under = isTurned ? (longest * type.em) / look.em + 0.6 * look.em : 1.6 * look.em;
  const figures = small(look, Math.min(0.8, pitch / (2 * look.em)));
  /** @type {Box["draw"]} */
  const draw = (pen, x, top) => {
    const y = top + look.em; // A bar of full height has its value above it.
    const floor = y + tall;
    const zone = part(item, "zone");
    if (zone)
      outline(pen, [x, y, width * shareOf(zone, "width"), tall], {
        fill: CARD,
        line: PAPER.danger,
        dashed: true,
      });
    columns.forEach((column, i) => {
      const bar = elementsIn(column).find((child) => styleOf(child, "height"));
      const height = tall * (shareOf(bar, "height") || 0);
      const [left, thick] = [x + (i + 0.08) * pitch, 0.84 * pitch];
      const marked = { chosen: GOOD, won: GOOD, active: PAPER.accent, low: PAPER.danger };
      const fill = Object.entries(marked).find(([name]) => has(column, name))?.[1] ?? BAR;
      const bad = height * (shareOf(bar && part(bar, "bad"), "height") || 0);
      if (height) outline(pen, [left, floor - height, thick, height], { fill });
      if (bad) outline(pen, [left, floor - bad, thick, bad], { fill: PAPER.danger });
      const middle = left + thick / 2;
      centered(pen, part(column, "value", "over"), figures, [
        middle,
        floor - height - 0.7 * figures.em,
      ]);
      const named = { ...type, bold: has(column, "chosen") };
      if (isTurned) upright(pen, textOf(ticks[i] ?? ""), named, [middle, floor + 0.3 * look.em]);
      else centered(pen, ticks[i], named, [middle, floor + 0.8 * look.em]);
    });
    const shared = tall * shareOf(part(item, "base"), "height");
    for (let above = 3; above < shared; above += 6)
      polyline(
        pen,
        [
          [x, floor - above],
          [x + width, floor - above],
        ],
        { line: PAPER.paper, weight: 1.5 },
      );
    polyline(
      pen,
      [
        [x, floor],
        [x + width, floor],
      ],
      { line: PAPER.muted },
    );
    const [rule, limit] = [part(item, "rule"), part(item, "limit")];
    const level = rule ? 1 - shareOf(rule, "bottom") : shareOf(limit, "top");
    if (level >= 0)
      limitLine(pen, [x, y + tall * level, width], limit ? textOf(limit) : "", small(look));
    const key = part(item, "key");
    if (key) write(pen, `- - ${textOf(key)}`, small(look), x + width, top + 0.3 * look.em, "right");
    if (zone) write(pen, textOf(elementsIn(zone)[0]), small(look), x + 3, y + 0.7 * look.em);
    centered(pen, part(item, "waiting"), small(look), [x + width / 2, y + tall / 2]);
  };
  return { width, height: look.em + tall + under, draw };
}

/**
 * The grid of candidate pairs, with the number of bad vertices in each cell.
 * @type {Arrangement}
 */
function pairs(item, _, look) {
  const [columns, rows] = ["--columns", "--rows"].map((name) => Number(styleOf(item, name)));
  const type = small(look);
  const { em } = type;
  const [wide, tall] = [Math.min(2.6, 9.6 / columns) * em, Math.min(1.7, 6.8 / rows) * em];
  const caption = word(textOf(allOf(item, "caption")[0]), { ...type, bold: true });
  /** @type {Box["draw"]} */
  const draw = (pen, x, y) => {
    const [left, top] = [x + 3.2 * em, y + 2.8 * em];
    caption.draw(pen, x, y);
    /** @type {(axis: string, count: number, at: (index: number) => number[]) => void} */
    const number = (axis, count, at) => {
      const labels = elementsIn(allOf(item, axis)[0]);
      for (const [i, label] of labels.entries())
        centered(pen, label, small(type, 0.9), at(labels.length < count ? i * (count - 1) : i));
    };
    number("across", columns, (j) => [left + (j + 0.5) * wide, top - 0.7 * em]);
    number("down", rows, (i) => [left - 1.1 * em, top + (i + 0.5) * tall]);
    write(pen, "h₁ \\ h₂", small(type, 0.9), x, top - 0.7 * em);
    const cells = allOf(item, "cell").map((cell, index) => {
      const share = Number(styleOf(cell, "--share"));
      /** @type {[number, number, number, number]} */
      const place = [
        left + (index % columns) * wide,
        top + Math.floor(index / columns) * tall,
        wide,
        tall,
      ];
      const fill = `oklch(${0.97 - 0.25 * share} ${0.01 + 0.13 * share} 25)`;
      outline(pen, place, { fill, line: PAPER.paper });
      centered(pen, cell, { ...type, bold: has(cell, "winner") }, [
        place[0] + wide / 2,
        place[1] + tall / 2,
      ]);
      return { place, won: has(cell, "winner") };
    });
    for (const { place } of cells.filter(({ won }) => won))
      outline(pen, place, { line: PAPER.text, weight: 2.5 });
  };
  const width = Math.max(10.4, 3.2 + (columns * wide) / em) * em;
  return { width, height: 2.8 * em + rows * tall, draw };
}

/**
 * Paths and labels in a square of 100 by 100: the uncolored vertices by pass, or one bin's edges.
 * @type {Arrangement}
 */
function plot(item, whole, look) {
  const type = small(look);
  const [indent, tall] = [2.6 * type.em, TALL * look.em];
  const width = whole - indent - type.em;
  /** @type {Box["draw"]} */
  const draw = (pen, left, y) => {
    const x = left + indent;
    if (has(item, "plot"))
      polyline(
        pen,
        [
          [x, y],
          [x, y + tall],
          [x + width, y + tall],
        ],
        { line: PAPER.muted },
      );
    const paths = elementsIn(item)
      .filter(({ tag }) => tag === "svg")
      .flatMap(elementsIn);
    for (const path of paths) {
      const own = has(path, "own");
      for (const stroke of String(path.attributes.d).split("M").slice(1)) {
        let [across, down] = [0, 0];
        const points = [...`L${stroke}`.matchAll(/([LHV])([^LHV]+)/g)].map(([, move, to]) => {
          const [first, second] = to.split(" ").map(Number);
          [across, down] = { H: [first, down], V: [across, first] }[move] ?? [first, second];
          return [x + (width * across) / 100, y + (tall * down) / 100];
        });
        polyline(pen, points, {
          line: own ? PAPER.accent : PAPER.muted,
          weight: own ? 2.5 : 1.2,
          dashed: has(path, "ghost"),
        });
      }
    }
    for (const label of elementsIn(item)) {
      const [across, down] = [x + width * shareOf(label, "left"), y + tall * shareOf(label, "top")];
      const text = textOf(label);
      if (has(label, "level")) write(pen, text, type, x - 3, down, "right");
      else if (has(label, "number")) centered(pen, label, type, [across, y + tall + 0.8 * type.em]);
      else if (has(label, "limit")) write(pen, `${text} ↓`, type, x + 3, down - 0.6 * type.em);
      else if (has(label, "vertex")) centered(pen, label, type, [across, down]);
      else if (has(label, "here"))
        write(
          pen,
          text,
          { ...type, bold: true },
          across + 3,
          down - 0.7 * type.em,
          has(label, "late") ? "right" : "left",
        );
      if (has(label, "limit"))
        polyline(
          pen,
          [
            [x, down],
            [x + width, down],
          ],
          { line: PAPER.text, weight: 0.6, dashed: true },
        );
    }
  };
  return { width: whole, height: tall + 1.3 * look.em, draw };
}

/**
 * The key of the descent, which on screen shows a piece of each line.
 * @type {Arrangement}
 */
function legend(item, _, look) {
  const names = elementsIn(item).map(
    (one) => `${has(one, "own") ? "Solid" : "Dashed"}: ${textOf(one)}.`,
  );
  const lines = names.map((name) => word(name, small(look)));
  return stacked(lines, 0);
}

/**
 * The stream's tape, with the read head in the middle.
 * @type {Arrangement}
 */
function reel(item, width, look) {
  const cells = allOf(item, "frame").map((cell) => ({
    cell,
    ends: allOf(cell, "vertex").flatMap((end) => tokenOf(end, look) ?? []),
  }));
  const pitch = Math.max(2.1, 0.8 * Number.parseFloat(styleOf(item, "--name")) + 1.1) * look.em;
  const height = 4.4 * look.em;
  /** @type {Box["draw"]} */
  const draw = (pen, x, y) => {
    const head = { line: PAPER.accent, weight: 2, corner: 0.5 * look.em };
    outline(pen, [x + (width - pitch) / 2, y, pitch, height], head);
    for (const { cell, ends } of cells) {
      const middle = x + width / 2 + pitch * Number(styleOf(cell, "--place"));
      if (Math.abs(middle - x - width / 2) > (width - pitch) / 2) continue;
      const heights = [0.24, 0.76].map((share) => y + share * height);
      const link = has(cell, "clash")
        ? { line: PAPER.danger, weight: 5 }
        : { line: PAPER.text, weight: 2 };
      pen.state.globalAlpha = has(cell, "idle") ? 0.45 : 1;
      polyline(
        pen,
        heights.map((at, i) => [middle, at + (i ? -0.8 : 0.8) * look.em]),
        link,
      );
      for (const [i, end] of ends.entries())
        end.draw(pen, middle - end.width / 2, heights[i] - end.height / 2);
      pen.state.globalAlpha = 1;
    }
  };
  return { width, height, draw };
}

/** @type {Record<string, Arrangement>} by class */
export const CHARTS = { bars, chart: bars, pairs, plot, ring: plot, legend, reel };
