/** A GIF89a writer. Each frame has its own palette and stores only the pixels that changed. */

const UNCHANGED = 255;

/**
 * @param {Uint8ClampedArray} pixels
 * @param {number} at
 */
function shadeOf(pixels, at) {
  return ((pixels[at] >> 3) << 10) | ((pixels[at + 1] >> 3) << 5) | (pixels[at + 2] >> 3);
}

/**
 * Keep the 255 most common shades, and map each pixel to the nearest of them.
 * @param {Uint8ClampedArray} pixels
 * @param {Uint8ClampedArray | null} previous
 */
function quantize(pixels, previous) {
  const indices = new Uint8Array(pixels.length / 4).fill(UNCHANGED);
  const [now, before] = [pixels, previous].map((data) => data && new Uint32Array(data.buffer));
  /** @type {Map<number, {count: number, rgb: number[], index: number}>} */
  const shades = new Map();
  const changed = [];
  for (let i = 0; i < indices.length; i++) {
    if (before && now?.[i] === before[i]) continue;
    changed.push(i);
    const shade = shades.get(shadeOf(pixels, 4 * i));
    if (shade) shade.count++;
    else
      shades.set(shadeOf(pixels, 4 * i), {
        count: 1,
        rgb: [...pixels.subarray(4 * i, 4 * i + 3)],
        index: 0,
      });
  }
  const ranked = [...shades.values()].sort((a, b) => b.count - a.count);
  const palette = ranked.slice(0, UNCHANGED).map(({ rgb }) => rgb);
  for (const shade of ranked) {
    const [r, g, b] = shade.rgb;
    const distances = palette.map(
      (rgb) => (rgb[0] - r) ** 2 + (rgb[1] - g) ** 2 + (rgb[2] - b) ** 2,
    );
    shade.index = distances.indexOf(Math.min(...distances));
  }
  for (const i of changed) indices[i] = shades.get(shadeOf(pixels, 4 * i))?.index ?? 0;
  const table = new Uint8Array(3 * 256);
  table.set(palette.flat());
  return { table, indices };
}

/**
 * Variable-width LZW, cut into the format's blocks of at most 255 bytes.
 * @param {Uint8Array} indices
 */
function compress(indices) {
  const [clear, end] = [256, 257];
  /** @type {number[]} */
  const bytes = [];
  let [buffer, buffered, width, next] = [0, 0, 9, end + 1];
  /** @param {number} code */
  const emit = (code) => {
    buffer |= code << buffered;
    for (buffered += width; buffered >= 8; buffered -= 8, buffer >>= 8) bytes.push(buffer & 255);
  };
  const codes = new Map();
  emit(clear);
  let prefix = indices[0];
  for (const index of indices.subarray(1)) {
    const key = (prefix << 8) | index;
    if (codes.has(key)) {
      prefix = codes.get(key);
      continue;
    }
    emit(prefix);
    if (next === 4096) {
      emit(clear);
      codes.clear();
      [width, next] = [9, end + 1];
    } else {
      if (next >= 1 << width) width++;
      codes.set(key, next++);
    }
    prefix = index;
  }
  emit(prefix);
  if (next >= 1 << width && width < 12) width++;
  emit(end);
  if (buffered) bytes.push(buffer & 255);
  const blocks = [8];
  for (let at = 0; at < bytes.length; at += 255) {
    blocks.push(Math.min(255, bytes.length - at), ...bytes.slice(at, at + 255));
  }
  blocks.push(0);
  return new Uint8Array(blocks);
}

export class GifWriter {
  constructor() {
    /** @type {BlobPart[]} */
    this.parts = [];
    /** @type {Uint8ClampedArray | null} */
    this.previous = null;
  }

  /**
   * @param {ImageData} image
   * @param {number} milliseconds
   */
  add({ data, width, height }, milliseconds) {
    /** @param {number} value */
    const short = (value) => [value & 255, value >> 8];
    const size = [...short(width), ...short(height)];
    if (!this.previous) {
      const loopForever = [
        new Uint8Array([0x21, 0xff, 11]),
        "NETSCAPE2.0",
        new Uint8Array([3, 1, 0, 0, 0]),
      ];
      this.parts.push("GIF89a", new Uint8Array([...size, 0x70, 0, 0]), ...loopForever);
    }
    const { table, indices } = quantize(data, this.previous);
    const timing = [0x21, 0xf9, 4, 0x05, ...short(Math.round(milliseconds / 10)), UNCHANGED, 0];
    this.parts.push(
      new Uint8Array([...timing, 0x2c, 0, 0, 0, 0, ...size, 0x87]),
      table,
      compress(indices),
    );
    this.previous = data;
  }

  finish() {
    return new Blob([...this.parts, ";"], { type: "image/gif" });
  }
}
