/** A bar chart that stays readable with a thousand values, by showing one of each group. */
import { h, when } from "../dom.js";
import { widest } from "../names.js";
import { num, range } from "../numbers.js";

const MOST_BARS = 100;
const MOST_LABELS = 32;

/**
 * @typedef {object} Chart
 * @property {number[]} values
 * @property {number} top the value at full height; taller bars are cut, with a mark
 * @property {number} [base] a part that all bars share
 * @property {"lowest" | "highest"} keep which value stands for a group
 * @property {(index: number) => string} ref
 * @property {(index: number) => string} label
 * @property {(index: number) => boolean} isActive
 * @property {(index: number) => boolean} isChosen
 * @property {{value: number, label: string} | null} line
 */

/** @param {Chart} chart */
export function bars(chart) {
  const { values, top, base = 0, line } = chart;
  const size = Math.ceil(values.length / MOST_BARS) || 1;
  const sign = chart.keep === "highest" ? 1 : -1;
  const groups = range(Math.ceil(values.length / size)).map((group) =>
    range(Math.min(size, values.length - group * size)).map((i) => group * size + i),
  );
  const roomy = values.length <= MOST_LABELS;
  const every = roomy ? 1 : Math.ceil(groups.length / 8);
  // A label has the room of `every` bars, so a last stretch that is shorter gets none.
  const labels = range(Math.floor(groups.length / every)).map((i) =>
    chart.label(groups[i * every][0]),
  );
  const crowded = values.length > 16;
  const width = widest(labels);
  // The width in em that the labels need side by side, at the size of type that panels.css gives them.
  const need = (groups.length / every) * ((crowded ? 0.78 : 0.88) * width + 0.2);
  const style = `--need:${Math.max(16, need).toFixed(1)};--label:${width.toFixed(1)}em;--labels:${labels.length}`;
  /** @param {number} value */
  const height = (value) => `${((100 * Math.min(value, top)) / (top || 1)).toFixed(1)}%`;
  const columns = groups.map((group, place) => {
    const index = group.reduce((best, i) => (sign * (values[i] - values[best]) > 0 ? i : best));
    const value = base + values[index];
    const label = labels[place / every];
    const state = {
      active: group.some(chart.isActive),
      chosen: chart.isChosen(index),
      cut: value > top,
    };
    return h(
      ".column",
      { class: when(state), "data-ref": chart.ref(index) },
      h(
        ".bar",
        { style: `height:${height(value)}` },
        roomy && h("span.value", null, num(Math.round(value * 10) / 10)),
      ),
      label !== undefined && h(".tick", null, label),
    );
  });
  return [
    h(
      ".labelled-bars",
      { style },
      h(
        ".bars",
        { class: when({ dense: !roomy, crowded }) },
        columns,
        base > 0 && h(".base", { key: "base", style: `height:${height(base)}` }),
        line && h(".rule", { key: "rule", style: `bottom:${height(line.value)}` }),
        line && h("span.key", { key: "key" }, line.label),
      ),
    ),
    size > 1 && h("p.note", null, `Each bar is the ${chart.keep} of ${size} in a row.`),
  ];
}
