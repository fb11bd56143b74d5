/** One run on screen, in either view. It draws the position it is given, and does not move it. */
import { followable, shotAt } from "../big/shot.js";
import { BigPicture } from "../big/view.js";
import { around, find, h, patch, prefersStillness } from "../dom.js";
import { sentenceOf } from "../kinds/index.js";
import { frameAt } from "../replay/frame.js";
import { compare } from "../replay/positions.js";
import { explain } from "../story/explain.js";
import { viewSwitch } from "./controls.js";
import { detailsSkeleton, drawDetails } from "./details.js";
import { EdgeByEdge, edgeByEdgeSkeleton } from "./edge_by_edge.js";
import { focusedIn, restoreFocus } from "./focus.js";
import { Hover } from "./hover.js";
import { timeline } from "./timeline.js";

/** @import { Content } from "../dom.js" */
/** @import { Focus, Frame, Payload, Position, Run, Track, View } from "../types.js" */

/** The matrix's dots have further to go than the tokens of a panel. */
const GLIDE = 1.5;

export class Screen {
  /**
   * @param {HTMLElement} root
   * @param {Run | Track} run
   * @param {Payload["nodes"]} nodes
   * @param {{controls?: Content, details?: boolean, onFollow: (vertex: number) => void}} options
   *   with `details`, a small run also gets the switch between its views
   */
  constructor(root, run, nodes, { controls, details, onFollow }) {
    this.root = root;
    this.run = run;
    this.follow = onFollow;
    /** The run, if it can be shown edge by edge. */
    this.small = "trace" in run ? run : null;
    /** @type {View} */
    this.view = this.small ? "graph" : "matrix";
    /** @type {Position | undefined} a place to flag on the timeline */
    this.flag = undefined;
    /** @type {Focus} */
    this.focus = { followed: run.instructive, whatIf: null };
    this.shot = shotAt(run, { pass: 0, step: 0 }, run.instructive);
    /** @type {Frame | null} */
    this.frame = null;
    this.hurrying = false;
    /** @type {number[]} vertices to light up while nothing is hovered */
    this.marked = [];
    this.travelTime = 900;
    root.classList.toggle("tiny", !!this.small?.isTiny);
    patch(root, [
      h(
        ".stage",
        null,
        h(".timeline"),
        this.small && [details && viewSwitch(), edgeByEdgeSkeleton(this.small)],
        h(".big"),
        h("p.sentence"),
        controls,
      ),
      details && h(".details", null, detailsSkeleton(run)),
      h(".tip", { role: "tooltip", "aria-live": "polite", hidden: true }),
    ]);
    this.details = details ? find(root, ".details") : null;
    this.hover = new Hover(root, () => this.drawHover());
    /** @type {BigPicture | null} made when it is first shown */
    this.big = null;
    /** @type {EdgeByEdge | null | undefined} */
    this.edgeByEdge =
      this.small &&
      nodes &&
      new EdgeByEdge(root, this.small, nodes, {
        pick: (vertex) => this.follow(vertex),
        hover: (vertex, x, y) =>
          this.hover.show(vertex === null ? null : `vertex:${vertex}`, x, y + 14),
      });
    root.addEventListener("click", (event) => this.clicked(event));
    root.addEventListener("keydown", (event) => this.moveInGrid(event));
    this.details?.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLSelectElement) this.follow(Number(target.value));
      else this.drawDetails();
    });
    this.details?.addEventListener("toggle", () => this.drawDetails(), true);
  }

  /** The canvas of the view on display. */
  get painter() {
    return this.view === "graph" ? this.edgeByEdge?.graph : this.big;
  }

  /** @param {number} vertex */
  canFollow(vertex) {
    return followable(this.run.picture).has(vertex);
  }

  /** @param {number[] | null} pair */
  preview(pair) {
    const isReal = pair && this.frame?.replay.kind.whatIf?.isReal(this.frame, pair);
    this.focus = { ...this.focus, whatIf: isReal ? null : pair };
    this.show(this.shot.at);
  }

  /** @param {MouseEvent} event */
  clicked(event) {
    const pair = around(event, "data-pair")?.getAttribute("data-pair");
    const [kind, name] = around(event, "data-ref")?.getAttribute("data-ref")?.split(":") ?? [];
    if (pair) this.preview(pair === String(this.focus.whatIf) ? null : pair.split(",").map(Number));
    else if (kind === "vertex") this.follow(Number(name));
    else if (around(event, "data-act")?.getAttribute("data-act") === "realPair") this.preview(null);
  }

  /** @param {KeyboardEvent} event */
  moveInGrid(event) {
    const cell = around(event, "data-pair")?.getAttribute("data-pair");
    const move = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[
      event.key
    ];
    if (event.key === "Escape" && this.focus.whatIf) this.preview(null);
    if (!cell || !move || !this.frame) return;
    event.preventDefault();
    const pair = cell.split(",").map((value, axis) => Number(value) + move[axis]);
    if (!this.frame.replay.kind.whatIf?.has(this.frame.pass, pair)) return;
    this.preview(pair);
    find(this.root, `[data-pair="${pair}"]`).focus();
  }

  /**
   * @param {Position} at
   * @param {boolean} [hurrying] edges go by too fast to read about, so the sentence holds still
   */
  show(at, hurrying = this.hurrying) {
    const { root, run, small, view } = this;
    const focused = focusedIn(root);
    const before = this.shot.at;
    const samePass = at.pass === before.pass;
    const sameView = view === root.dataset.view;
    if (!samePass || !sameView || (compare(at, before) !== 0 && at.step > run.m)) {
      this.focus = { ...this.focus, whatIf: null };
    }
    this.focus = { ...this.focus, view };
    this.hurrying = hurrying;
    this.shot = shotAt(run, at, this.focus.followed);
    this.frame = small && frameAt(small, at, this.focus);
    const { shot, frame } = this;
    Object.assign(root.dataset, {
      view,
      pass: at.pass + 1,
      step: at.step,
      moment: shot.moment?.name ?? "",
    });

    const travel = sameView && !prefersStillness() ? this.travelTime : 0;
    if (view === "graph" && frame) this.edgeByEdge?.draw(frame, hurrying, travel);
    else {
      this.big ??= new BigPicture(find(root, ".big"), shot, (vertex) => this.follow(vertex));
      this.big.draw(shot, Math.abs(at.pass - before.pass) <= 1 ? GLIDE * travel : 0, hurrying);
    }
    patch(find(root, ".timeline"), timeline(run, at, this.flag));
    const told =
      small && hurrying && frame?.edge ? frameAt(small, { ...at, step: 0 }, this.focus) : frame;
    patch(find(root, ".sentence"), h("span", null, sentenceOf(shot, told)));
    if (!hurrying || !samePass) this.drawDetails();
    this.drawHover();
    restoreFocus(root, focused);
  }

  drawHover() {
    const { frame, shot } = this;
    const hovered = this.hover.draw(shot.at.pass, (ref) => explain(frame ?? shot, ref));
    if (this.view !== "graph" || !frame) return;
    this.edgeByEdge?.graph.draw(frame, hovered.length > 0 ? hovered : this.marked, this.hurrying);
  }

  drawDetails() {
    if (this.details) drawDetails(this.details, this.shot, this.frame);
  }

  destroy() {
    this.edgeByEdge?.graph.destroy();
    this.big?.destroy();
  }
}
