/** The panels of one run. It draws the frame it is given and keeps no position of its own. */
import { around, find, h, patch, prefersStillness, withTravel } from "../dom.js";
import { presentationOf, sentenceOf } from "../kinds/index.js";
import { counted, num, sum } from "../numbers.js";
import { frameAt } from "../replay/frame.js";
import { compare } from "../replay/positions.js";
import { inspector, memoryMeter, pseudocode, symbols, uncoloredChart } from "./details.js";
import { sampleNote } from "./edges.js";
import { GraphView } from "./graph.js";
import { Hover } from "./hover.js";
import { tape } from "./tape.js";
import { timeline } from "./timeline.js";

/** @import { Content } from "../dom.js" */
/** @import { Focus, Frame, Payload, Position, Run } from "../types.js" */

const PANEL_INTERVAL = 45;

/**
 * @param {string} act
 * @param {string} label
 * @param {string} sign
 */
function zoomButton(act, label, sign) {
  return h(
    "button.small",
    { type: "button", "data-zoom": act, "aria-label": label, title: label },
    sign,
  );
}

/** @param {Run} run */
function stageSkeleton(run) {
  return [
    h(".timeline"),
    h(
      ".left",
      null,
      h(
        ".graph",
        null,
        h("canvas"),
        h("canvas"),
        h(".network", {
          role: "img",
          "aria-label": `The graph: ${counted(run.n, "vertex", "vertices")}, ${counted(run.m, "edge")}`,
        }),
        h(".probe"),
        h(
          ".zoom",
          null,
          zoomButton("1.5", "Zoom in", "+"),
          zoomButton("0.667", "Zoom out", "−"),
          zoomButton("fit", "Fit the graph", "⤢"),
        ),
        h("span.note.sample", null, sampleNote(run)),
      ),
      h(".tape"),
    ),
    h(
      "section.memory",
      { "aria-label": "What the algorithm holds in memory" },
      h("header"),
      h(".panel"),
    ),
    h("p.sentence"),
  ];
}

/** @param {Run} run */
function detailsSkeleton({ trace }) {
  const options = trace.labels.map((label, vertex) => h("option", { value: vertex }, label));
  return [
    h("section", null, h("h2", null, "Pseudocode"), h("ol.pseudocode")),
    h(
      "section",
      null,
      h("h2", null, h("label", null, "Following vertex ", h("select.follow", null, options))),
      h(".inspector"),
    ),
    h("section", null, h("h2", null, "Memory and progress"), h(".usage")),
    h("details.symbols", null, h("summary", null, "Every symbol, with its value now"), h("dl")),
  ];
}

export class Screen {
  /**
   * @param {HTMLElement} root
   * @param {Run} run
   * @param {Payload["nodes"]} nodes
   * @param {{controls?: Content, details?: boolean, onFollow: (vertex: number) => void}} options
   */
  constructor(root, run, nodes, { controls, details, onFollow }) {
    this.root = root;
    this.run = run;
    this.follow = onFollow;
    /** @type {Position | undefined} a place to flag on the timeline */
    this.flag = undefined;
    /** @type {Focus} */
    this.focus = { followed: run.instructive, whatIf: null };
    /** @type {Frame} */
    this.frame = frameAt(run, { pass: 0, step: 0 }, this.focus);
    this.hurrying = false;
    /** @type {number[]} vertices to light up while nothing is hovered */
    this.marked = [];
    this.travelTime = 900;
    this.panelTime = 0;
    patch(root, [
      h(".stage", null, stageSkeleton(run), controls),
      details && h(".details", null, detailsSkeleton(run)),
      h(".tip", { role: "tooltip", hidden: true }),
    ]);
    this.details = details ? find(root, ".details") : null;
    this.hover = new Hover(root, () => this.drawGraph());
    /** @type {GraphView} */
    this.graph = new GraphView(find(root, ".graph"), run, nodes, {
      pick: (vertex) => this.follow(vertex),
      hover: (vertex, x, y) =>
        this.hover.show(vertex === null ? null : `vertex:${vertex}`, x, y + 14),
    });
    root.addEventListener("click", (event) => this.clicked(event));
    root.addEventListener("keydown", (event) => this.moveInGrid(event));
    this.details?.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLSelectElement) this.follow(Number(target.value));
    });
    this.details?.addEventListener("toggle", () => this.drawDetails(), true);
  }

  /** @param {number[] | null} pair */
  preview(pair) {
    const isReal = pair && this.frame.replay.kind.whatIf?.isReal(this.frame, pair);
    this.focus = { ...this.focus, whatIf: isReal ? null : pair };
    this.show(this.frame.at);
  }

  /** @param {MouseEvent} event */
  clicked(event) {
    const zoom = around(event, "data-zoom")?.getAttribute("data-zoom");
    const pair = around(event, "data-pair")?.getAttribute("data-pair");
    const [kind, name] = around(event, "data-ref")?.getAttribute("data-ref")?.split(":") ?? [];
    if (zoom === "fit") this.graph.fit();
    else if (zoom) this.graph.zoom(Number(zoom));
    else if (pair)
      this.preview(pair === String(this.focus.whatIf) ? null : pair.split(",").map(Number));
    else if (kind === "vertex") this.follow(Number(name));
    else if (around(event, "data-act")?.getAttribute("data-act") === "realPair") this.preview(null);
  }

  /** @param {KeyboardEvent} event */
  moveInGrid(event) {
    const cell = around(event, "data-pair")?.getAttribute("data-pair");
    const move = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[
      event.key
    ];
    const { pass, replay } = this.frame;
    if (event.key === "Escape" && this.focus.whatIf) this.preview(null);
    if (!cell || !move) return;
    event.preventDefault();
    const pair = cell.split(",").map((value, axis) => Number(value) + move[axis]);
    if (!replay.kind.whatIf?.has(pass, pair)) return;
    this.preview(pair);
    find(this.root, `[data-pair="${pair}"]`).focus();
  }

  /**
   * @param {Position} at
   * @param {boolean} [hurrying] edges go by too fast to read about, so the sentence holds still
   */
  show(at, hurrying = this.hurrying) {
    const before = this.frame;
    if (at.pass !== before.at.pass || (compare(at, before.at) !== 0 && at.step > this.run.m)) {
      this.focus = { ...this.focus, whatIf: null };
    }
    const frame = frameAt(this.run, at, this.focus);
    this.frame = frame;
    this.hurrying = hurrying;
    const shown = presentationOf(frame);
    const samePass = at.pass === before.at.pass;
    const near =
      samePass && Math.abs(at.step - before.at.step) <= 1 && !hurrying && !prefersStillness();
    const panel = find(this.root, ".panel");
    const drawPanel = () =>
      patch(panel, h(".content", { key: `${at.pass} ${shown.short}` }, shown.panel(frame)));
    const moves = frame.moment !== before.moment || frame.focus.whatIf !== before.focus.whatIf;
    if (near && moves && this.travelTime) withTravel(panel, this.travelTime, drawPanel);
    else if (!hurrying || !samePass || this.isPanelDue()) drawPanel();

    patch(find(this.root, ".memory header"), [
      h("h2", null, shown.title(frame.pass)),
      h(
        "span.note",
        { "data-ref": "symbol:word" },
        `in memory: ${num(sum(Object.values(frame.pass.words)))} words`,
      ),
    ]);
    patch(find(this.root, ".timeline"), timeline(frame, this.flag));
    patch(find(this.root, ".tape"), tape(frame, !hurrying));
    const told =
      hurrying && frame.edge ? frameAt(this.run, { pass: at.pass, step: 0 }, this.focus) : frame;
    patch(find(this.root, ".sentence"), h("span", null, sentenceOf(told)));
    if (!hurrying || !samePass) this.drawDetails();
    this.drawGraph();
    Object.assign(this.root.dataset, {
      pass: at.pass + 1,
      step: at.step,
      moment: frame.moment?.name ?? "",
    });
  }

  /** Nobody reads numbers that change every frame, and a large panel is costly to paint. */
  isPanelDue() {
    const now = performance.now();
    if (now - this.panelTime < PANEL_INTERVAL) return false;
    this.panelTime = now;
    return true;
  }

  drawGraph() {
    const hovered = this.hover.draw(this.frame);
    this.graph.draw(this.frame, hovered.length > 0 ? hovered : this.marked, this.hurrying);
  }

  drawDetails() {
    const { details, frame } = this;
    if (!details) return;
    patch(find(details, ".pseudocode"), pseudocode(frame));
    patch(find(details, ".inspector"), inspector(frame));
    patch(find(details, ".usage"), [memoryMeter(frame), uncoloredChart(frame)]);
    if (details.querySelector(".symbols[open]")) patch(find(details, "dl"), symbols(frame));
    Object.assign(find(details, "select"), { value: frame.focus.followed });
  }

  destroy() {
    this.graph.destroy();
  }
}
