/** The view of a small run: the drawing of the graph, the stream's tape, and the pass's memory. */
import { around, find, h, patch, withTravel } from "../dom.js";
import { presentationOf } from "../kinds/index.js";
import { counted, num, sum } from "../numbers.js";
import { byHandNote } from "./chooser.js";
import { sampleNote } from "./edges.js";
import { GraphView } from "./graph.js";
import { tape } from "./tape.js";

/** @import { Frame, Payload, Run } from "../types.js" */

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

/**
 * A tiny run's panel has large type. Where it holds a lot, the type shrinks until all of it shows.
 * @param {HTMLElement} panel
 */
function shrinkToFit(panel) {
  const content = find(panel, ".content");
  for (const share of [1, 0.92, 0.85, 0.78, 0.72, 0.66]) {
    panel.style.setProperty("--fit", String(share));
    if (content.scrollHeight <= content.clientHeight + 1) return;
  }
}

/** @param {Run} run */
export function edgeByEdgeSkeleton(run) {
  return [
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
  ];
}

export class EdgeByEdge {
  /**
   * @param {HTMLElement} root which holds the skeleton
   * @param {Run} run
   * @param {NonNullable<Payload["nodes"]>} nodes
   * @param {ConstructorParameters<typeof GraphView>[3]} on
   */
  constructor(root, run, nodes, on) {
    this.root = root;
    this.graph = new GraphView(find(root, ".graph"), run, nodes, on);
    /** @type {Frame | null} */
    this.frame = null;
    this.panelTime = 0;
    find(root, ".zoom").addEventListener("click", (event) => {
      const zoom = around(event, "data-zoom")?.getAttribute("data-zoom");
      if (zoom === "fit") this.graph.fit();
      else if (zoom) this.graph.zoom(Number(zoom));
    });
  }

  /**
   * Everything but the graph, which is drawn once it is known what is hovered.
   * @param {Frame} frame
   * @param {boolean} hurrying
   * @param {number} milliseconds that tokens may take to travel; 0 for none
   */
  draw(frame, hurrying, milliseconds) {
    const before = this.frame;
    const { at } = frame;
    this.frame = frame;
    const shown = presentationOf(frame);
    const samePass = at.pass === before?.at.pass;
    const near = samePass && Math.abs(at.step - before.at.step) <= 1 && !hurrying;
    const panel = find(this.root, ".panel");
    const drawPanel = () => {
      patch(panel, h(".content", { key: `${at.pass} ${shown.short}` }, shown.panel(frame)));
      if (frame.run.isTiny) shrinkToFit(panel);
    };
    const moves = frame.moment !== before?.moment || frame.focus.whatIf !== before?.focus.whatIf;
    if (near && moves && milliseconds) withTravel(panel, milliseconds, drawPanel);
    else if (!hurrying || !samePass || this.isPanelDue()) drawPanel();

    patch(find(this.root, ".memory header"), [
      h("h2", null, shown.title(frame.pass)),
      byHandNote(frame) ??
        h(
          "span.note",
          { "data-ref": "symbol:word" },
          `in memory: ${num(sum(Object.values(frame.pass.words)))} words`,
        ),
    ]);
    patch(find(this.root, ".tape"), tape(frame, !hurrying));
  }

  /** Nobody reads numbers that change every frame, and a large panel is costly to paint. */
  isPanelDue() {
    const now = performance.now();
    if (now - this.panelTime < PANEL_INTERVAL) return false;
    this.panelTime = now;
    return true;
  }
}
