/**
 * The frame and the marks of Explore's charts. They are SVG with no style sheet, in the color of
 * the text around them, so a chart can be saved just as it is shown.
 */
import { h } from "../dom.js";

/** @import { Attributes, Content } from "../dom.js" */

/**
 * @typedef {object} Axis
 * @property {string} name
 * @property {number} from
 * @property {number} to
 * @property {number[]} ticks
 * @property {(value: number) => string} label
 * @property {boolean} [log]
 */

/** After Okabe and Ito's palette, which stays distinct under color blindness. */
const COLORS = [
  "#2b86c9",
  "#dd9500",
  "#009e73",
  "#d55e00",
  "#c86fa2",
  "#7f7fe0",
  "#9c9000",
  "#888",
];
export const DANGER = "#dc4560";
export const QUIET = "#939db3";
export const DASHED = "7 4";
const MARGIN = { top: 30, left: 50, bottom: 44 };

/** @param {number} bins */
export function colorOf(bins) {
  return COLORS[Math.log2(bins) - 1];
}

export class Chart {
  /**
   * @param {{width: number, height: number, right?: number}} size `right` is room for labels
   * @param {Axis} across
   * @param {Axis} up
   */
  constructor({ width, height, right = 14 }, across, up) {
    this.width = width;
    this.height = height;
    this.across = across;
    this.up = up;
    this.box = { ...MARGIN, right: width - right, bottom: height - MARGIN.bottom };
  }

  /** @param {number} value */
  x(value) {
    return placeOn(this.across, value, this.box.left, this.box.right);
  }

  /** @param {number} value */
  y(value) {
    return placeOn(this.up, value, this.box.bottom, this.box.top);
  }

  /**
   * @param {number[][]} points in the units of the axes
   * @param {Attributes} look
   */
  line(points, look) {
    const d = points.map(([x, y], i) => `${i ? "L" : "M"}${this.x(x)} ${this.y(y)}`).join("");
    return points.length > 1 && h("path", { d, fill: "none", "stroke-linejoin": "round", ...look });
  }

  /**
   * Labels at the right edge, each as near to its height as the others leave room for.
   * @param {{at: number, text: string, color: string, isChosen: boolean}[]} labels
   */
  endLabels(labels) {
    let free = this.box.bottom + 14;
    return [...labels]
      .sort((a, b) => a.at - b.at)
      .map(({ at, text, color, isChosen }) => {
        free = Math.min(this.y(at), free - 14);
        const x = this.box.right + 4;
        return [
          h("rect", { x, y: free - 5, width: 4, height: 10, fill: color }),
          label(x + 7, free + 4, text, { "font-weight": isChosen ? 700 : null }),
        ];
      });
  }

  /**
   * The whole chart, with a button that saves it.
   * @param {{title: string, aside?: string, file: string, legend: string}} words
   *   `legend` is read out for the chart, and is printed under a saved copy
   * @param {Content} marks
   * @param {Attributes} [attributes] of the figure
   */
  figure({ title, aside = "", file, legend }, marks, attributes = {}) {
    const { box, across, up, width, height } = this;
    const size = { width, height, viewBox: `0 0 ${width} ${height}` };
    const [middle, end] = [{ "text-anchor": "middle" }, { "text-anchor": "end" }];
    const name = `${title}, by ${across.name.replace(/^[A-Z]/, (first) => first.toLowerCase())}`;
    const upright = `translate(11 ${(box.top + box.bottom) / 2}) rotate(-90)`;
    return h(
      "figure.chart",
      attributes,
      h(
        "svg",
        { ...size, role: "img", "aria-label": `${title}. ${legend}`, "font-size": 12.5 },
        h(
          "text",
          { x: 2, y: 15, fill: "currentColor" },
          h("tspan", { "font-size": 15, "font-weight": 700 }, title),
          h("tspan", { dx: 8 }, aside),
        ),
        up.ticks.map((tick) => [
          this.line(
            [
              [across.from, tick],
              [across.to, tick],
            ],
            { stroke: "#8884" },
          ),
          label(box.left - 5, this.y(tick) + 4, up.label(tick), end),
        ]),
        across.ticks.map((tick) =>
          label(this.x(tick), box.bottom + 17, across.label(tick), middle),
        ),
        label((box.left + box.right) / 2, height - 5, across.name, middle),
        label(0, 0, up.name, { ...middle, transform: upright }),
        marks,
      ),
      h(
        "button.save",
        { type: "button", "data-save": file, "aria-label": `Save as SVG: ${name}` },
        "SVG",
      ),
    );
  }
}

/**
 * @param {Axis} axis
 * @param {number} value
 * @param {number} start in pixels
 * @param {number} end
 */
function placeOn({ from, to, log }, value, start, end) {
  const share = log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
  return Math.round(10 * (start + share * (end - start))) / 10;
}

/**
 * @param {number} x
 * @param {number} y
 * @param {string} text
 * @param {Attributes} [look]
 */
export function label(x, y, text, look = {}) {
  return h("text", { x, y, fill: "currentColor", ...look }, text);
}

/**
 * The axis of the bad-vertex rate. It reaches 100% only when it must.
 * @param {number} highest
 * @returns {Axis}
 */
export function rateAxis(highest) {
  const to = highest > 0.8 ? 1 : 0.8;
  const ticks = [0, 0.2, 0.4, 0.6, 0.8, 1].filter((tick) => tick <= to);
  return { name: "Vertices that turn bad", from: 0, to, ticks, label: (tick) => `${100 * tick}%` };
}

/**
 * A curve of the formula. It is dashed, as everything calculated is.
 * @param {number} bins
 * @param {boolean} isChosen
 */
export function curveLook(bins, isChosen) {
  const weight = isChosen ? { "stroke-width": 3 } : { "stroke-width": 1.5, opacity: 0.75 };
  return { stroke: colorOf(bins), "stroke-dasharray": DASHED, ...weight, "data-bins": bins };
}

/**
 * A ring around the point that the controls choose.
 * @param {number} x
 * @param {number} y
 */
export function ring(x, y) {
  return h("circle", {
    cx: x,
    cy: y,
    r: 8,
    fill: "none",
    stroke: "currentColor",
    "stroke-width": 2,
  });
}
