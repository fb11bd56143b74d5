/** Canvas drawing of one vertex, and the theme's colors for it. */
import { lettersOf } from "../names.js";
import { fillOf } from "../tokens.js";

/** @import { Look } from "../replay/looks.js" */

/** @typedef {Record<"text" | "paper" | "muted" | "accent" | "danger" | "font", string> & {dark: boolean}} Theme */

/**
 * A canvas cannot use CSS variables, so they are read off an element that does.
 * @param {Element} probe
 * @returns {Theme}
 */
export function themeOf(probe) {
  const style = getComputedStyle(probe);
  return {
    text: style.color,
    paper: style.backgroundColor,
    muted: style.borderTopColor,
    accent: style.borderRightColor,
    danger: style.borderBottomColor,
    font: style.fontFamily,
    dark: Number(style.backgroundColor.match(/\d+/)) < 128,
  };
}

/**
 * A bin's color for lines and dots.
 * @param {Theme} theme
 * @param {number} hue
 */
export function binInk({ dark }, hue) {
  return `oklch(${dark ? 0.78 : 0.52} 0.14 ${hue})`;
}

/**
 * The size of the type, in pixels, for a name that stands under its vertex.
 * @param {number} radius
 */
export function nameSize(radius) {
  return Math.max(11, radius * 0.75);
}

/**
 * @typedef {object} Emphasis
 * @property {boolean} active an end of the current edge, or the subject of the moment
 * @property {boolean} followed
 * @property {boolean} lit
 * @property {boolean} named whether there is room for a long label
 */

/**
 * Draws around the origin, in screen pixels.
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {number} r the radius
 * @param {string} label
 * @param {Look} look
 * @param {Emphasis} emphasis
 */
export function drawVertex(pen, theme, r, label, look, emphasis) {
  /** @type {(radius: number, fill: string | null, stroke?: string, width?: number) => void} */
  const circle = (radius, fill, stroke, width = 1) => {
    pen.beginPath();
    pen.arc(0, 0, radius, 0, 2 * Math.PI);
    if (fill) {
      pen.fillStyle = fill;
      pen.fill();
    }
    if (!stroke) return;
    pen.strokeStyle = stroke;
    pen.lineWidth = width;
    pen.stroke();
  };
  if (look.bin) circle(r * 1.65, `oklch(0.72 0.13 ${look.hue} / 0.45)`);
  if (emphasis.lit) circle(r * 1.3 + 4, "rgb(255 205 0 / 0.7)");
  if (emphasis.followed) {
    pen.setLineDash([3, 3]);
    circle(r * 1.35 + 3, null, theme.text, 1.5);
    pen.setLineDash([]);
  }
  const outline = emphasis.active ? theme.accent : look.color >= 0 ? theme.muted : theme.text;
  const thin = Math.min(1.4, r / 5);
  circle(
    r,
    look.color >= 0 ? fillOf(look.color) : theme.paper,
    outline,
    emphasis.active ? 3 : thin,
  );
  if (look.proposal >= 0) circle(r * 0.84, null, fillOf(look.proposal), r * 0.3);
  if (look.alert === "bad") circle(r, null, theme.danger, Math.max(2, r * 0.3));
  if (r >= 7.5) drawText(pen, theme, r, label, look, emphasis);
  else if (look.alert) drawAlert(pen, theme, look.alert, 0, 0, look.alert === "bad" ? 6 : r);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {number} r
 * @param {string} label
 * @param {Look} look
 * @param {Emphasis} emphasis
 */
function drawText(pen, theme, r, label, look, emphasis) {
  const letters = lettersOf(label);
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  if (letters.length <= 3) {
    pen.font = `600 ${r * (letters.length > 2 ? 0.8 : 0.95)}px ${theme.font}`;
    pen.fillStyle = look.color >= 0 ? "#14161c" : theme.text;
    pen.fillText(label, 0, r * 0.06);
  } else if (emphasis.named || emphasis.active || emphasis.followed || emphasis.lit) {
    pen.font = `600 ${nameSize(r)}px ${theme.font}`;
    pen.strokeStyle = theme.paper;
    pen.lineWidth = 3;
    const under = Math.max(r * 1.3 + 9, r * 1.95); // Clear of the bin's tag.
    pen.strokeText(label, 0, under);
    pen.fillStyle = theme.text;
    pen.fillText(label, 0, under);
  }
  const size = Math.max(9, r * 0.78);
  /** @type {(text: string, x: number, y: number, fill: string, textColor: string, corner: number) => void} */
  const badge = (text, x, y, fill, textColor, corner) => {
    pen.font = `700 ${size}px ${theme.font}`;
    const width = Math.max(size * 1.25, pen.measureText(text).width + 4);
    pen.beginPath();
    pen.roundRect(x - width / 2, y - size * 0.62, width, size * 1.24, corner);
    pen.fillStyle = fill;
    pen.fill();
    pen.strokeStyle = theme.muted;
    pen.lineWidth = 1;
    pen.stroke();
    pen.fillStyle = textColor;
    pen.fillText(text, x, y + size * 0.06);
  };
  if (look.color >= 0)
    badge(String(look.color), r * 0.95, -r * 0.95, fillOf(look.color), "#14161c", 2);
  if (look.proposal >= 0)
    badge(`${look.proposal}?`, r * 1.05, -r * 0.95, theme.paper, theme.text, 2);
  if (look.bin) badge(look.bin, -r * 1.1, r * 1.05, `oklch(0.45 0.12 ${look.hue})`, "#fff", 5);
  if (look.alert) drawAlert(pen, theme, look.alert, -r * 0.95, -r * 0.95, size * 0.8);
}

/**
 * A cross for a clash, a warning triangle for a bad vertex.
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {string} alert
 * @param {number} x
 * @param {number} y
 * @param {number} size
 */
function drawAlert(pen, theme, alert, x, y, size) {
  /** @param {number[][]} points */
  const line = (points) => {
    points.forEach(([dx, dy], i) => {
      pen[i ? "lineTo" : "moveTo"](x + dx * size, y + dy * size);
    });
  };
  pen.beginPath();
  pen.lineWidth = Math.max(1, size * 0.28);
  if (alert === "bad") {
    line([
      [0, -1.1],
      [1.1, 0.8],
      [-1.1, 0.8],
    ]);
    pen.fillStyle = theme.danger;
    pen.fill();
    pen.beginPath();
    line([
      [0, -0.5],
      [0, 0.2],
    ]);
    line([
      [0, 0.37],
      [0, 0.62],
    ]);
  } else {
    pen.lineWidth *= 1.4;
    line([
      [-0.65, -0.65],
      [0.65, 0.65],
    ]);
    line([
      [-0.65, 0.65],
      [0.65, -0.65],
    ]);
  }
  pen.strokeStyle = alert === "bad" ? theme.paper : theme.danger;
  pen.stroke();
}
