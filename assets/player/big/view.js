/** The big picture: the matrix, the palette, memory and the descent, and the glide between shots. */
import { find, h, patch, prefersStillness } from "../dom.js";
import { presentationOf } from "../kinds/index.js";
import { clamp } from "../numbers.js";
import { themeOf } from "../views/vertex.js";
import { descent } from "./descent.js";
import { Dots, putPixels } from "./dots.js";
import { followedLine } from "./followed.js";
import { geometryKey, geometryOf, mix } from "./geometry.js";
import { drawMatrix } from "./matrix.js";
import { memoryNote, memoryPanel, memorySides } from "./memory.js";
import { drawPalette, STRIP } from "./palette.js";
import { description, footnote, headline, regions } from "./regions.js";

/** @import { Shot } from "./types.js" */

/** The dots are painted at up to twice the screen's resolution, which makes their grain even. */
const MOST_PIXELS = 900;
const MARGIN = 2;
const GLOW_INTERVAL = 60;

/**
 * A panel whose marks the up and down keys go through.
 * @param {string} selector
 * @param {string} name
 * @param {import("../dom.js").Content[]} content
 */
function panel(selector, name, ...content) {
  const label = `${name}. The up and down keys explain each mark.`;
  return h(
    selector,
    { role: "group", tabindex: 0, "data-marks": true, "aria-label": label },
    content,
  );
}

/** @param {number} share */
function ease(share) {
  const t = clamp(share, 0, 1);
  return t * t * (3 - 2 * t);
}

export class BigPicture {
  /**
   * @param {HTMLElement} root
   * @param {Shot} shot
   * @param {(vertex: number) => void} follow
   */
  constructor(root, shot, follow) {
    patch(root, [
      panel(
        ".adjacency",
        "The matrix and the palette",
        h("h2.headline"),
        h(".matrix", null, h("canvas", { role: "img" }), h(".regions"), h(".probe")),
        h("p.footnote.note"),
        h("p.tokens.following"),
      ),
      panel(
        ".scale",
        "Memory",
        h("h2", null, "Memory, to scale ", h("span.note", null, memoryNote(shot))),
        h(".stores"),
      ),
      panel(".descent", "Uncolored vertices by pass"),
      panel(".closeup", "This pass up close"),
    ]);
    this.root = root;
    this.box = find(root, ".matrix");
    this.canvas = /** @type {HTMLCanvasElement} */ (find(root, "canvas"));
    this.probe = find(root, ".probe");
    this.theme = themeOf(this.probe);
    this.dots = new Dots(shot.picture);
    /** The dots alone. */
    this.layer = document.createElement("canvas");
    this.shot = shot;
    this.to = geometryOf(shot);
    this.from = this.to;
    this.sides = { from: memorySides(shot), to: memorySides(shot) };
    this.progress = 1;
    this.request = 0;
    this.painted = 0;
    this.drawnPanels = "";
    this.frame = { left: 0, top: 0, side: 0, em: 14 };
    find(root, ".regions").addEventListener("click", ({ clientY }) => {
      const y = (clientY - this.box.getBoundingClientRect().y - this.frame.top) / this.frame.side;
      const { followed } = this.shot.picture;
      const gaps = followed.map(({ slot }) =>
        Math.abs(this.to.starts[slot] + this.to.sizes[slot] / 2 - y),
      );
      if (followed.length > 0) follow(followed[gaps.indexOf(Math.min(...gaps))].vertex);
    });
    // The probe's color has a transition, so this fires when the page changes its theme.
    this.probe.addEventListener("transitionend", () => this.fit());
    this.resizes = new ResizeObserver(() => this.fit());
    this.resizes.observe(this.box);
  }

  fit() {
    const { clientWidth: width, clientHeight: height } = this.box;
    if (!width || !height) return;
    this.theme = themeOf(this.probe);
    const em = Number.parseFloat(getComputedStyle(this.box).fontSize);
    const beside = (STRIP.gap + STRIP.width + STRIP.caption) * em;
    const side = Math.max(20, Math.floor(Math.min(width - beside, height) - 2 * MARGIN));
    const [left, top] = [width - side - beside, height - side].map((room) => Math.floor(room / 2));
    this.frame = { left, top, side, em };
    const lengths = { left, top, side, gap: STRIP.gap * em, strip: STRIP.width * em };
    for (const [name, value] of Object.entries(lengths))
      this.box.style.setProperty(`--${name}`, `${value}px`);
    this.canvas.width = Math.round(width * devicePixelRatio);
    this.canvas.height = Math.round(height * devicePixelRatio);
    this.paint();
  }

  /**
   * @param {Shot} shot
   * @param {number} milliseconds that a glide may take; 0 for none
   * @param {boolean} hurrying the edges rush by, and their glow need not move in every frame
   */
  draw(shot, milliseconds, hurrying) {
    const sides = memorySides(shot);
    const moves = geometryKey(shot) !== this.to.key;
    const resizes = JSON.stringify(sides) !== JSON.stringify(this.sides.to);
    this.shot = shot;
    if (moves || (resizes && this.progress === 1)) {
      [this.from, this.to] = [this.to, moves ? geometryOf(shot) : this.to];
      this.sides.from = this.sides.to;
      this.progress = 0;
    }
    this.sides.to = sides;
    this.drawPanels();
    if (!milliseconds) this.hold(1);
    else if (this.progress === 0) this.glide(milliseconds);
    else if (!this.request && (!hurrying || performance.now() > this.painted + GLOW_INTERVAL))
      this.paint();
  }

  drawPanels() {
    const { root, shot } = this;
    patch(find(root, ".footnote"), footnote(shot, this.to));
    const key = [shot.at.pass, shot.moment?.name, shot.index, shot.followed?.vertex].join();
    if (key === this.drawnPanels) return;
    this.drawnPanels = key;
    this.canvas.setAttribute("aria-label", description(shot));
    patch(find(root, ".headline"), headline(shot));
    patch(find(root, ".regions"), regions(shot, this.to));
    patch(find(root, ".following"), followedLine(shot));
    patch(find(root, ".stores"), memoryPanel(shot));
    patch(find(root, ".descent"), descent(shot));
    patch(
      find(root, ".closeup"),
      h(".content", { key: shot.at.pass }, presentationOf(shot).closeup(shot)),
    );
  }

  /** @param {number} milliseconds */
  glide(milliseconds) {
    const start = performance.now();
    const tick = () => {
      this.progress = clamp((performance.now() - start) / milliseconds, 1e-6, 1);
      this.request = this.progress < 1 ? requestAnimationFrame(tick) : 0;
      this.paint();
    };
    cancelAnimationFrame(this.request);
    tick();
  }

  /**
   * Stop the glide at a share of its way.
   * @param {number} progress
   */
  hold(progress) {
    cancelAnimationFrame(this.request);
    this.request = 0;
    this.progress = progress;
    this.paint();
  }

  /** The dots take their new colors first, so that the eye knows which to follow. */
  get tween() {
    const { from, to, progress } = this;
    return {
      from: progress < 1 ? from : to,
      to,
      moved: ease((progress - 0.1) / 0.9),
      tinted: ease(1.7 * progress),
    };
  }

  paint() {
    this.painted = performance.now();
    const { style } = find(this.root, ".stores");
    for (const [name, side] of Object.entries(this.sides.to)) {
      style.setProperty(name, mix(this.sides.from[name], side, this.tween.moved).toFixed(5));
    }
    const pen = this.canvas.getContext("2d");
    if (!pen || !this.frame.side) return;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, this.canvas.width, this.canvas.height);
    this.copyTo(pen);
  }

  /** @param {CanvasRenderingContext2D} pen with its origin at the box's corner */
  copyTo(pen) {
    const { shot, theme, tween } = this;
    const { left, top, side, em } = this.frame;
    const read =
      shot.at.step > 0 && !shot.moment && !prefersStillness() ? shot.read / shot.picture.m : null;
    const pixels =
      2 * side <= MOST_PIXELS
        ? 2 * side
        : Math.min(MOST_PIXELS, Math.round(side * devicePixelRatio));
    const easel = { pen, theme, side, em, tween, shot };
    pen.save();
    pen.translate(left, top);
    drawMatrix(easel, putPixels(this.layer, this.dots.draw(tween, theme, pixels, read)));
    drawPalette(easel);
    pen.restore();
  }

  destroy() {
    cancelAnimationFrame(this.request);
    this.resizes.disconnect();
  }
}
