/**
 * A board for drawing a graph with the mouse, a finger or the keyboard. It keeps no graph and no
 * history: it reports each edit to its owner, who calls `show` with the outcome.
 */
import { around, find, h, patch, when } from "../dom.js";
import { shortNames, widest } from "../names.js";
import { clamp, counted, memo, num, vertices } from "../numbers.js";
import { fillOf } from "../tokens.js";
import { colorRow, faultsOf } from "./colors.js";
import {
  addVertex,
  colorsOf,
  freePlace,
  moveVertex,
  pairsOf,
  removeVertex,
  setColor,
  toggleEdge,
} from "./edits.js";

/** @import { Drawing } from "./edits.js" */

const namesOf = memo((/** @type {string[]} */ labels) => shortNames(labels));

/**
 * @typedef {object} Shown
 * @property {string} step names this state of the graph; a selection or a drag ends with it
 * @property {string} title
 * @property {{n: number, m: number} | null} size null if the graph could not be made
 * @property {Drawing | null} drawing null if the graph is too large to lay out
 * @property {number} eta which decides the palette that starting colors must come from
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {string} notice
 * @property {string} pause why the drawing takes no edits for now; empty if it does
 */

/**
 * @typedef {object} Owner
 * @property {(drawing: Drawing, madeOn: string) => void} edit gets the step that was edited too
 * @property {() => void} clear
 * @property {(by: number) => void} move gets -1 for Undo, and 1 for Redo
 */

const [MOST_VERTICES, MOST_EDGES] = [100, 1500];
const [WIDTH, HEIGHT, MARGIN, SIDE] = [600, 340, 22, 1000];
/** The size of the type in which sketch.css sets a name. */
const NAME_SIZE = 13;
/** The pixels by which a mouse and a finger may miss a vertex, or stray during a click. */
const [MOUSE_SLACK, FINGER_SLACK] = [5, 8];

/** @param {number[]} place */
function onScreen([x, y]) {
  return [MARGIN + (x * (WIDTH - 2 * MARGIN)) / SIDE, MARGIN + (y * (HEIGHT - 2 * MARGIN)) / SIDE];
}

/**
 * Where a long name stands, measured from its vertex: below it, unless it would leave the board.
 * @param {string} name
 * @param {number[]} point
 */
function nameOffset(name, [x, y]) {
  const halfWidth = (NAME_SIZE * (widest([name]) + 1)) / 2; // With half an em to spare.
  return { x: clamp(x, halfWidth, WIDTH - halfWidth) - x, y: y + 30 > HEIGHT ? -27 : 22 };
}

/** @param {Drawing} drawing */
function radiusIn({ labels }) {
  return labels.length > 40 ? 9 : 14;
}

/** @param {PointerEvent} event */
function slackOf({ pointerType }) {
  return pointerType === "touch" ? FINGER_SLACK : MOUSE_SLACK;
}

export class Board {
  /**
   * @param {HTMLElement} root
   * @param {Owner} owner
   */
  constructor(root, owner) {
    this.root = root;
    this.owner = owner;
    /** @type {Shown} */
    this.shown = {
      step: "",
      title: "",
      size: null,
      drawing: null,
      eta: 0,
      canUndo: false,
      canRedo: false,
      notice: "",
      pause: "",
    };
    this.selected = -1;
    /**
     * The pointer that is down. `vertex` is -1 on an empty spot, and `to` is set once it has moved.
     * @type {{start: PointerEvent, vertex: number, to: number[] | null} | null}
     */
    this.press = null;
    root.className = "detcolor sketch";
    root.tabIndex = -1;
    this.draw();
    root.addEventListener("click", (event) => {
      this.act(around(event, "data-act")?.getAttribute("data-act") ?? "");
      const color = around(event, "data-color")?.getAttribute("data-color");
      if (color) this.paint(this.selected, Number(color));
    });
    root.addEventListener("change", ({ target }) => {
      if (!(target instanceof HTMLInputElement) || !target.value) return;
      if (!target.reportValidity()) return;
      const color = target.valueAsNumber;
      target.value = "";
      this.paint(this.selected, color);
    });
    root.addEventListener("keydown", (event) => this.keyDown(event));
    this.surface = find(root, ".board");
    this.surface.addEventListener("pointerdown", (event) => this.pointerDown(event));
    this.surface.addEventListener("pointermove", (event) => this.pointerMove(event));
    this.surface.addEventListener("pointerup", () => this.pointerUp());
    this.surface.addEventListener("pointercancel", () => this.cancelPress());
    // A finger on a vertex drags it, and anywhere else it scrolls the page. CSS cannot say that,
    // because a finger may grip a vertex from just outside its circle.
    const keepGrip = (/** @type {Event} */ event) => {
      if (this.press && this.press.vertex >= 0 && event.cancelable) event.preventDefault();
    };
    this.surface.addEventListener("touchstart", keepGrip, { passive: false });
    this.surface.addEventListener("mousedown", keepGrip);
  }

  /** @param {Shown} shown */
  show(shown) {
    if (shown.step !== this.shown.step || shown.pause) [this.selected, this.press] = [-1, null];
    this.shown = shown;
    this.draw();
  }

  /** The drawing, unless it is too large for the board. */
  get drawing() {
    const { drawing, size } = this.shown;
    return size && size.n <= MOST_VERTICES && size.m <= MOST_EDGES ? drawing : null;
  }

  /** The drawing, if it takes edits now. */
  get editable() {
    return this.shown.pause ? null : this.drawing;
  }

  /** The elements of the vertices, in the drawing's order. */
  get dots() {
    return /** @type {SVGElement[]} */ ([...this.root.querySelectorAll("[data-vertex]")]);
  }

  /** The vertex that has the focus, or -1. */
  get focused() {
    const { activeElement } = /** @type {Document | ShadowRoot} */ (this.root.getRootNode());
    return this.dots.indexOf(/** @type {SVGElement} */ (activeElement));
  }

  /** What each button does now; false or null for a button that is disabled. */
  get actions() {
    const { editable, owner, selected, shown } = this;
    return {
      undo: shown.canUndo && (() => owner.move(-1)),
      redo: shown.canRedo && (() => owner.move(1)),
      add: editable && (() => this.edit((drawing) => addVertex(drawing, freePlace(drawing)))),
      remove: selected >= 0 && (() => this.remove(selected)),
      clear: shown.size?.n !== 0 && (() => owner.clear()),
    };
  }

  /** @param {string} name */
  act(name) {
    const action = this.actions[/** @type {keyof Board["actions"]} */ (name)];
    if (action) action();
  }

  /** @param {(drawing: Drawing) => Drawing} change */
  edit(change) {
    if (this.editable) this.owner.edit(change(this.editable), this.shown.step);
  }

  /** @param {number} vertex */
  remove(vertex) {
    if (vertex >= 0) this.edit((drawing) => removeVertex(drawing, vertex));
  }

  /**
   * @param {number} vertex
   * @param {number} color -1 for none
   */
  paint(vertex, color) {
    if (vertex < 0) return;
    this.dots[vertex].focus({ preventScroll: true });
    this.edit((drawing) => setColor(drawing, vertex, color));
  }

  /** @param {number} vertex -1 selects none */
  select(vertex) {
    this.selected = this.editable ? vertex : -1;
    this.draw();
  }

  /** @param {number} vertex */
  choose(vertex) {
    const { selected } = this;
    if (selected < 0) this.select(vertex);
    else if (selected === vertex) this.select(-1);
    else this.edit((drawing) => toggleEdge(drawing, selected, vertex));
  }

  /**
   * A pointer's position in the units of the SVG, and how many of those a pixel has.
   * @param {PointerEvent} event
   */
  pointOf({ clientX, clientY }) {
    const { x, y, width } = this.surface.getBoundingClientRect();
    const scale = WIDTH / width;
    return { x: (clientX - x) * scale, y: (clientY - y) * scale, scale };
  }

  /** @param {PointerEvent} event */
  placeOf(event) {
    const { x, y } = this.pointOf(event);
    const shares = [(x - MARGIN) / (WIDTH - 2 * MARGIN), (y - MARGIN) / (HEIGHT - 2 * MARGIN)];
    return shares.map((share) => Math.round(SIDE * clamp(share, 0, 1)));
  }

  /**
   * The nearest vertex within the pointer's reach, or -1.
   * @param {Drawing} drawing
   * @param {PointerEvent} event
   */
  vertexAt(drawing, event) {
    const { x, y, scale } = this.pointOf(event);
    const distances = drawing.places.map(onScreen).map(([a, b]) => Math.hypot(x - a, y - b));
    const least = Math.min(...distances);
    return least <= radiusIn(drawing) + scale * slackOf(event) ? distances.lastIndexOf(least) : -1;
  }

  /** @param {PointerEvent} event */
  pointerDown(event) {
    this.cancelPress(); // A second finger means zooming.
    if (!event.isPrimary || event.button !== 0 || !this.editable) return;
    const vertex = this.vertexAt(this.editable, event);
    this.press = { start: event, vertex, to: null };
    this.surface.setPointerCapture(event.pointerId);
    this.dots[vertex]?.focus({ preventScroll: true });
  }

  /** @param {PointerEvent} event */
  pointerMove(event) {
    const { press } = this;
    if (press?.start.pointerId !== event.pointerId) return;
    const distance = Math.hypot(event.x - press.start.x, event.y - press.start.y);
    if (!press.to && distance <= slackOf(event)) return;
    press.to = this.placeOf(event);
    this.draw();
  }

  pointerUp() {
    if (!this.press) return;
    const { start, vertex, to } = this.press;
    this.press = null;
    if (to) {
      if (vertex >= 0) this.edit((drawing) => moveVertex(drawing, vertex, to));
    } else if (vertex >= 0) this.choose(vertex);
    else if (this.selected >= 0) this.select(-1);
    else this.edit((drawing) => addVertex(drawing, this.placeOf(start)));
  }

  cancelPress() {
    this.press = null;
    this.draw();
  }

  /** @param {KeyboardEvent} event */
  keyDown(event) {
    const { focused, selected } = this;
    const key = event.key.toLowerCase();
    if (event.target instanceof HTMLInputElement) return;
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (focused >= 0 && (key === "enter" || key === " ")) this.choose(focused);
    else if (isPlain && /^[0-9-]$/.test(key))
      this.paint(focused >= 0 ? focused : selected, key === "-" ? -1 : Number(key));
    else if (key === "delete" || key === "backspace") {
      // The focus goes on to the next vertex, so a key that is held would delete them all.
      if (!event.repeat) this.remove(focused >= 0 ? focused : selected);
    } else if (key === "escape") this.select(-1);
    else if ((event.ctrlKey || event.metaKey) && key === "z")
      this.act(event.shiftKey ? "redo" : "undo");
    else return;
    event.preventDefault();
  }

  /** @param {Drawing} resting the drawing without the drag that may be going on */
  picture(resting) {
    const { press, selected } = this;
    const drawing =
      press?.to && press.vertex >= 0 ? moveVertex(resting, press.vertex, press.to) : resting;
    const points = drawing.places.map(onScreen);
    const [colors, faults] = [colorsOf(drawing), faultsOf(drawing, this.shown.eta)];
    const radius = radiusIn(drawing);
    const lines = pairsOf(drawing).map(([u, v]) =>
      h("line", {
        class: when({
          own: u === selected || v === selected,
          fault: faults.edges.includes(`${u},${v}`),
        }),
        x1: points[u][0],
        y1: points[u][1],
        x2: points[v][0],
        y2: points[v][1],
      }),
    );
    const names = namesOf(drawing.labels);
    const dots = drawing.labels.map((label, vertex) =>
      h(
        "g",
        {
          key: label,
          transform: `translate(${points[vertex]})`,
          tabindex: 0,
          role: "button",
          class: when({ painted: colors[vertex] >= 0, fault: faults.vertices.includes(vertex) }),
          style: colors[vertex] >= 0 && `--fill:${fillOf(colors[vertex])}`,
          "aria-label": `Vertex ${label}${colors[vertex] >= 0 ? `, color ${colors[vertex]}` : ""}`,
          "aria-pressed": String(vertex === selected),
          "data-vertex": vertex,
        },
        h("circle", { r: radius }),
        label.length > 3
          ? h("text", nameOffset(names[vertex], points[vertex]), names[vertex])
          : h("text.inside", null, names[vertex]),
        colors[vertex] >= 0 && h("text.number", { x: radius + 2, y: -radius + 1 }, colors[vertex]),
      ),
    );
    return h(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "group", "aria-label": "Drawing" },
      h("g", null, lines),
      h("g", null, dots),
    );
  }

  /** What stands on the board in place of a graph that cannot be drawn. */
  excuse() {
    const { title, size } = this.shown;
    const limit = `${num(MOST_VERTICES)} vertices and ${num(MOST_EDGES)} edges`;
    const why = size
      ? `is too large to draw. The board holds up to ${limit}.`
      : "could not be made.";
    return h("p", null, h("b", null, title), ` ${why}`);
  }

  hint() {
    const { drawing, selected, shown } = this;
    if (shown.pause) return shown.pause;
    if (!drawing)
      return "Use the text box, or press Clear to start a new drawing. Undo brings this graph back.";
    return selected >= 0
      ? `Click another vertex to join it to ${drawing.labels[selected]} or to remove that edge, or choose the color that ${drawing.labels[selected]} starts with.`
      : "Click an empty spot to add a vertex, and drag a vertex to move it. Click a vertex to give it an edge or a starting color.";
  }

  draw() {
    const { actions, drawing, focused } = this;
    const { size, pause, eta } = this.shown;
    const notice = (drawing && faultsOf(drawing, eta).text) || this.shown.notice;
    // A button that is really disabled would drop the focus, and the board's keys with it.
    /** @type {(act: keyof typeof actions, label: string) => ReturnType<typeof h>} */
    const button = (act, label) =>
      h("button", { type: "button", "data-act": act, "aria-disabled": `${!actions[act]}` }, label);
    patch(this.root, [
      h(
        ".extras",
        null,
        button("undo", "Undo"),
        button("redo", "Redo"),
        button("add", "Add vertex"),
        button("remove", "Delete vertex"),
        button("clear", "Clear"),
        h(
          "span.note",
          { "aria-live": "polite" },
          size && `${vertices(size.n)}, ${counted(size.m, "edge")}`,
        ),
      ),
      h(".board", { "aria-busy": `${!!pause}` }, drawing ? this.picture(drawing) : this.excuse()),
      h("div", null, drawing && colorRow(drawing, this.selected, eta)),
      h("p", { role: "status", class: when({ notice }) }, notice),
      h("p.note.hint", null, this.hint()),
    ]);
    if (focused >= 0 && this.focused < 0) {
      const { dots } = this;
      const heir = dots[focused] ?? dots.at(-1) ?? find(this.root, "[data-act=add]");
      heir.focus({ preventScroll: true });
    }
  }
}
