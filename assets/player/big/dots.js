/**
 * The matrix's dots, two for each sampled edge. They are written straight into pixels, because a
 * canvas cannot draw 200,000 rectangles a frame.
 */
import { asRgb, channelsOf } from "../colors.js";
import { clamp, memo, range } from "../numbers.js";
import { binInk } from "../views/vertex.js";
import { BAD, COLORED, mix, unpack } from "./geometry.js";

/** @import { Theme } from "../views/vertex.js" */
/** @import { Geometry, Tween } from "./geometry.js" */
/** @import { Picture } from "./types.js" */

const [HIDDEN, DONE, BETWEEN, AMONG_BAD, UNSPLIT, FIRST_HUE] = range(6);
const FAINT = { [HIDDEN]: 0, [DONE]: 44, [BETWEEN]: 52 };
const HUES = 24;
const STYLES = FIRST_HUE + HUES;
/** Few dots are drawn larger than their cells, until they cover this share of the matrix. */
const COVER = 0.1;
const LARGEST = 0.007;
/** The share of the stream that glows behind the read head. */
const GLOW = 0.015;

/**
 * A block's color for lines and dots.
 * @param {Theme} theme
 * @param {{name: string, hue: number}} block
 */
export function inkOf(theme, { name, hue }) {
  return name ? inksOf(theme)[hue % 360] : theme.accent;
}

const inksOf = memo((/** @type {Theme} */ theme) =>
  range(360).map((hue) => asRgb(binInk(theme, hue))),
);

/** Red, green, blue and opacity of each style, and last of the glow. */
const shadesOf = memo((/** @type {Theme} */ theme) => {
  const { muted, danger, accent } = theme;
  const hues = range(HUES).map((i) => binInk(theme, (360 * i) / HUES));
  const glow = theme.dark ? "#ffd95e" : "#f08c00";
  return [muted, muted, muted, danger, accent, ...hues, glow].map((color, style) => [
    ...channelsOf(color).slice(0, 3),
    style === STYLES ? 255 : (FAINT[style] ?? 240),
  ]);
});

/**
 * A pixel between two shades, as a little-endian word. The stronger of two dots is then the larger
 * number. A dot that appears or vanishes keeps its color, and does so while the matrix zooms.
 * @param {number[]} a
 * @param {number[]} b
 * @param {number} moved
 * @param {number} tinted
 */
function blend(a, b, moved, tinted) {
  const hue = !a[3] ? 1 : !b[3] ? 0 : tinted;
  let pixel = mix(a[3], b[3], a[3] && b[3] ? tinted : moved) << 24;
  for (let channel = 0; channel < 3; channel++)
    pixel |= mix(a[channel], b[channel], hue) << (8 * channel);
  return pixel >>> 0;
}

/**
 * Make a canvas show these pixels, and return it.
 * @param {HTMLCanvasElement} canvas
 * @param {Uint32Array<ArrayBuffer>} pixels of a square
 */
export function putPixels(canvas, pixels) {
  const side = Math.sqrt(pixels.length);
  if (canvas.width !== side || canvas.height !== side)
    Object.assign(canvas, { width: side, height: side });
  const image = new ImageData(new Uint8ClampedArray(pixels.buffer), side);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

export class Dots {
  /** @param {Picture} picture */
  constructor(picture) {
    this.ends = unpack(picture.edges);
    this.levels = unpack(picture.edgeLevels);
    this.pixels = new Uint32Array(0);
    this.stylesOf = memo((/** @type {Geometry} */ geometry) => this.style(geometry));
  }

  /**
   * Each edge's style, and the least side of a dot as a share of the matrix's.
   * @param {Geometry} geometry
   */
  style({ groups, blocks, level, sizes }) {
    const { ends, levels } = this;
    const inside = blocks.map(({ name, hue }) =>
      name ? FIRST_HUE + (Math.round((hue * HUES) / 360) % HUES) : UNSPLIT,
    );
    const styles = new Uint8Array(levels.length);
    const inView = sizes.reduce((largest, size) => Math.max(largest, size), 0) * 0.99;
    let drawn = 0;
    for (let edge = 0; edge < levels.length; edge++) {
      const u = ends[2 * edge];
      const v = ends[2 * edge + 1];
      const seen = sizes[u] >= inView && sizes[v] >= inView;
      if (levels[edge] > (seen ? level : 0)) continue;
      if (seen) drawn++;
      if (groups[u] === COLORED || groups[v] === COLORED) styles[edge] = DONE;
      else if (groups[u] !== groups[v]) styles[edge] = BETWEEN;
      else styles[edge] = groups[u] === BAD ? AMONG_BAD : inside[groups[u]];
    }
    const least = Math.min(LARGEST, Math.sqrt(COVER / (2 * drawn)));
    return { styles, least: least > inView ? least : 0 };
  }

  /**
   * The pixels, row by row, with red in the lowest byte. The next call overwrites them.
   * @param {Tween} tween
   * @param {Theme} theme
   * @param {number} side in pixels
   * @param {number | null} read the share of the stream that has been read, while it is being read
   */
  draw({ from, to, moved, tinted }, theme, side, read) {
    if (this.pixels.length !== side * side) this.pixels = new Uint32Array(side * side);
    const pixels = this.pixels.fill(HIDDEN);
    const [old, now] = [this.stylesOf(from), this.stylesOf(to)];
    const shades = shadesOf(theme);
    const blends = new Uint32Array(STYLES * STYLES);
    for (let pair = 0; pair < blends.length; pair++)
      blends[pair] = blend(shades[Math.floor(pair / STYLES)], shades[pair % STYLES], moved, tinted);

    const least = Math.max(1, Math.round(side * mix(old.least, now.least, moved)));
    const firsts = new Int32Array(to.starts.length);
    const lengths = new Int32Array(to.starts.length);
    for (let slot = 0; slot < firsts.length; slot++) {
      const start = side * mix(from.starts[slot], to.starts[slot], moved);
      const size = side * mix(from.sizes[slot], to.sizes[slot], moved);
      const gap = size > 8 ? Math.round(size / 12) : 0;
      const cell = size < 2 ? Math.round(size) : Math.floor(start + size) - Math.floor(start);
      lengths[slot] = Math.min(side, Math.max(least, cell - 2 * gap));
      firsts[slot] = clamp(Math.floor(start) + gap, 0, side - lengths[slot]);
    }

    const { ends } = this;
    /** @type {(edge: number, pixel: number, length: number) => void} */
    const dot = (edge, pixel, length) => {
      const u = ends[2 * edge];
      const v = ends[2 * edge + 1];
      const bottom = Math.min(side, firsts[u] + Math.max(length, lengths[u]));
      const right = Math.min(side, firsts[v] + Math.max(length, lengths[v]));
      for (let y = firsts[u]; y < bottom; y++) {
        for (let x = firsts[v]; x < right; x++) {
          if (pixels[y * side + x] < pixel) pixels[y * side + x] = pixels[x * side + y] = pixel;
        }
      }
    };
    const [was, is] = [old.styles, now.styles];
    for (let edge = 0; edge < is.length; edge++) {
      if (was[edge] | is[edge]) dot(edge, blends[was[edge] * STYLES + is[edge]], 1);
    }
    const head = Math.round((read ?? 0) * is.length);
    const glowing = is.length < 1000 ? 1 : Math.ceil(GLOW * is.length);
    const glow = blend(shades[STYLES], shades[STYLES], 1, 1);
    for (let edge = Math.max(0, head - glowing); edge < head; edge++) {
      if (is[edge]) dot(edge, glow, Math.ceil(side / 250));
    }
    return pixels;
  }
}
