/** The pieces that a figure is laid out from: words, frames, and ways to put boxes together. */
import { sum } from "../numbers.js";
import { textWidth } from "./type.js";

/** @import { Pen } from "./pen.js" */

/**
 * Something of a known size that can be drawn with its corner anywhere. If it is given more
 * height than it needs, a frame grows to fill it.
 *
 * @typedef {object} Box
 * @property {number} width
 * @property {number} height
 * @property {(pen: Pen, x: number, y: number, height?: number) => void} draw
 * @property {{text: string, look: Look}} [word] lets a line join its words into one text
 * @property {boolean} [isSpace] a line may end here
 *
 * @typedef {{em: number, ink: string, bold: boolean, centered: boolean}} Look
 *
 * @typedef {object} Border
 * @property {string} [fill]
 * @property {string} [line]
 * @property {number} [weight] of the line, in pixels
 * @property {boolean} [dashed]
 * @property {number} [corner]
 */

const LINE_HEIGHT = 1.3;

/**
 * @param {string} text
 * @param {Look} look
 * @returns {Box}
 */
export function word(text, look) {
  const height = LINE_HEIGHT * look.em;
  return {
    width: textWidth(text, look.em, look.bold),
    height,
    word: { text, look },
    isSpace: text === " ",
    draw: (pen, x, y) => write(pen, text, look, x, y + height / 2),
  };
}

/**
 * @param {Pen} pen
 * @param {string} text
 * @param {Look} look
 * @param {number} x
 * @param {number} y of the text's middle
 * @param {string} [textAlign] which end of the text stands at x
 */
export function write(pen, text, { em, ink, bold }, x, y, textAlign = "left") {
  Object.assign(pen, { font: `${bold ? 700 : 400} ${em}px`, fillStyle: ink, textAlign });
  if (text.trim()) pen.fillText(text, x, y);
}

/**
 * @param {Pen} pen
 * @param {[number, number, number, number]} place
 * @param {Border} border
 */
export function outline(pen, place, { fill, line, weight = 1, dashed, corner }) {
  pen.beginPath();
  pen.roundRect(...place, corner);
  Object.assign(pen, { fillStyle: fill, strokeStyle: line, lineWidth: weight });
  pen.setLineDash(dashed ? [3 * weight, 2 * weight] : []);
  if (fill) pen.fill();
  if (line) pen.stroke();
  pen.setLineDash([]);
}

/**
 * @param {Pen} pen
 * @param {number[][]} points
 * @param {Border} border
 */
export function polyline(pen, points, { line, weight = 1, dashed }) {
  pen.beginPath();
  for (const [i, [x, y]] of points.entries()) pen[i ? "lineTo" : "moveTo"](x, y);
  Object.assign(pen, { strokeStyle: line, lineWidth: weight });
  pen.setLineDash(dashed ? [3 * weight, 2 * weight] : []);
  pen.stroke();
  pen.setLineDash([]);
}

/**
 * A border around a box.
 * @param {Box} inner
 * @param {Border} border
 * @param {number[]} padding beside the box, and above and below it
 * @param {number} [width] of the whole, if it is not to fit tightly
 * @returns {Box}
 */
export function framed(inner, border, [beside, above], width = inner.width + 2 * beside) {
  const least = inner.height + 2 * above;
  return {
    width,
    height: least,
    draw(pen, x, y, height = least) {
      outline(pen, [x, y, width, height], border);
      inner.draw(pen, x + beside, y + above);
    },
  };
}

/**
 * Boxes one under another. With `centerIn`, each stands in the middle of that width.
 * @param {Box[]} boxes
 * @param {number} gap
 * @param {number} [centerIn]
 * @returns {Box}
 */
export function stacked(boxes, gap, centerIn) {
  const shown = boxes.filter((box) => box.height > 0);
  const least = Math.max(0, sum(shown.map((box) => box.height + gap)) - gap);
  return {
    width: centerIn ?? Math.max(0, ...shown.map((box) => box.width)),
    height: least,
    draw(pen, x, y, height = least) {
      let top = y;
      for (const box of shown) {
        const spare = box === shown.at(-1) ? height - least : 0;
        box.draw(pen, x + ((centerIn ?? box.width) - box.width) / 2, top, box.height + spare);
        top += box.height + gap;
      }
    },
  };
}

/**
 * Boxes side by side, each in a column of the given width.
 * @param {Box[]} boxes
 * @param {number[]} widths
 * @param {boolean} [stretch] all get the height of the tallest; otherwise they are centered on it
 * @returns {Box}
 */
export function across(boxes, widths, stretch = false) {
  const least = Math.max(0, ...boxes.map((box) => box.height));
  return {
    width: sum(widths),
    height: least,
    draw(pen, x, y, height = least) {
      let left = x;
      boxes.forEach((box, i) => {
        if (stretch) box.draw(pen, left, y, height);
        else box.draw(pen, left, y + (least - box.height) / 2);
        left += widths[i];
      });
    },
  };
}

/**
 * One line, in which neighboring words of one look become one text that can be selected or edited.
 * A word in another script stays apart, or a renderer would change the font of the whole text.
 * @param {Box[]} atoms
 */
function lineOf(atoms) {
  /** @type {Box[]} */
  const runs = [];
  /** @param {Box["word"]} one */
  const isPlain = (one) => one && /^[ -~·−×–“”≥≤Δη₀-₉]*$/.test(one.text);
  for (const atom of atoms) {
    const [before, next] = [runs.at(-1)?.word, atom.word];
    if (
      before &&
      next &&
      before.text !== " " &&
      before.look === next.look &&
      isPlain(before) &&
      isPlain(next)
    )
      runs[runs.length - 1] = word(before.text + next.text, next.look);
    else runs.push(atom);
  }
  return across(
    runs,
    runs.map((run) => run.width),
  );
}

/**
 * Words and tokens, broken into lines at their spaces.
 * @param {Box[]} atoms
 * @param {number} width
 * @param {Look} look
 */
export function paragraph(atoms, width, { centered, em }) {
  /** @type {Box[][]} pieces that stay together, each after the space in front of it */
  const pieces = [[]];
  for (const atom of atoms) {
    if (!atom.isSpace) pieces[pieces.length - 1].push(atom);
    else if (pieces[pieces.length - 1].at(-1)?.isSpace !== true) pieces.push([atom]);
  }
  /** @type {Box[][]} */
  const lines = [];
  /** @param {Box[]} boxes */
  const widthOf = (boxes) => sum(boxes.map((box) => box.width));
  for (const piece of pieces.filter((one) => one.some((atom) => !atom.isSpace))) {
    const line = lines.at(-1);
    if (line && widthOf(line) + widthOf(piece) <= width + 0.01) line.push(...piece);
    else lines.push(piece.filter((atom) => !atom.isSpace));
  }
  return stacked(lines.map(lineOf), 0.12 * em, centered ? width : undefined);
}
