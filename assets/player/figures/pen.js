/**
 * A pen that writes SVG. It has the methods of a canvas that the player uses, so the code that
 * paints the graph and the matrix on the screen also draws them in a figure.
 */
import { asRgb, channelsOf } from "../colors.js";
import { h } from "../dom.js";
import { TYPEFACE, textWidth } from "./type.js";

/** @import { Attributes, Item } from "../dom.js" */
/** @import { Theme } from "../views/vertex.js" */

/** @type {Theme} The light theme of styles/theme.css, with a darker gray for print. */
export const PAPER = {
  text: "#1b2030",
  paper: "#ffffff",
  muted: "#4d5568",
  accent: "#2455d6",
  danger: "#c01c3c",
  font: TYPEFACE,
  dark: false,
};

/** @param {number} value */
const rounded = (value) => Math.round(value * 100) / 100;

/**
 * The text without the signs that common fonts lack: subscripts become small digits, and the
 * selector that asks for a plain ⚠ is dropped.
 * @param {string} text
 * @param {number} size
 */
function spelled(text, size) {
  const small = { "font-size": rounded(0.72 * size), "baseline-shift": rounded(-0.15 * size) };
  const parts = text.replaceAll("\ufe0e", "").split(/([₀-₉]+)/);
  return parts.map((part, i) => (i % 2 ? h("tspan", small, part.normalize("NFKD")) : part));
}

/** What `save` and `restore` keep. The place is the origin's, and `turn` is in radians. */
const STATE = {
  fillStyle: "#000",
  strokeStyle: "#000",
  lineWidth: 1,
  lineCap: "butt",
  globalAlpha: 1,
  font: "10px",
  textAlign: "left",
  dashes: "",
  x: 0,
  y: 0,
  turn: 0,
};

export class Pen {
  constructor() {
    /** @type {Item[]} */
    this.marks = [];
    /** @type {(typeof STATE)[]} */
    this.saved = [];
    this.path = "";
    Object.assign(this, STATE);
  }

  /** The fields that drawing code sets on a pen, as on a canvas. */
  get state() {
    return /** @type {typeof STATE} */ (/** @type {unknown} */ (this));
  }

  /** This pen, for the functions that take a canvas's. */
  get context() {
    return /** @type {CanvasRenderingContext2D} */ (/** @type {unknown} */ (this));
  }

  save() {
    const entries = Object.entries(this).filter(([name]) => name in STATE);
    this.saved.push(/** @type {typeof STATE} */ (Object.fromEntries(entries)));
  }

  restore() {
    Object.assign(this, this.saved.pop());
  }

  /** @type {(x: number, y: number) => void} */
  translate(x, y) {
    this.state.x += x;
    this.state.y += y;
  }

  /** @param {number} angle by which text is turned. Shapes are not. */
  rotate(angle) {
    this.state.turn += angle;
  }

  /** @param {number[]} dashes */
  setLineDash(dashes) {
    this.state.dashes = dashes.join(" ");
  }

  /** @type {(x: number, y: number) => number[]} */
  point(x, y) {
    return [rounded(x + this.state.x), rounded(y + this.state.y)];
  }

  beginPath() {
    this.path = "";
  }

  /** @type {(x: number, y: number) => void} */
  moveTo(x, y) {
    this.path += `M${this.point(x, y)}`;
  }

  /** @type {(x: number, y: number) => void} */
  lineTo(x, y) {
    this.path += `L${this.point(x, y)}`;
  }

  /** @type {(x: number, y: number, radius: number) => void} Always a whole circle. */
  arc(x, y, radius) {
    const half = `A${rounded(radius)},${rounded(radius)} 0 0 1 `;
    this.moveTo(x + radius, y);
    this.path += `${half}${this.point(x - radius, y)}${half}${this.point(x + radius, y)}Z`;
  }

  /** @type {(x: number, y: number, width: number, height: number, corner?: number) => void} */
  roundRect(x, y, width, height, corner = 0) {
    const r = rounded(Math.min(corner, width / 2, height / 2));
    const [across, down] = [width, height].map((side) => rounded(side - 2 * r));
    /** @type {(dx: number, dy: number) => string} */
    const bend = (dx, dy) => (r ? `a${r},${r} 0 0 1 ${dx * r},${dy * r}` : "");
    this.moveTo(x + r, y);
    this.path += `h${across}${bend(1, 1)}v${down}${bend(-1, 1)}h${-across}${bend(-1, -1)}v${-down}${bend(1, -1)}Z`;
  }

  /**
   * @param {"fill" | "stroke"} property
   * @param {string} color
   * @returns {Attributes | null} null if nothing would show
   */
  ink(property, color) {
    const opacity = rounded(this.state.globalAlpha * channelsOf(color)[3]);
    const attributes = {
      [property]: asRgb(color),
      [`${property}-opacity`]: opacity < 1 && opacity,
    };
    return opacity > 0 ? attributes : null;
  }

  fill() {
    const ink = this.ink("fill", this.state.fillStyle);
    if (ink) this.marks.push(h("path", { d: this.path, ...ink }));
  }

  stroke() {
    const { strokeStyle, lineWidth, lineCap, dashes } = this.state;
    const ink = this.ink("stroke", strokeStyle);
    const line = {
      "stroke-width": rounded(lineWidth),
      "stroke-linecap": lineCap !== "butt" && lineCap,
      "stroke-dasharray": dashes,
    };
    if (ink) this.marks.push(h("path", { d: this.path, fill: "none", ...ink, ...line }));
  }

  /** @param {[number, number, number, number]} box */
  fillRect(...box) {
    this.beginPath();
    this.roundRect(...box);
    this.fill();
  }

  /** @param {[number, number, number, number]} box */
  strokeRect(...box) {
    this.beginPath();
    this.roundRect(...box);
    this.stroke();
  }

  get type() {
    const [, weight, size] = this.state.font.match(/^(\d00 )?([\d.]+)px/) ?? [];
    return { size: Number(size), bold: Number(weight) >= 600 };
  }

  /** @param {string} text */
  measureText(text) {
    return { width: textWidth(text, this.type.size, this.type.bold) };
  }

  /** @type {(text: string, x: number, y: number) => void} The height is that of the text's middle. */
  fillText(text, x, y) {
    const { fillStyle, textAlign, turn } = this.state;
    const { size, bold } = this.type;
    const pieces = text.match(/[✓✕⚠]\ufe0e?|[^✓✕⚠]+/g) ?? [];
    if (pieces.length > 1) return this.fillApart(pieces, x, y);
    const [left, baseline] = this.point(x, y + 0.32 * size);
    const attributes = {
      x: left,
      y: baseline,
      "font-size": rounded(size),
      "font-weight": bold && "bold",
      "text-anchor": { center: "middle", right: "end" }[textAlign],
      transform: turn !== 0 && `rotate(${rounded((180 * turn) / Math.PI)} ${this.point(0, 0)})`,
    };
    const ink = this.ink("fill", fillStyle);
    if (ink) this.marks.push(h("text", { ...attributes, ...ink }, spelled(text, size)));
  }

  /**
   * The typeface lacks a few signs. Each is a text of its own, or a renderer would look for a font
   * that has the sign and set the whole text in that font.
   * @type {(pieces: string[], x: number, y: number) => void}
   */
  fillApart(pieces, x, y) {
    const share = { center: 0.5, right: 1 }[this.state.textAlign] ?? 0;
    let left = x - share * this.measureText(pieces.join("")).width;
    this.save();
    this.state.textAlign = "left";
    for (const piece of pieces) {
      this.fillText(piece, left, y);
      left += this.measureText(piece).width;
    }
    this.restore();
  }

  /** @type {(text: string, x: number, y: number) => void} A patch, since a halo would repeat the text. */
  strokeText(text, x, y) {
    const [{ width }, { size }] = [this.measureText(text), this.type];
    this.save();
    Object.assign(this, { fillStyle: this.state.strokeStyle, globalAlpha: 0.85 });
    this.fillRect(x - width / 2 - 1, y - 0.55 * size, width + 2, 1.1 * size);
    this.restore();
  }

  /** @type {(url: string, x: number, y: number, width: number, height: number) => void} */
  drawImage(url, x, y, width, height) {
    const [left, top] = this.point(x, y);
    this.marks.push(h("image", { x: left, y: top, width, height, "xlink:href": url }));
  }

  /**
   * All that was drawn, on white.
   * @param {{width: number, height: number}} size
   * @param {string} title for a screen reader
   */
  svg({ width, height }, title) {
    const size = { width: Math.ceil(width), height: Math.ceil(height) };
    const attributes = {
      xmlns: "http://www.w3.org/2000/svg",
      "xmlns:xlink": "http://www.w3.org/1999/xlink",
      ...size,
      viewBox: `0 0 ${size.width} ${size.height}`,
      role: "img",
      "font-family": TYPEFACE,
      "xml:space": "preserve",
    };
    const paper = h("rect", { ...size, fill: PAPER.paper });
    return h("svg", attributes, h("title", null, title), paper, this.marks);
  }
}
