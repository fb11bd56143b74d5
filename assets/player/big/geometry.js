/** Where everything stands in a layout, as shares of the matrix's side and the strip's length. */
import { memo } from "../numbers.js";
import { partNamesOf } from "../replay/bins.js";
import { binName, hueOf } from "../tokens.js";
import { verticesInBins } from "./shot.js";

/** @import { Layout, Packed, Picture, Shot } from "./types.js" */

/** The share of the side that the rows in view get at least. The others are squeezed into the rest. */
const IN_VIEW = 0.89;
export const BAD = -1;
export const COLORED = -2;

/** @typedef {{from: number, to: number}} Span */
/** @typedef {{name: string, path: number[], hue: number, first: number, rows: Span, strip: Span, vertices: number, colors: number, edges: number}} Block */

/**
 * @typedef {object} Geometry
 * @property {string} key equal for equal geometries
 * @property {Layout} layout
 * @property {number} level of zoom
 * @property {boolean} squeezed
 * @property {(row: number) => number} place of a row's upper edge
 * @property {Float32Array} starts by slot
 * @property {Float32Array} sizes by slot
 * @property {Int16Array} groups by slot: its block, or BAD or COLORED
 * @property {Block[]} blocks
 * @property {Span} bad the rows of the bad vertices; the colored ones follow
 * @property {Span} badStrip
 * @property {ArrayLike<number>} stripes each stripe's place among the colors
 */

export const unpack = memo((/** @type {Packed} */ { width, data }) => {
  const text = atob(data);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const words = width === 1 ? bytes : new (width === 2 ? Uint16Array : Uint32Array)(bytes.buffer);
  return new Uint32Array(words);
});

/**
 * The row of a slot in a layout.
 * @param {Picture} picture
 * @param {number} index of the layout
 * @param {number} slot
 */
export function rowOf({ layouts }, index, slot) {
  const latest = layouts.findLast(({ rows }, i) => i <= index && slot < unpack(rows).length);
  return latest ? unpack(latest.rows)[slot] : 0;
}

const blockEnds = memo((/** @type {Layout} */ layout) => {
  let end = 0;
  return layout.blocks.map(([vertices]) => {
    end += vertices;
    return end;
  });
});

/**
 * The block that a row lies in, or BAD or COLORED.
 * @param {Layout} layout
 * @param {number} row
 */
export function groupAt(layout, row) {
  if (row >= verticesInBins(layout)) return row < layout.uncolored ? BAD : COLORED;
  const ends = blockEnds(layout);
  let [low, high] = [0, ends.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row < ends[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** @param {Shot} shot */
export function geometryKey({ index, window }) {
  return `${index} ${window}`;
}

/**
 * @param {Shot} shot
 * @returns {Geometry}
 */
export function geometryOf(shot) {
  const { picture, layout, index, window } = shot;
  const { n, paletteSize } = picture;
  const share = Math.max(IN_VIEW, window / (n || 1));
  /** @param {number} row */
  const place = (row) =>
    row <= window
      ? (share * row) / (window || 1)
      : share + ((1 - share) * (row - window)) / (n - window);

  const rows = unpack(picture.layouts[0].rows).slice();
  for (const earlier of picture.layouts.slice(1, index + 1)) rows.set(unpack(earlier.rows));
  const starts = Float32Array.from(rows, place);

  const partNames = partNamesOf(shot);
  let [row, color] = [0, 0];
  const blocks = layout.blocks.map(([vertices, colors, edges], i) => {
    const path = layout.paths[i];
    const spans = {
      first: row,
      rows: { from: place(row), to: place(row + vertices) },
      strip: { from: color / paletteSize, to: (color + colors) / paletteSize },
    };
    [row, color] = [row + vertices, color + colors];
    const [name, hue] = [binName(path, partNames), hueOf(path, partNames.length)];
    return { name, path, hue, vertices, colors, edges, ...spans };
  });
  return {
    key: geometryKey(shot),
    layout,
    level: picture.levels.findIndex((level) => level.window === window),
    squeezed: share > window / (n || 1) && n > 0,
    place,
    starts,
    sizes: Float32Array.from(rows, (own, slot) => place(own + 1) - starts[slot]),
    groups: Int16Array.from(rows, (own) => groupAt(layout, own)),
    blocks,
    bad: { from: place(row), to: place(layout.uncolored) },
    badStrip: { from: color / paletteSize, to: 1 },
    stripes: unpack(layout.places),
  };
}

/**
 * A transition under way. `moved` and `tinted` run from 0 to 1, the second ahead of the first.
 * @typedef {{from: Geometry, to: Geometry, moved: number, tinted: number}} Tween
 */

/**
 * @param {number} from
 * @param {number} to
 * @param {number} share
 */
export function mix(from, to, share) {
  return from + (to - from) * share;
}

/**
 * @param {Span} from
 * @param {Span} to
 * @param {number} share
 * @returns {Span}
 */
export function mixSpans(from, to, share) {
  return { from: mix(from.from, to.from, share), to: mix(from.to, to.to, share) };
}

/**
 * The blocks part of the way, with the opacity of their outline and of their tint.
 * @param {Tween} tween
 * @returns {(Block & {opacity: number, tint: number})[]}
 */
export function blocksBetween({ from, to, moved }) {
  if (moved === 1) return to.blocks.map((block) => ({ ...block, opacity: 1, tint: 1 }));
  /** @param {Geometry} geometry */
  const depth = ({ blocks }) => blocks[0]?.path.length ?? Number.POSITIVE_INFINITY;
  const [wide, narrow, way] = depth(to) >= depth(from) ? [from, to, moved] : [to, from, 1 - moved];
  const ends = depth(narrow) > 0 && wide.layout.uncolored < narrow.layout.uncolored;
  return (ends ? ending : splitting)(wide, narrow, way);
}

/**
 * Each new bin grows out of its parent. One with no relative fades.
 * @param {Geometry} wide
 * @param {Geometry} narrow
 * @param {number} way from `wide` to `narrow`
 */
function splitting(wide, narrow, way) {
  const byPath = new Map(wide.blocks.map((block) => [String(block.path), block]));
  const overlap = wide.blocks.length / narrow.blocks.length;
  const used = new Set();
  const related = narrow.blocks.map((block) => {
    const same = byPath.get(String(block.path));
    const parent = same ?? byPath.get(String(block.path.slice(0, -1)));
    if (!parent) return { ...block, opacity: way, tint: way };
    used.add(parent);
    return {
      ...block,
      rows: mixSpans(parent.rows, block.rows, way),
      strip: mixSpans(parent.strip, block.strip, way),
      opacity: same ? 1 : mix(overlap, 1, way),
      tint: same ? 1 : mix(overlap, 1, way ** 4),
    };
  });
  const others = wide.blocks.filter((block) => !used.has(block));
  return [...others.map((block) => ({ ...block, opacity: 1 - way, tint: 1 - way })), ...related];
}

/**
 * When a call ends, its bins slide away with their vertices, and the bad ones become the one bin.
 * @param {Geometry} after
 * @param {Geometry} call
 * @param {number} way from `after` to `call`
 */
function ending(after, call, way) {
  const bins = call.blocks.map((block) => {
    const first = after.layout.uncolored + block.first;
    const colored = { from: after.place(first), to: after.place(first + block.vertices) };
    return { ...block, rows: mixSpans(colored, block.rows, way), opacity: way, tint: way };
  });
  const [left] = after.blocks;
  const rows = mixSpans(left.rows, call.bad, way);
  return [...bins, { ...left, rows, opacity: 1 - way, tint: 1 - way }];
}
