/** A PNG file of the matrix's dots, for an SVG to embed. A canvas could make it, but only in a browser. */
import { range } from "../numbers.js";

const LARGEST_BLOCK = 65535;
const REMAINDERS = range(256).map((byte) =>
  range(8).reduce((rest) => (rest & 1 ? 0xedb88320 ^ (rest >>> 1) : rest >>> 1), byte),
);

/** @param {number} value */
function fourBytes(value) {
  return String.fromCharCode(...[24, 16, 8, 0].map((shift) => (value >>> shift) & 255));
}

/**
 * @param {string} name
 * @param {string} data a character for each byte
 */
function chunk(name, data) {
  const body = name + data;
  let check = ~0;
  for (let i = 0; i < body.length; i++)
    check = REMAINDERS[(check ^ body.charCodeAt(i)) & 255] ^ (check >>> 8);
  return fourBytes(data.length) + body + fourBytes(~check);
}

/**
 * The bytes as a zlib stream that stores them without compression.
 * @param {string} data
 */
function stored(data) {
  let [low, high] = [1, 0];
  for (let i = 0; i < data.length; i++) {
    low = (low + data.charCodeAt(i)) % 65521;
    high = (high + low) % 65521;
  }
  const blocks = range(Math.ceil(data.length / LARGEST_BLOCK)).map((index, _, all) => {
    const block = data.slice(index * LARGEST_BLOCK, (index + 1) * LARGEST_BLOCK);
    const sizes = [block.length, ~block.length].flatMap((size) => [size & 255, (size >> 8) & 255]);
    return String.fromCharCode(Number(index === all.length - 1), ...sizes) + block;
  });
  return `\x78\x01${blocks.join("")}${fourBytes((high << 16) | low)}`;
}

/**
 * @param {Uint32Array} pixels of a square, with red in the lowest byte, and at most 256 different
 * @returns {string} a data URL
 */
export function pngOf(pixels) {
  const side = Math.sqrt(pixels.length);
  const shades = [...new Set(pixels)];
  const signs = new Map(shades.map((shade, index) => [shade, String.fromCharCode(index)]));
  const rows = range(side).map((y) =>
    Array.from(pixels.subarray(y * side, (y + 1) * side), (pixel) => signs.get(pixel)).join(""),
  );
  /** @param {number[]} shifts */
  const channels = (shifts) =>
    String.fromCharCode(...shades.flatMap((shade) => shifts.map((by) => (shade >>> by) & 255)));
  const chunks = [
    chunk("IHDR", `${fourBytes(side)}${fourBytes(side)}\x08\x03\0\0\0`),
    chunk("PLTE", channels([0, 8, 16])),
    chunk("tRNS", channels([24])),
    chunk("IDAT", stored(rows.map((row) => `\0${row}`).join(""))),
    chunk("IEND", ""),
  ];
  return `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n${chunks.join("")}`)}`;
}
