/** Canvas drawing of single vertices and edges on the matrix. */
import { clamp } from "../numbers.js";
import { BAD, mix, unpack } from "./geometry.js";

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
 * A picture of one ✕. Copying it is several times faster than stroking it again.
 * @param {Easel} easel
 * @param {number} side in the pen's units
 */
function cross({ pen: target, theme }, side) {
  const pixels = Math.ceil(side * target.getTransform().a);
  const canvas = Object.assign(document.createElement("canvas"), { width: pixels, height: pixels });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const path = new Path2D("M2 2L8 8M2 8L8 2");
  pen.scale(pixels / 10, pixels / 10);
  // A large mark gets a halo, because it lies on a large dot.
  Object.assign(pen, { strokeStyle: theme.paper, lineWidth: 3.6, lineCap: "round" });
  if (side > 10) pen.stroke(path);
  Object.assign(pen, { strokeStyle: theme.danger, lineWidth: 1.7 });
  pen.stroke(path);
  return canvas;
}

/** @param {Easel} easel */
export function drawClashes(easel) {
  const { pen, side, shot } = easel;
  if (shot.pass.kind !== "clash" || shot.reached("result")) return;
  const marks = unpack(shot.pass.marks);
  const size = Math.round(clamp(side / Math.sqrt(3 * marks.length), 6, 17));
  const image = cross(easel, size);
  const taken = new Set();
  for (let i = 0; i < marks.length && marks[i] < shot.read; i += 3) {
    const [u, v] = [1, 2].map((end) => Math.round(middleOf(easel, marks[i + end]) - size / 2));
    const spot = Math.floor(u / 4) * side + Math.floor(v / 4);
    if (taken.has(spot)) continue;
    taken.add(spot);
    pen.drawImage(image, u, v, size, size);
    pen.drawImage(image, v, u, size, size);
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
