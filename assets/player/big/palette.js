/** Canvas drawing of the palette: a strip beside the matrix, in which each bin has its colors. */
import { asRgb } from "../colors.js";
import { counted, memo } from "../numbers.js";
import { fillOf } from "../tokens.js";
import { inkOf } from "./dots.js";
import { prunedBy } from "./followed.js";
import { blocksBetween, mix, mixSpans } from "./geometry.js";
import { knowsPalette } from "./shot.js";

/** @import { Span } from "./geometry.js" */
/** @import { Easel } from "./matrix.js" */

/** In em: the gap beside the matrix, the strip, and its caption. */
export const STRIP = { gap: 1.3, width: 1.7, caption: 1.4 };
const MOST_LINKS = 32;

const fillsOf = memo((/** @type {number[]} */ stripes) => stripes.map(fillOf).map(asRgb));

/** @param {Easel} easel */
export function drawPalette(easel) {
  const { pen, theme, side, em, tween, shot } = easel;
  const { paletteSize, stripes } = shot.picture;
  const [left, width] = [side + STRIP.gap * em, STRIP.width * em];
  /** @type {(span: Span) => [number, number, number, number]} */
  const box = ({ from, to }) => [left, side * from, width, side * (to - from)];
  const known = knowsPalette(shot);
  caption(
    easel,
    known ? `The palette: ${counted(paletteSize, "color")}` : "The palette: not known yet",
  );
  if (!known) {
    Object.assign(pen, { strokeStyle: theme.muted, lineWidth: 1 });
    pen.setLineDash([3, 3]);
    pen.strokeRect(left, 0, width, side);
    pen.setLineDash([]);
    return;
  }

  const fills = fillsOf(stripes);
  const cell = side / paletteSize;
  const tall = Math.max(
    cell,
    ((1.6 * side) / stripes.length) * Number(stripes.length < paletteSize),
  );
  /** @param {number} stripe */
  const top = (stripe) =>
    cell * mix(tween.from.stripes[stripe], tween.to.stripes[stripe], tween.moved);
  Object.assign(pen, { textAlign: "center", textBaseline: "middle" });
  pen.font = `600 ${Math.min(0.86 * em, 0.9 * cell)}px ${theme.font}`;
  stripes.forEach((color, stripe) => {
    pen.fillStyle = fills[stripe];
    pen.fillRect(left, top(stripe), width, Math.min(tall, side - top(stripe)));
    if (cell < 10) return;
    pen.fillStyle = "#14161c";
    pen.fillText(String(color), left + width / 2, top(stripe) + cell / 2 + 1);
  });

  const blocks = shot.reached("result")
    ? []
    : blocksBetween(tween).filter(({ colors }) => colors > 0);
  // Where bins are too thin to tell apart, one link to the matrix serves several.
  const together = Math.ceil(blocks.length / MOST_LINKS);
  blocks.forEach((block, i) => {
    const [x, y, , height] = box(block.strip);
    const ink = inkOf(theme, block);
    const cut = Math.min(3, height / 6);
    if (i % together === 0) {
      const last = blocks[Math.min(blocks.length, i + together) - 1];
      pen.beginPath();
      pen.moveTo(side, side * block.rows.from);
      pen.lineTo(left, y + cut / 2);
      pen.lineTo(left, side * last.strip.to - cut / 2);
      pen.lineTo(side, side * last.rows.to);
      Object.assign(pen, { fillStyle: ink, globalAlpha: (block.name ? 0.5 : 0.2) * block.tint });
      pen.fill();
    }
    Object.assign(pen, {
      fillStyle: theme.paper,
      strokeStyle: ink,
      lineWidth: 1.5,
      globalAlpha: block.opacity,
    });
    if (y > 0 && cut > 0.6) pen.fillRect(x, y - cut / 2, width, cut);
    if (height > 8) pen.strokeRect(x, y + cut / 2, width, height - cut);
  });
  pen.globalAlpha = 1;
  const bad = box(mixSpans(tween.from.badStrip, tween.to.badStrip, tween.moved));
  if (bad[3] > 0.01) drawBad(easel, bad);

  for (const color of prunedBy(shot)) {
    const y = top(stripes.indexOf(color)) + cell / 2;
    pen.beginPath();
    pen.moveTo(left - 3, y + Math.max(3, cell / 3));
    pen.lineTo(left + width + 3, y - Math.max(3, cell / 3));
    for (const [strokeStyle, lineWidth] of [
      [theme.paper, 5],
      [theme.danger, 2.5],
    ]) {
      Object.assign(pen, { strokeStyle, lineWidth });
      pen.stroke();
    }
  }
}

/**
 * @param {Easel} easel
 * @param {string} text
 */
function caption({ pen, theme, side, em }, text) {
  pen.save();
  pen.translate(side + (STRIP.gap + STRIP.width + 0.6 * STRIP.caption) * em, side / 2);
  pen.rotate(Math.PI / 2);
  pen.font = `${0.9 * em}px ${theme.font}`;
  Object.assign(pen, { fillStyle: theme.muted, textAlign: "center", textBaseline: "middle" });
  pen.fillText(text, 0, 0);
  pen.restore();
}

/**
 * The colors of bad palettes.
 * @param {Easel} easel
 * @param {[number, number, number, number]} box
 */
function drawBad({ pen, theme, em }, box) {
  const [x, y, width, height] = box;
  Object.assign(pen, { fillStyle: theme.paper, globalAlpha: 0.75 });
  pen.fillRect(...box);
  Object.assign(pen, { strokeStyle: theme.danger, lineWidth: 2.5, globalAlpha: 1 });
  pen.strokeRect(...box);
  pen.font = `700 ${em}px ${theme.font}`;
  pen.fillStyle = theme.danger;
  if (height > 1.2 * em) pen.fillText("⚠\ufe0e", x + width / 2, y + height / 2);
}
