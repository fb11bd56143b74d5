/** A Streamlit component for drawing a graph with the mouse or the keyboard. */
import { around, find, h, patch, when } from "../dom.js";
import { clamp, counted, vertices } from "../numbers.js";
import {
  addVertex,
  EMPTY,
  freePlace,
  moveVertex,
  pairsOf,
  removeVertex,
  toggleEdge,
} from "./edits.js";

/** @import { Drawing } from "./edits.js" */

const [MOST_VERTICES, MOST_EDGES] = [100, 1500];
const [WIDTH, HEIGHT, MARGIN, SIDE] = [600, 340, 22, 1000];

/** @param {number[]} place */
function onScreen([x, y]) {
  return [MARGIN + (x * (WIDTH - 2 * MARGIN)) / SIDE, MARGIN + (y * (HEIGHT - 2 * MARGIN)) / SIDE];
}

class Sketch {
  /**
   * @param {HTMLElement} root
   * @param {Drawing} drawing
   * @param {(drawing: Drawing) => void} send
   */
  constructor(root, drawing, send) {
    this.root = root;
    this.send = send;
    this.history = [drawing];
    this.now = 0;
    this.selected = -1;
    /** @type {{vertex: number, from: number[], to: number[] | null} | null} */
    this.drag = null;
    root.className = "detcolor sketch";
    root.tabIndex = -1;
    this.draw();
    root.addEventListener("click", (event) =>
      this.act(around(event, "data-act")?.getAttribute("data-act")),
    );
    root.addEventListener("keydown", (event) => this.pressed(event));
    const board = find(root, ".board");
    board.addEventListener("pointerdown", (event) => {
      if (event.button !== 0 || !this.drawable) return;
      const vertex = Number(around(event, "data-vertex")?.getAttribute("data-vertex") ?? -1);
      this.drag = { vertex, from: this.placeOf(event), to: null };
      board.setPointerCapture(event.pointerId);
    });
    board.addEventListener("pointermove", (event) => {
      const [drag, to] = [this.drag, this.placeOf(event)];
      if (
        !drag ||
        drag.vertex < 0 ||
        (!drag.to && Math.hypot(to[0] - drag.from[0], to[1] - drag.from[1]) < 15)
      )
        return;
      drag.to = to;
      this.draw();
    });
    board.addEventListener("pointerup", () => this.released());
  }

  get drawing() {
    return this.history[this.now];
  }

  get drawable() {
    return (
      this.drawing.labels.length <= MOST_VERTICES && this.drawing.edges.length <= 2 * MOST_EDGES
    );
  }

  /** @param {PointerEvent} event */
  placeOf({ clientX, clientY }) {
    const { x, y, width } = find(this.root, ".board").getBoundingClientRect();
    const scale = WIDTH / width;
    const shares = [
      ((clientX - x) * scale - MARGIN) / (WIDTH - 2 * MARGIN),
      ((clientY - y) * scale - MARGIN) / (HEIGHT - 2 * MARGIN),
    ];
    return shares.map((share) => Math.round(SIDE * clamp(share, 0, 1)));
  }

  /**
   * @param {Drawing} drawing
   * @param {boolean} [isOwn] false for a change that came from the page, such as typed text
   */
  commit(drawing, isOwn = true) {
    this.history = [...this.history.slice(Math.max(0, this.now - 200), this.now + 1), drawing];
    this.now = this.history.length - 1;
    this.settle(isOwn);
  }

  /** @param {boolean} tell */
  settle(tell) {
    this.selected = -1;
    this.draw();
    if (tell) this.send(this.drawing);
  }

  released() {
    const { drag, drawing } = this;
    this.drag = null;
    if (!drag) return;
    if (drag.to) this.commit(moveVertex(drawing, drag.vertex, drag.to));
    else if (drag.vertex >= 0) this.choose(drag.vertex);
    else if (this.selected >= 0) this.settle(false);
    else this.commit(addVertex(drawing, drag.from));
  }

  /** @param {number} vertex */
  choose(vertex) {
    if (this.selected >= 0 && this.selected !== vertex) {
      this.commit(toggleEdge(this.drawing, this.selected, vertex));
      return;
    }
    this.selected = this.selected === vertex ? -1 : vertex;
    this.draw();
  }

  /** @param {string | null | undefined} name */
  act(name) {
    const { drawing, selected } = this;
    const step = name === "undo" ? -1 : name === "redo" ? 1 : 0;
    if (step && this.history[this.now + step]) {
      this.now += step;
      this.settle(true);
    }
    if (name === "add") this.commit(addVertex(drawing, freePlace(drawing)));
    if (name === "remove" && selected >= 0) this.commit(removeVertex(drawing, selected));
    if (name === "clear") this.commit(EMPTY);
  }

  /** @param {KeyboardEvent} event */
  pressed(event) {
    event.stopPropagation(); // Streamlit takes R and C for itself.
    const vertex = around(event, "data-vertex")?.getAttribute("data-vertex");
    const key = event.key.toLowerCase();
    if (vertex && (key === "enter" || key === " ")) this.choose(Number(vertex));
    else if (key === "delete" || key === "backspace") this.act("remove");
    else if (key === "escape") this.settle(false);
    else if ((event.ctrlKey || event.metaKey) && key === "z")
      this.act(event.shiftKey ? "redo" : "undo");
    else return;
    event.preventDefault();
    if (!this.root.matches(":focus-within")) this.root.focus();
  }

  board() {
    const { drag, selected } = this;
    const drawing = drag?.to ? moveVertex(this.drawing, drag.vertex, drag.to) : this.drawing;
    const points = drawing.places.map(onScreen);
    const lines = pairsOf(drawing).map(([u, v]) =>
      h("line", {
        class: when({ own: u === selected || v === selected }),
        x1: points[u][0],
        y1: points[u][1],
        x2: points[v][0],
        y2: points[v][1],
      }),
    );
    const dots = drawing.labels.map((label, vertex) =>
      h(
        "g",
        {
          transform: `translate(${points[vertex]})`,
          tabindex: 0,
          role: "button",
          "aria-label": `Vertex ${label}`,
          "aria-pressed": String(vertex === selected),
          "data-vertex": vertex,
        },
        h("circle", { r: points.length > 40 ? 9 : 14 }),
        h("text", { y: label.length > 3 ? 22 : 0 }, label),
      ),
    );
    return h(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "group", "aria-label": "Drawing" },
      h("g", null, lines),
      h("g", null, dots),
    );
  }

  draw() {
    const { drawing, selected, drawable } = this;
    /** @type {(act: string, label: string, enabled: unknown) => ReturnType<typeof h>} */
    const button = (act, label, enabled) =>
      h("button", { type: "button", "data-act": act, disabled: !enabled }, label);
    const hint =
      selected >= 0
        ? `Click another vertex to join it to ${drawing.labels[selected]}, or to remove that edge.`
        : "Click an empty spot to add a vertex. Click two vertices to join or part them. Drag to move.";
    patch(this.root, [
      h(
        ".extras",
        null,
        button("undo", "Undo", this.now > 0),
        button("redo", "Redo", this.history[this.now + 1]),
        button("add", "Add vertex", drawable),
        button("remove", "Delete vertex", selected >= 0),
        button("clear", "Clear", drawing.labels.length),
        h(
          "span.note",
          { "aria-live": "polite" },
          `${vertices(drawing.labels.length)}, ${counted(drawing.edges.length / 2, "edge")}`,
        ),
      ),
      h(".board", null, drawable && this.board()),
      h(
        "p.note",
        null,
        drawable
          ? hint
          : `Only up to ${MOST_VERTICES} vertices and ${MOST_EDGES} edges can be drawn. Edit the text instead.`,
      ),
    ]);
  }
}

/** @type {WeakMap<Node, {sketch: Sketch, revision: number}>} */
const mounted = new WeakMap();

/**
 * `revision` rises when the graph was changed by something other than this component.
 * @param {{parentElement: ShadowRoot, data: {drawing: Drawing, revision: number}, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data: { drawing, revision }, setStateValue }) {
  const old = mounted.get(parentElement);
  /** @param {Drawing} edited */
  const send = (edited) => setStateValue("edit", { drawing: edited, sent: Date.now() });
  const sketch =
    old?.sketch ??
    new Sketch(parentElement.appendChild(document.createElement("div")), drawing, send);
  sketch.send = send;
  if (old && old.revision !== revision) sketch.commit(drawing, false);
  mounted.set(parentElement, { sketch, revision });
}
