/** Hovering anything with a `data-ref` explains it, and lights up the same thing elsewhere. */
import { around, find, h, patch } from "../dom.js";
import { clamp } from "../numbers.js";
import { explain } from "../story/explain.js";

/** @import { Frame } from "../types.js" */

export class Hover {
  /**
   * @param {HTMLElement} root
   * @param {() => void} changed
   */
  constructor(root, changed) {
    this.root = root;
    this.changed = changed;
    this.tip = find(root, ".tip");
    /** @type {string | null} */
    this.ref = null;
    this.anchor = { x: 0, y: 0 };
    this.pass = -1;
    root.addEventListener("pointerover", (event) => {
      const element = around(event, "data-ref");
      // Under the whole grid, so that the other cells stay in view.
      const box = (element?.closest(".grid") ?? element)?.getBoundingClientRect();
      this.show(
        element?.getAttribute("data-ref") ?? null,
        box ? box.x + box.width / 2 : 0,
        box?.bottom ?? 0,
      );
    });
    root.addEventListener("pointerleave", () => this.show(null, 0, 0));
  }

  /**
   * @param {string | null} ref
   * @param {number} x
   * @param {number} y
   */
  show(ref, x, y) {
    if (ref === this.ref) return;
    this.ref = ref;
    this.anchor = { x, y };
    this.changed();
  }

  /**
   * Call it after the panels are drawn.
   * @param {Frame} frame
   * @returns {number[]} the vertices to light up in the graph
   */
  draw(frame) {
    // A bar or a cell belongs to its pass, and means nothing in the next one.
    if (frame.at.pass !== this.pass) this.ref = null;
    this.pass = frame.at.pass;
    for (const element of this.root.querySelectorAll("[data-lit]"))
      element.removeAttribute("data-lit");
    this.tip.hidden = this.ref === null;
    if (this.ref === null) return [];
    const { title, text, vertices } = explain(frame, this.ref);
    const refs = new Set([this.ref, ...vertices.map((vertex) => `vertex:${vertex}`)]);
    for (const element of this.root.querySelectorAll("[data-ref]")) {
      if (refs.has(element.getAttribute("data-ref") ?? "")) element.setAttribute("data-lit", "");
    }
    patch(this.tip, [h("b", null, title), text]);
    const { offsetWidth: width, offsetHeight: height } = this.tip;
    const { x, y } = this.anchor;
    const origin = this.root.getBoundingClientRect();
    const top = y + height + 12 > innerHeight ? y - height - 36 : y + 10;
    this.tip.style.left = `${clamp(x - origin.x - width / 2, 0, origin.width - width)}px`;
    this.tip.style.top = `${top - origin.y}px`;
    return vertices;
  }
}
