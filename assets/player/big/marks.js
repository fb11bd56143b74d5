/** Canvas drawing of single vertices and edges on the matrix. */
import { clamp } from "../numbers.js";
import { BAD, mix, unpack } from "./geometry.js";

/** @import { Theme } from "../views/vertex.js" */
/** @import { Easel } from "./matrix.js" */

const DRAINING_ROWS = 150;

/**
 * The middle of a slot's row.
 * @param {Easel} easel
 * @param {number} slot
 */
function middleOf({ side, tween: { from, to, moved } }, slot) {
  const [start, end] = [from, to].map(({ starts, sizes }) => starts[slot] + sizes[slot] / 2);
  return side * mix(start, end, moved);
}

/**
 * The mark of a clash, with its corner at (x, y).
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {{x: number, y: number, side: number}} square
 */
function drawCross(pen, theme, { x, y, side }) {
  pen.beginPath();
  for (const top of [0.2, 0.8]) {
    pen.moveTo(x + 0.2 * side, y + top * side);
    pen.lineTo(x + 0.8 * side, y + (1 - top) * side);
  }
  // A large mark gets a halo, because it lies on a large dot.
  Object.assign(pen, { strokeStyle: theme.paper, lineWidth: 0.36 * side, lineCap: "round" });
  if (side > 10) pen.stroke();
  Object.assign(pen, { strokeStyle: theme.danger, lineWidth: 0.17 * side });
  pen.stroke();
  pen.lineCap = "butt";
}

/**
 * A function that marks a clash. A canvas copies an image much faster than it strokes a path.
 * @param {Easel} easel
 * @param {number} side
 * @returns {(x: number, y: number) => void}
 */
function crosses({ pen, theme }, side) {
  if (!pen.canvas) return (x, y) => drawCross(pen, theme, { x, y, side });
  const pixels = Math.ceil(side * pen.getTransform().a);
  const image = Object.assign(document.createElement("canvas"), { width: pixels, height: pixels });
  const own = /** @type {CanvasRenderingContext2D} */ (image.getContext("2d"));
  own.scale(pixels / side, pixels / side);
  drawCross(own, theme, { x: 0, y: 0, side });
  return (x, y) => pen.drawImage(image, x, y, side, side);
}

/** @param {Easel} easel */
export function drawClashes(easel) {
  const { side, shot } = easel;
  if (shot.pass.kind !== "clash" || shot.reached("result")) return;
  const marks = unpack(shot.pass.marks);
  const size = Math.round(clamp(side / Math.sqrt(3 * marks.length), 6, 17));
  const cross = crosses(easel, size);
  const taken = new Set();
  for (let i = 0; i < marks.length && marks[i] < shot.read; i += 3) {
    const [u, v] = [1, 2].map((end) => Math.round(middleOf(easel, marks[i + end]) - size / 2));
    const spot = Math.floor(u / 4) * side + Math.floor(v / 4);
    if (taken.has(spot)) continue;
    taken.add(spot);
    cross(u, v);
    cross(v, u);
  }
}

/**
 * A dotted circle on the diagonal, and the vertex's row.
 * @param {Easel} easel
 * @param {number} slot
 */
export function drawFollowed(easel, slot) {
  const { pen, theme, side, em } = easel;
  const at = middleOf(easel, slot);
  const radius = clamp((side * easel.tween.to.sizes[slot]) / 2, 0.5 * em, 1.3 * em);
  pen.beginPath();
  pen.moveTo(0, at);
  pen.lineTo(Math.max(0, at - radius), at);
  pen.moveTo(Math.min(side, at + radius), at);
  pen.arc(at, at, radius, 0, 2 * Math.PI);
  pen.lineTo(side, at);
  Object.assign(pen, { strokeStyle: theme.paper, lineWidth: 3, globalAlpha: 0.6 });
  pen.stroke();
  Object.assign(pen, { strokeStyle: theme.text, lineWidth: 1.3, globalAlpha: 1 });
  pen.setLineDash([3, 3]);
  pen.stroke();
  pen.setLineDash([]);
}

/**
 * While vertices drain into the bad strip, their rows are red lines.
 * @param {Easel} easel
 * @param {number} width of the uncolored part
 */
export function drawDraining(easel, width) {
  const { pen, theme, tween } = easel;
  const { from, to, moved, tinted } = tween;
  if (moved === 1 || from.layout.uncolored !== to.layout.uncolored) return;
  const slots = [...to.groups.keys()].filter(
    (i) => (from.groups[i] === BAD) !== (to.groups[i] === BAD),
  );
  const opacity = clamp(4 / Math.sqrt(slots.length), 0.2, 0.8) * tinted * (1 - moved ** 4);
  Object.assign(pen, { fillStyle: theme.danger, globalAlpha: opacity });
  for (const slot of slots.filter((_, i) => i % Math.ceil(slots.length / DRAINING_ROWS) === 0))
    pen.fillRect(0, middleOf(easel, slot) - 0.5, width, 1);
  pen.globalAlpha = 1;
}

/**
 * In a small run, a ring around both dots of the edge that is being read.
 * @param {Easel} easel
 */
export function drawCurrentEdge(easel) {
  const { pen, theme, em, shot } = easel;
  const { run, picture, read, moment } = shot;
  const ends = unpack(picture.edges);
  if (!run.edgeByEdge || moment || read === 0 || ends.length < 2 * run.m) return;
  const [u, v] = [2, 1].map((back) => middleOf(easel, ends[2 * read - back]));
  Object.assign(pen, { strokeStyle: theme.text, lineWidth: 2 });
  for (const [x, y] of [
    [u, v],
    [v, u],
  ]) {
    pen.beginPath();
    pen.arc(x, y, 0.7 * em, 0, 2 * Math.PI);
    pen.stroke();
  }
}

/**
 * The diagonal has no dots, so in a small run it holds the names that fit.
 * @param {Easel} easel
 * @returns {boolean} whether there were any
 */
export function drawNames(easel) {
  const { pen, theme, side, em, tween, shot } = easel;
  let any = false;
  Object.assign(pen, { fillStyle: theme.text, textAlign: "center", textBaseline: "middle" });
  for (const { slot, vertex } of shot.run.edgeByEdge ? shot.picture.followed : []) {
    const name = shot.run.names.short[vertex];
    const cell = side * mix(tween.from.sizes[slot], tween.to.sizes[slot], tween.moved);
    if (cell < 0.85 * em) continue;
    pen.font = `600 ${Math.min(em, 0.8 * cell)}px ${theme.font}`;
    if (pen.measureText(name).width > 1.1 * cell) continue;
    pen.fillText(name, middleOf(easel, slot), middleOf(easel, slot));
    any = true;
  }
  return any;
}
