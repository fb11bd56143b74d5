/**
 * The graph. vis-network holds the vertices, does hit tests, and pans, zooms and drags for the mouse.
 * Edges go on two canvases of our own beneath it, because updating them through vis-network
 * is far too slow at 25,000 edges.
 */
import { find } from "../dom.js";
import { clamp, where } from "../numbers.js";
import { activeVertices, sameLook, vertexLooks } from "../replay/looks.js";
import { drawBackdrop, drawMarks } from "./edges.js";
import { listenToFingers } from "./fingers.js";
import { fitted } from "./fitting.js";
import { drawVertex, themeOf } from "./vertex.js";

/** @import { Frame, Payload, Run } from "../types.js" */

const FEW_VERTICES = 100;
const ZOOM = { least: 0.5, most: 16 };

/** The view may go this many pixels past the graph, to bring a vertex out from under the buttons. */
const SLACK = 40;

export class GraphView {
  /**
   * @param {HTMLElement} box
   * @param {Run} run
   * @param {NonNullable<Payload["nodes"]>} nodes
   * @param {{pick: (vertex: number) => void, hover: (vertex: number | null, x: number, y: number) => void}} on
   */
  constructor(box, run, nodes, on) {
    this.box = box;
    this.run = run;
    this.nodes = nodes;
    this.probe = find(box, ".probe");
    this.theme = themeOf(this.probe);
    this.backdrop = box.querySelectorAll("canvas")[0];
    this.marks = box.querySelectorAll("canvas")[1];
    /** @type {Frame | null} */
    this.frame = null;
    /** @type {Set<number>} */
    this.lit = new Set();
    /** @type {VisPoint[]} the vertices on screen */
    this.points = [];
    this.radius = 10;
    this.size = { width: 0, height: 0 };
    /** The size of the graph before any zoom, with a margin. */
    this.extent = this.size;
    /** @type {number | undefined} the vertex that was dragged last */
    this.dragged = undefined;
    /** @type {number[]} the ends of the current edge, or the vertex that a moment is about */
    this.active = [];
    this.drawnEmphasis = "";
    this.drawnView = "";

    const surface = find(box, ".network");
    this.network = new vis.Network(
      surface,
      {},
      {
        autoResize: false,
        physics: false,
        layout: { improvedLayout: false, randomSeed: 1 },
        interaction: { selectConnectedEdges: false, zoomSpeed: 0.6 },
      },
    );
    surface.firstElementChild?.removeAttribute("tabindex");
    this.network.on("afterDrawing", () => this.followView());
    this.network.on("initRedraw", () => this.keepInBox());
    this.network.on("dragging", ({ nodes: [vertex] }) => {
      this.dragged = vertex;
      this.drawnView = "";
    });
    this.network.on("click", ({ nodes: [vertex] }) => vertex !== undefined && on.pick(vertex));
    /** @param {MouseEvent} event */
    const point = ({ offsetX: x, offsetY: y, clientX, clientY }) => {
      const vertex = this.network.getNodeAt({ x, y }) ?? null;
      surface.style.cursor = vertex === null ? "grab" : "pointer";
      on.hover(vertex, clientX, clientY);
      return vertex;
    };
    surface.addEventListener(
      "pointermove",
      (event) => event.pointerType === "touch" || point(event),
    );
    surface.addEventListener("pointerleave", () => on.hover(null, 0, 0));
    listenToFingers(surface, {
      tap: (event) => {
        const vertex = point(event);
        if (vertex !== null) on.pick(vertex);
      },
      pinch: (from, to, factor) => this.zoom(factor, from, to),
    });
    // The wheel scrolls the page. Ctrl with the wheel, which is also what a pinch sends, zooms.
    box.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), {
      capture: true,
      passive: true,
    });
    // The probe's color has a transition, so this fires when the page changes its theme.
    this.probe.addEventListener("transitionend", () => this.fit());
    this.resizes = new ResizeObserver(() => this.fit());
    this.resizes.observe(box);
  }

  /** Stretch the layout over the box. */
  fit() {
    const { clientWidth: width, clientHeight: height } = this.box;
    if (!width || !height) return;
    this.theme = themeOf(this.probe);
    this.size = { width, height };
    // The vertices of a tiny graph are large enough to hide behind the buttons at the top.
    const top = this.run.isTiny ? find(this.box, ".zoom").offsetHeight : 0;
    const { radius, extent, places } = fitted(this.run, this.nodes, {
      width,
      height: height - top,
    });
    [this.radius, this.extent, this.dragged] = [radius, { ...extent, height }, undefined];
    const ctxRenderer = this.renderVertex.bind(this);
    this.network.setSize(`${width}px`, `${height}px`);
    this.network.setData({
      nodes: this.nodes.map((node, v) => ({
        ...node,
        x: places[v].x,
        y: places[v].y + top / 2,
        ctxRenderer,
      })),
    });
    this.network.moveTo({ position: { x: 0, y: 0 }, scale: 1 });
    this.drawnView = "";
    this.network.redraw();
  }

  /**
   * Zooms so that what was at `from` comes to lie at `to`. Both are in pixels from the box's corner.
   * @param {number} factor
   * @param {VisPoint} [from] by default the middle of the box
   * @param {VisPoint} [to]
   */
  zoom(factor, from = { x: this.size.width / 2, y: this.size.height / 2 }, to = from) {
    const scale = clamp(this.network.getScale() * factor, ZOOM.least, ZOOM.most);
    const held = this.network.DOMtoCanvas(from);
    const x = held.x - (to.x - this.size.width / 2) / scale;
    const y = held.y - (to.y - this.size.height / 2) / scale;
    this.network.moveTo({ position: { x, y }, scale });
  }

  /**
   * Before each drawing, takes back as much of a move as would lose the graph or a dragged vertex.
   * A graph that is smaller than the box stays inside it, and a larger one keeps it covered.
   */
  keepInBox() {
    const { network, size, extent, dragged, radius } = this;
    /** @type {(point: VisPoint, x: number, y: number) => VisPoint | null} null if it is within reach */
    const pulledBack = (point, x, y) =>
      Math.abs(point.x) > x + 0.01 || Math.abs(point.y) > y + 0.01
        ? { x: clamp(point.x, -x, x), y: clamp(point.y, -y, y) }
        : null;
    const scale = clamp(network.getScale(), ZOOM.least, ZOOM.most);
    /** @type {(graph: number, box: number) => number} how far the view's middle may be from the graph's */
    const reach = (graph, box) => Math.abs(graph - box / scale) / 2 + SLACK / scale;
    const middle = network.getViewPosition();
    const position = pulledBack(
      middle,
      reach(extent.width, size.width),
      reach(extent.height, size.height),
    );
    if (position || scale !== network.getScale())
      network.moveTo({ position: position ?? middle, scale });
    if (dragged === undefined) return;
    const place = pulledBack(
      network.getPosition(dragged),
      size.width / 2 - radius,
      size.height / 2 - radius,
    );
    if (place) network.moveNode(dragged, place.x, place.y);
  }

  /** @param {{ctx: CanvasRenderingContext2D, id: number, x: number, y: number}} node */
  renderVertex({ ctx, id, x, y }) {
    const scale = this.network.getScale();
    const side = (2 * Math.max(this.screenRadius, 5)) / scale;
    const drawNode = () => this.paint(ctx, id, { x, y }, 1 / scale);
    return { drawNode, nodeDimensions: { width: side, height: side } };
  }

  get screenRadius() {
    return Math.min(this.radius * this.network.getScale(), Math.max(this.radius, 20));
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} vertex
   * @param {VisPoint} at
   * @param {number} scale of the pen's units to screen pixels
   */
  paint(pen, vertex, { x, y }, scale) {
    const { frame } = this;
    if (!frame) return;
    const emphasis = {
      active: this.active.includes(vertex),
      followed: vertex === frame.focus.followed && !frame.reached("result"),
      lit: this.lit.has(vertex),
      named: this.radius * this.network.getScale() >= 12,
    };
    const look = vertexLooks(frame)[vertex];
    pen.save();
    pen.transform(scale, 0, 0, scale, x, y);
    drawVertex(pen, this.theme, this.screenRadius, this.run.names.short[vertex], look, emphasis);
    pen.restore();
  }

  /**
   * @param {Frame} frame
   * @param {number[]} lit
   * @param {boolean} hurrying
   */
  draw(frame, lit, hurrying) {
    const before = this.frame && vertexLooks(this.frame);
    const quick = hurrying && this.run.n > FEW_VERTICES && frame.at.pass === this.frame?.at.pass;
    this.frame = frame;
    this.lit = new Set(lit);
    this.active = quick ? [] : activeVertices(frame);
    const changed = where(vertexLooks(frame), (look, v) => !before || !sameLook(look, before[v]));
    const emphasis = [lit, this.active, frame.focus.followed, frame.reached("result")].join("|");
    // vis-network's own redraw takes a whole frame for a thousand vertices, so it is left to moves
    // of the view. In a hurry, even clearing is skipped and changed vertices are painted over.
    const pen = this.box.querySelectorAll("canvas")[2].getContext("2d");
    if (!pen || this.points.length !== this.run.n) return;
    const afresh = !quick && (changed.length > 0 || emphasis !== this.drawnEmphasis);
    if (afresh) pen.clearRect(0, 0, this.size.width, this.size.height);
    for (const vertex of afresh ? this.points.keys() : changed)
      this.paint(pen, vertex, this.points[vertex], 1);
    this.drawnEmphasis = quick ? "" : emphasis;
    if (changed.some((v) => vertexLooks(frame)[v].bin !== before?.[v].bin)) this.drawEdges();
    this.mark();
  }

  /** Keep our canvases under the vertices after vis-network has drawn them. */
  followView() {
    const origin = this.network.canvasToDOM({ x: 0, y: 0 });
    const view = [origin.x, origin.y, this.network.getScale()].join();
    if (view !== this.drawnView && this.size.width) {
      this.drawnView = view;
      const places = this.network.getPositions();
      this.points = this.nodes.map((_, vertex) => this.network.canvasToDOM(places[vertex]));
      this.drawEdges();
    }
    this.mark();
  }

  /** @param {HTMLCanvasElement} canvas */
  clear(canvas) {
    const [width, height] = [this.size.width, this.size.height].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    return pen;
  }

  /** @param {CanvasRenderingContext2D} pen */
  layer(pen) {
    return { pen, points: this.points, theme: this.theme };
  }

  /** @param {CanvasRenderingContext2D} [pen] */
  drawEdges(pen) {
    const { frame, run } = this;
    if (frame) drawBackdrop(this.layer(pen ?? this.clear(this.backdrop)), run, vertexLooks(frame));
  }

  /** @param {CanvasRenderingContext2D} [pen] */
  mark(pen) {
    const { frame, lit, active } = this;
    if (!frame || this.points.length !== this.run.n) return;
    const [vertex] = lit.size === 1 ? lit : frame.moment ? active : [];
    drawMarks(this.layer(pen ?? this.clear(this.marks)), frame, vertex);
  }

  /**
   * Draw everything again with another pen, which keeps an exported picture sharp.
   * @param {CanvasRenderingContext2D} pen with its origin at the view's corner
   */
  copyTo(pen) {
    pen.beginPath();
    pen.rect(0, 0, this.size.width, this.size.height);
    pen.clip();
    this.drawEdges(pen);
    this.mark(pen);
    for (const [vertex, point] of this.points.entries()) this.paint(pen, vertex, point, 1);
  }

  destroy() {
    this.resizes.disconnect();
    this.network.destroy();
  }
}
