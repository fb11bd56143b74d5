/** Canvas drawing of the matrix: its regions under the dots, and outlines and labels over them. */
import { clamp, num } from "../numbers.js";
import { inkOf } from "./dots.js";
import { blocksBetween, mix, mixSpans } from "./geometry.js";
import { drawClashes, drawCurrentEdge, drawDraining, drawFollowed, drawNames } from "./marks.js";

/** @import { Theme } from "../views/vertex.js" */
/** @import { Span, Tween } from "./geometry.js" */
/** @import { Shot } from "./types.js" */

/**
 * The pen's origin is the matrix's corner. `em` is the font size.
 * @typedef {{pen: CanvasRenderingContext2D, theme: Theme, side: number, em: number, tween: Tween, shot: Shot}} Easel
 */

const NAMED_BLOCKS = 16;
/** With more blocks than this, the outlines leave no room for a tint. */
const TINTED_BLOCKS = 100;

/**
 * A label on a rounded patch.
 * @param {Easel} easel
 * @param {string} text
 * @param {number} x of its left edge, unless that would put it outside the matrix
 * @param {number} y of its middle
 * @param {string} fill
 * @param {string} ink
 */
function label({ pen, theme, em, side }, text, x, y, fill, ink) {
  pen.font = `600 ${0.86 * em}px ${theme.font}`;
  const [width, height] = [pen.measureText(text).width + 0.7 * em, 1.25 * em];
  const [left, middle] = [Math.min(x, side - width), clamp(y, height / 2, side - height / 2)];
  pen.beginPath();
  pen.roundRect(left, middle - height / 2, width, height, 0.35 * em);
  pen.fillStyle = fill;
  pen.fill();
  Object.assign(pen, { fillStyle: ink, textAlign: "left", textBaseline: "middle" });
  pen.fillText(text, left + 0.35 * em, middle + 0.05 * em);
}

/**
 * @param {Easel} easel
 * @param {Span} span
 * @returns {[number, number, number, number]}
 */
function square({ side }, { from, to }) {
  return [side * from, side * from, side * (to - from), side * (to - from)];
}

/**
 * The bad vertices' rows. When a call ends, they glide to the front and stop being bad.
 * @param {Tween} tween
 */
function badBetween({ from, to, moved }) {
  const [was, is] = [from.layout.bad[0], to.layout.bad[0]];
  const [start, end] = [from, to].map((one, i) =>
    [is, was][i] > 0 && one.layout.bad[0] === 0 && one.layout.uncolored === [is, was][i]
      ? { from: 0, to: one.bad.to }
      : one.bad,
  );
  const opacity = was && is ? 1 : is ? moved : was ? 1 - moved ** 3 : 0;
  return { span: mixSpans(start, end, moved), opacity };
}

/**
 * @param {Easel} easel
 * @param {CanvasImageSource} dots
 */
export function drawMatrix(easel, dots) {
  const { pen, theme, side, tween } = easel;
  const blocks = blocksBetween(tween);
  const bad = badBetween(tween);
  const colored = side * mix(tween.from.bad.to, tween.to.bad.to, tween.moved);

  Object.assign(pen, { fillStyle: theme.muted, globalAlpha: 0.12 });
  pen.fillRect(0, colored, side, side - colored);
  pen.fillRect(colored, 0, side - colored, colored);
  Object.assign(pen, { fillStyle: theme.danger, globalAlpha: 0.11 * bad.opacity });
  const [top, , height] = square(easel, bad.span);
  pen.fillRect(0, top, colored, height);
  pen.fillRect(top, 0, height, colored);
  const outlined = blocks.filter(({ vertices }) => vertices > 0);
  for (const block of outlined.length <= TINTED_BLOCKS ? outlined : []) {
    const opacity = (block.name ? 0.2 : 0.07) * block.tint;
    Object.assign(pen, { fillStyle: inkOf(theme, block), globalAlpha: opacity });
    pen.fillRect(...square(easel, block.rows));
  }
  pen.globalAlpha = 1;
  pen.drawImage(dots, 0, 0, side, side);

  Object.assign(pen, { strokeStyle: theme.muted, lineWidth: 1, globalAlpha: 0.5 });
  pen.strokeRect(0, 0, side, side);
  pen.lineWidth = easel.shot.reached("ready") ? 2.5 : 1.2;
  for (const block of outlined) {
    Object.assign(pen, { strokeStyle: inkOf(theme, block), globalAlpha: block.opacity });
    pen.strokeRect(...square(easel, block.rows));
  }
  Object.assign(pen, { strokeStyle: theme.danger, lineWidth: 2.5, globalAlpha: bad.opacity });
  pen.strokeRect(...square(easel, bad.span));
  pen.globalAlpha = 1;
  drawDraining(easel, colored);
  drawClashes(easel);
  drawCurrentEdge(easel);
  if (easel.shot.followed && !easel.shot.reached("result"))
    drawFollowed(easel, easel.shot.followed.slot);
  drawLabels(easel, blocks, colored, drawNames(easel));
  pen.globalAlpha = bad.opacity;
  const count = tween.to.layout.bad[0] || tween.from.layout.bad[0];
  const middle = Math.min(top + height / 2, colored - 0.7 * easel.em);
  label(easel, `⚠\ufe0e ${num(count)} bad so far`, 4, middle, theme.danger, theme.paper);
  pen.globalAlpha = 1;
}

/**
 * @param {Easel} easel
 * @param {ReturnType<typeof blocksBetween>} blocks
 * @param {number} colored where the colored vertices start
 * @param {boolean} named whether the vertices' names take up the blocks' corners
 */
function drawLabels(easel, blocks, colored, named) {
  const { pen, theme, side, em, tween, shot } = easel;
  let taken = -em;
  for (const block of blocks.length <= NAMED_BLOCKS ? blocks : []) {
    const [at, , size] = square(easel, block.rows);
    const within = !named && size > (2.5 + 0.7 * block.name.length) * em;
    const y = at + Math.min(size / 2, 0.63 * em + 3);
    if (!block.name || !block.vertices || y < taken + 1.1 * em) continue;
    taken = y;
    pen.globalAlpha = block.tint;
    label(
      easel,
      block.name,
      at + 3 + (within ? 0 : size),
      y,
      `oklch(0.45 0.12 ${block.hue})`,
      "#fff",
    );
  }
  pen.globalAlpha = 1;
  if (shot.reached("result")) return drawCalls(easel);
  const done = shot.picture.n - tween.to.layout.uncolored;
  if (done === 0 || side - colored < 1.3 * em) return;
  const squeezed = tween.to.squeezed && shot.window === tween.to.layout.uncolored;
  const text = `${num(done)} colored${squeezed ? ", squeezed to make room" : ""}`;
  label(easel, text, 4, (colored + side) / 2, theme.paper, theme.muted);
}

/**
 * At the end the whole matrix is in view again, with the corner that each call started from.
 * @param {Easel} easel
 */
function drawCalls(easel) {
  const { pen, theme, side, em, tween, shot } = easel;
  const { from, to, moved } = tween;
  let taken = side + 2 * em;
  Object.assign(pen, { strokeStyle: theme.accent, lineWidth: 1.5 });
  shot.picture.calls.forEach(({ entering }, call) => {
    const size = side * mix(from.place(entering), to.place(entering), moved);
    Object.assign(pen, { fillStyle: theme.accent, globalAlpha: 0.1 * moved });
    pen.fillRect(0, 0, size, size);
    pen.globalAlpha = moved;
    pen.strokeRect(0, 0, size, size);
    if (Math.max(size, 0.63 * em) > taken - 1.3 * em) return;
    taken = size;
    label(easel, `call ${call + 1}: ${num(entering)}`, size + 3, size, theme.accent, theme.paper);
  });
  pen.globalAlpha = 1;
}
