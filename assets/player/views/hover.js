/**
 * Hovering anything with a `data-ref` explains it, and lights up the same thing elsewhere. In a
 * panel with `data-marks`, the up and down keys do the same for each mark in turn.
 */
import { around, find, h, patch } from "../dom.js";
import { clamp } from "../numbers.js";

/** @import { Explanation } from "../kinds/types.js" */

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
    root.addEventListener("pointerover", (event) => this.point(around(event, "data-ref"), event));
    // A finger leaves as soon as it lifts, and its tip should stay to be read.
    root.addEventListener(
      "pointerleave",
      ({ pointerType }) => pointerType === "touch" || this.point(null),
    );
    // The finger turned out to be scrolling the page, and was not asking about anything.
    root.addEventListener("pointercancel", () => this.point(null));
    root.addEventListener("focusin", ({ target }) => {
      if (target instanceof HTMLElement && target.matches("[data-marks]:focus-visible"))
        this.point(this.marks(target)[0]);
    });
    root.addEventListener("focusout", (event) => around(event, "data-marks") && this.point(null));
    root.addEventListener("keydown", (event) => {
      const panel = around(event, "data-marks");
      const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!panel || !move) return;
      event.preventDefault();
      const marks = [
        ...new Map(this.marks(panel).map((mark) => [mark.dataset.ref, mark])).values(),
      ];
      const here = marks.findIndex((mark) => mark.dataset.ref === this.ref);
      this.point(marks.at((here < 0 ? Math.min(0, move) : here + move) % marks.length));
    });
  }

  /**
   * Those on display that carry their own explanation.
   * @param {Element} parent
   */
  marks(parent) {
    const all = this.root.dataset.view === "matrix" ? parent.querySelectorAll("[data-title]") : [];
    return /** @type {HTMLElement[]} */ ([...all]);
  }

  /**
   * @param {Element | null | undefined} element
   * @param {PointerEvent} [pointer]
   */
  point(element, pointer) {
    // Under the whole grid, so that the other cells stay in view.
    const box = (element?.closest(".grid") ?? element)?.getBoundingClientRect();
    const ref = element?.getAttribute("data-ref") ?? null;
    if (pointer && element?.closest(".regions"))
      this.show(ref, pointer.clientX, pointer.clientY + 14);
    else this.show(ref, box ? box.x + box.width / 2 : 0, box?.bottom ?? 0);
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
   * @param {number} pass
   * @param {(ref: string) => Explanation} explain for what does not carry its own explanation
   * @returns {number[]} the vertices to light up in the graph
   */
  draw(pass, explain) {
    // A bar or a cell belongs to its pass, and means nothing in the next one.
    if (pass !== this.pass) this.ref = null;
    this.pass = pass;
    for (const element of this.root.querySelectorAll("[data-lit]"))
      element.removeAttribute("data-lit");
    const marks = this.ref === null ? [] : this.marks(this.root);
    const own = marks.find((mark) => mark.dataset.ref === this.ref)?.dataset;
    if (!own && this.ref?.startsWith("mark:")) this.ref = null;
    this.tip.hidden = this.ref === null;
    if (this.ref === null) return [];
    const { title, text, vertices } = own
      ? { title: own.title, text: own.text, vertices: [] }
      : explain(this.ref);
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
