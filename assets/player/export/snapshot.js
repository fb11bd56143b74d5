/** Draws the stage into a canvas, by way of an SVG image that embeds a copy of it. */
import { find } from "../dom.js";

/** @import { Screen } from "../views/screen.js" */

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

/** What serves only to operate the player, or is painted over the copy afterwards. */
const LEFT_OUT = "canvas, .controls, .switch, .zoom";
const MARGIN = 12;

/**
 * Copies the stage without its controls, and measures the copy. Each part keeps its size on screen,
 * and the parts close up around what is left out, wherever the layout had put that.
 * @param {Screen} screen
 * @returns the copy inside a `holder`, its size, and the `corner` at which the view's canvas belongs
 */
function copyOfStage({ root, painter }) {
  const stage = find(root, ".stage");
  const { width } = stage.getBoundingClientRect();
  const copy = /** @type {HTMLElement} */ (stage.cloneNode(true));
  ringsAsOutlines(stage, copy);
  Object.assign(copy.style, { height: "auto", padding: "0" });
  [...stage.children].forEach((part, index) => {
    const height = `${part.getBoundingClientRect().height}px`;
    const twin = /** @type {HTMLElement} */ (copy.children[index]);
    Object.assign(twin.style, { height, position: "static" });
  });
  for (const element of copy.querySelectorAll(LEFT_OUT)) element.remove();

  const holder = /** @type {HTMLElement} */ (root.cloneNode(false));
  const { fontSize, overflowWrap } = getComputedStyle(root);
  Object.assign(holder.style, {
    // A page that follows the system's theme has no one scheme for the image to inherit.
    colorScheme: painter?.theme.dark ? "dark" : "light",
    fontSize,
    overflowWrap,
    position: "static",
    width: `${width}px`,
    margin: "0",
    padding: "0",
    overflow: "visible",
  });
  holder.append(copy);
  // It is in the page only for these lines, so the browser lays it out and never paints it.
  root.after(holder);
  const origin = copy.getBoundingClientRect();
  const bottoms = [...copy.children]
    .filter((part) => part.getClientRects().length > 0)
    .map((part) => part.getBoundingClientRect().bottom);
  const view = painter ? find(copy, `.${painter.box.className}`).getBoundingClientRect() : origin;
  holder.remove();
  const corner = { x: view.x - origin.x, y: view.y - origin.y };
  return { holder, width, height: Math.max(...bottoms) - origin.y, corner };
}

/**
 * The height of what a snapshot would show now, in CSS pixels.
 * @param {Screen} screen
 */
export function heightOfStage(screen) {
  return copyOfStage(screen).height;
}

/**
 * Draws the whole stage without its controls, and returns the canvas with its pen.
 * @param {Screen} screen
 * @param {number} scale
 * @param {number} [fixedHeight] in CSS pixels, for the frames of an animation
 */
export async function snapshot(screen, scale, fixedHeight) {
  const { root, painter } = screen;
  const { holder, width, height, corner } = copyOfStage(screen);
  holder.prepend(
    Object.assign(document.createElement("style"), { textContent: styleSheets(root) }),
  );
  // An image evaluates media queries at its own size, so it gets the window's.
  const size = `width="${innerWidth}" height="${Math.max(innerHeight, Math.ceil(height))}"`;
  const markup = new XMLSerializer().serializeToString(holder);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><foreignObject ${size}>${markup}</foreignObject></svg>`;
  const image = await loaded(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`);

  const canvas = document.createElement("canvas");
  canvas.width = Math.round((width + 2 * MARGIN) * scale);
  canvas.height = Math.round(((fixedHeight ?? height) + 2 * MARGIN) * scale);
  const pen = /** @type {CanvasRenderingContext2D} */ (
    canvas.getContext("2d", { willReadFrequently: true })
  );
  pen.fillStyle = getComputedStyle(root).backgroundColor;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(scale, 0, 0, scale, MARGIN * scale, MARGIN * scale);
  pen.drawImage(image, 0, 0);
  pen.translate(corner.x, corner.y);
  painter?.copyTo(pen);
  return { canvas, pen };
}
