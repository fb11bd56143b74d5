/**
 * The matrix's dots, two for each sampled edge. They are written straight into pixels, because a
 * canvas cannot draw 200,000 rectangles a frame.
 */
import { clamp, memo, range } from "../numbers.js";
import { binInk } from "../views/vertex.js";
import { BAD, COLORED, mix, unpack } from "./geometry.js";

/** @import { Theme } from "../views/vertex.js" */
/** @import { Geometry, Tween } from "./geometry.js" */
/** @import { Picture } from "./types.js" */

const [HIDDEN, DONE, BETWEEN, AMONG_BAD, UNSPLIT, FIRST_HUE] = range(6);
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
  return name ? binInk(theme, hue) : theme.accent;
}

/** Red, green, blue and opacity of each style, and last of the glow. */
const shadesOf = memo((/** @type {Theme} */ theme) => {
  const pen = /** @type {CanvasRenderingContext2D} */ (
    document.createElement("canvas").getContext("2d", { willReadFrequently: true })
  );
  /** @type {(color: string, opacity: number) => number[]} */
  const shade = (color, opacity) => {
    pen.fillStyle = color;
    pen.fillRect(0, 0, 1, 1);
    return [...pen.getImageData(0, 0, 1, 1).data.subarray(0, 3), opacity];
  };
  const hues = range(HUES).map((i) => inkOf(theme, { name: "bin", hue: (360 * i) / HUES }));
  return [
    shade(theme.muted, 0),
    shade(theme.muted, 44),
    shade(theme.muted, 52),
    shade(theme.danger, 240),
    ...[theme.accent, ...hues].map((color) => shade(color, 240)),
    shade(theme.dark ? "#ffd95e" : "#f08c00", 255),
  ];
});

/**
 * A pixel as a little-endian word. The stronger of two dots is then the larger number.
 * @param {number[]} shade
 */
function pixelOf([red, green, blue, opacity]) {
  return (red | (green << 8) | (blue << 16) | (opacity << 24)) >>> 0;
}

export class Dots {
  /** @param {Picture} picture */
  constructor(picture) {
    this.ends = unpack(picture.edges);
    this.levels = unpack(picture.edgeLevels);
    this.canvas = document.createElement("canvas");
    this.image = new ImageData(1, 1);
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
   * @param {Tween} tween
   * @param {Theme} theme
   * @param {number} side in pixels
   * @param {number | null} read the share of the stream that has been read, while it is being read
   */
  draw({ from, to, moved, tinted }, theme, side, read) {
    if (this.image.width !== side) {
      this.image = new ImageData(side, side);
      Object.assign(this.canvas, { width: side, height: side });
    }
    const pixels = new Uint32Array(this.image.data.buffer).fill(HIDDEN);
    const [old, now] = [this.stylesOf(from), this.stylesOf(to)];
    const shades = shadesOf(theme);
    const blends = Uint32Array.from(range(STYLES * STYLES), (pair) => {
      const [a, b] = [shades[Math.floor(pair / STYLES)], shades[pair % STYLES]];
      // A dot that appears or vanishes keeps its color, and does so while the matrix zooms.
      if (!a[3] || !b[3]) return pixelOf([...(a[3] ? a : b).slice(0, 3), mix(a[3], b[3], moved)]);
      return pixelOf(a.map((value, channel) => mix(value, b[channel], tinted)));
    });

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
    const count = now.styles.length;
    const head = read === null ? 0 : Math.round(read * count);
    const tail = head - (count < 1000 ? 1 : Math.ceil(GLOW * count));
    const [glow, spark] = [pixelOf(shades[STYLES]), Math.ceil(side / 250)];
    for (let edge = 0; edge < count; edge++) {
      let pixel = blends[old.styles[edge] * STYLES + now.styles[edge]];
      if (pixel < 0x1000000) continue;
      const glows = edge < head && edge >= tail;
      if (glows) pixel = glow;
      const length = glows ? spark : 1;
      const u = ends[2 * edge];
      const v = ends[2 * edge + 1];
      for (
        let y = firsts[u], bottom = Math.min(side, y + Math.max(length, lengths[u]));
        y < bottom;
        y++
      ) {
        for (
          let x = firsts[v], right = Math.min(side, x + Math.max(length, lengths[v]));
          x < right;
          x++
        ) {
          if (pixels[y * side + x] < pixel) pixels[y * side + x] = pixels[x * side + y] = pixel;
        }
      }
    }
    this.canvas.getContext("2d")?.putImageData(this.image, 0, 0);
    return this.canvas;
  }
}
