/** Draws the stage into a canvas, by way of an SVG image that embeds a copy of it. */
import { find } from "../dom.js";

/** @param {HTMLElement} root */
function styleSheets(root) {
  const scope = /** @type {Document | ShadowRoot} */ (root.getRootNode());
  // Their own text, because a rule's cssText can lose a shorthand that has a variable.
  const sheets = [...scope.querySelectorAll("style")].map((sheet) => sheet.textContent);
  const still = "* { animation: none !important; transition: none !important; }";
  return [...sheets, still].join("\n");
}

/** A computed `box-shadow` that is a ring around the box: its color, and how far it reaches. */
const RING = /(\w+\([^)]*\)) 0px 0px 0px ([\d.]+)px(?! inset)/g;

/**
 * WebKit does not scale a shadow with the canvas, which leaves only a corner of a ring.
 * @param {HTMLElement} stage
 * @param {HTMLElement} copy with the same elements
 */
function ringsAsOutlines(stage, copy) {
  const twins = /** @type {NodeListOf<HTMLElement>} */ (copy.querySelectorAll("*"));
  stage.querySelectorAll("*").forEach((element, index) => {
    const rings = [...getComputedStyle(element).boxShadow.matchAll(RING)];
    if (rings.length === 0) return;
    const [, color, reach] = rings[rings.length - 1];
    const gap = Number(rings.at(-2)?.[2] ?? 0);
    Object.assign(twins[index].style, {
      boxShadow: "none",
      outline: `${Number(reach) - gap}px solid ${color}`,
      outlineOffset: `${gap}px`,
    });
  });
}

/** @param {string} source */
async function loaded(source) {
  const image = new Image();
  image.src = source;
  await image.decode();
  return image;
}

/**
 * The timeline, view and sentence, without the controls.
 * @param {import("../views/screen.js").Screen} screen
 * @param {number} scale
 */
export async function snapshot({ root, painter }, scale) {
  const stage = find(root, ".stage");
  const box = stage.getBoundingClientRect();
  const shown = find(stage, ".sentence").getBoundingClientRect().bottom - box.top;
  const style = getComputedStyle(root);
  const margin = 12;

  const copy = /** @type {HTMLElement} */ (stage.cloneNode(true));
  ringsAsOutlines(stage, copy);
  Object.assign(copy.style, {
    width: `${box.width}px`,
    height: `${box.height}px`,
    minHeight: "0",
    maxHeight: "none",
  });
  for (const element of copy.querySelectorAll("canvas, .zoom, .switch, dialog")) element.remove();
  find(copy, ".controls").style.visibility = "hidden";
  const holder = document.createElement("div");
  holder.className = "detcolor";
  holder.dataset.view = root.dataset.view;
  Object.assign(holder.style, {
    colorScheme: style.colorScheme,
    fontSize: style.fontSize,
    width: `${box.width}px`,
  });
  holder.append(
    Object.assign(document.createElement("style"), { textContent: styleSheets(root) }),
    copy,
  );
  // An image evaluates media queries at its own size, so it gets the window's.
  const size = `width="${innerWidth}" height="${Math.max(innerHeight, box.height)}"`;
  const markup = new XMLSerializer().serializeToString(holder);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><foreignObject ${size}>${markup}</foreignObject></svg>`;
  const image = await loaded(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`);

  const canvas = document.createElement("canvas");
  canvas.width = Math.round((box.width + 2 * margin) * scale);
  canvas.height = Math.round((shown + 2 * margin) * scale);
  const pen = /** @type {CanvasRenderingContext2D} */ (
    canvas.getContext("2d", { willReadFrequently: true })
  );
  pen.fillStyle = style.backgroundColor;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(scale, 0, 0, scale, margin * scale, margin * scale);
  pen.drawImage(image, 0, 0);
  const corner = painter?.box.getBoundingClientRect() ?? box;
  pen.translate(corner.x - box.x, corner.y - box.y);
  painter?.copyTo(pen);
  return { canvas, pen };
}
