/** Explore's first screen, in the app and on the static site. It holds the question and draws it. */
import { around, h, patch } from "../dom.js";
import { saveChart } from "../export/chart.js";
import { num } from "../numbers.js";
import { answer } from "./answer.js";
import { controls } from "./controls.js";
import { curveChart, curveFrame, legend } from "./curves.js";
import { LEAST_DEGREE, MOST_DEGREE, questionIn, takesDegree, USUAL } from "./question.js";
import { scale } from "./scale.js";
import { Study } from "./study.js";
import { why } from "./why.js";

/** @import { Grid, Own, Question } from "./types.js" */

/** The gap between columns, and the widths under which three or two of them are stacked. */
const [GAP, THREE_COLUMNS, TWO_COLUMNS] = [20, 900, 760];

export class Explorer {
  /** @param {Grid} grid */
  constructor(grid) {
    this.grid = grid;
    this.question = USUAL;
    /** @type {Map<string, unknown>} */
    this.pieces = new Map();
    /** @type {Own | null} */
    this.own = null;
    this.complaint = "";
    /** Called when the visitor has changed the question. */
    this.onChange = () => {};
    this.size = { width: 0, height: 0 };

    const root = document.createElement("div");
    this.root = root;
    root.className = "detcolor explorer";
    root.addEventListener("input", (event) => this.slide(event));
    root.addEventListener("change", (event) => this.type(event));
    root.addEventListener("click", (event) => this.click(event));
    new ResizeObserver(() => {
      if (root.clientWidth !== this.size.width) requestAnimationFrame(() => this.draw());
    }).observe(root);
  }

  get study() {
    return new Study(this.question, this.grid, this.pieces, this.own);
  }

  /** @param {URLSearchParams} query */
  open(query) {
    Object.assign(this, questionIn(query, this.grid));
  }

  /** @param {Record<string, unknown>} pieces */
  receive(pieces) {
    for (const [name, piece] of Object.entries(pieces)) this.pieces.set(name, piece);
    this.draw();
  }

  /** @param {Partial<Question>} change */
  set(change) {
    this.question = { ...this.question, ...change };
    this.complaint = "";
    this.draw();
    this.onChange();
  }

  /** @param {Event} event */
  slide(event) {
    const input = around(event, "data-stops");
    if (!(input instanceof HTMLInputElement)) return;
    const { sets = "", stops = "" } = input.dataset;
    this.set({ [sets]: Number(stops.split(",")[input.valueAsNumber]) });
  }

  /** @param {Event} event */
  type(event) {
    const input = around(event, "inputmode");
    if (!(input instanceof HTMLInputElement)) return;
    const maxDegree = Number(input.value.replace(/[\s,]/g, ""));
    if (takesDegree(this.grid, maxDegree)) this.set({ maxDegree });
    else {
      this.complaint = `Δ must be a whole number from ${LEAST_DEGREE} to ${num(MOST_DEGREE)}.`;
      this.draw();
    }
    input.value = input.dataset.shows ?? "";
  }

  /** @param {MouseEvent} event */
  click(event) {
    const [save, choice, figure] = ["data-save", "data-choose", "data-kind"].map((attribute) =>
      around(event, attribute),
    );
    if (save) saveChart(save);
    else if (choice) this.set({ kind: choice.getAttribute("data-choose") ?? "" });
    else if (figure) this.chooseNearest(figure, event);
  }

  /**
   * A click on a chart chooses its graph, and the nearest point on its curves.
   * @param {Element} figure
   * @param {MouseEvent} event
   */
  chooseNearest(figure, { clientX, clientY }) {
    const { study } = this;
    const [chart, kind] = [
      curveFrame(study, this.curveSize),
      figure.getAttribute("data-kind") ?? "",
    ];
    const { x, y } = figure.querySelector("svg")?.getBoundingClientRect() ?? { x: 0, y: 0 };
    const points = study.bins.flatMap((bins) =>
      this.grid.etas.map((eta) => {
        const rate = study.predicted({ kind, bins, eta })?.rate ?? 0;
        return {
          bins,
          eta,
          far: Math.hypot(x + chart.x(eta) - clientX, y + chart.y(rate) - clientY),
        };
      }),
    );
    const { bins, eta, far } = points.reduce((best, one) => (one.far < best.far ? one : best));
    this.set({ ...(study.own ? {} : { kind }), ...(far < 30 ? { bins, eta } : {}) });
  }

  /** @param {number} count */
  columnWidth(count) {
    const { width } = this.size;
    const columns = width < (count === 3 ? THREE_COLUMNS : TWO_COLUMNS) ? 1 : count;
    return Math.floor((width - GAP * (columns - 1)) / columns);
  }

  /** The curves take the height that the controls and the answer leave on the first screen. */
  get curveSize() {
    const width = this.columnWidth(this.study.kinds.length) - 14;
    return { width, height: Math.max(250, Math.min(this.size.height - 445, 0.9 * width, 520)) };
  }

  draw() {
    const { root, study } = this;
    this.size = { width: root.clientWidth, height: innerHeight };
    if (!this.size.width) return;
    const chart = curveFrame(study, this.curveSize);
    const hasGraph = this.question.kind !== "own" || study.own;
    patch(root, [
      h("p.complaint", { role: "alert" }, this.complaint),
      controls(study),
      hasGraph && [
        h(
          ".curves",
          null,
          study.kinds.map((kind) => curveChart(study, chart, kind)),
        ),
        legend(study),
        answer(study),
        why(study, this.columnWidth(2)),
        scale(study, this.columnWidth(2)),
      ],
    ]);
    // An input that was used ignores its attribute. One that is being typed in is left alone.
    for (const input of root.querySelectorAll("input"))
      if (input.type === "range" || !input.matches(":focus"))
        input.value = input.dataset.shows ?? "";
  }
}
