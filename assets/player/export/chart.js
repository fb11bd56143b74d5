/** Saves a chart of the page as an SVG file that stands alone. */
import { h, patch } from "../dom.js";
import { saveFile } from "./file.js";

const [LINE_HEIGHT, LETTER_WIDTH] = [15, 5.9];

/**
 * Save the chart beside this button, in dark ink on white. `data-save` is the file's name.
 * The chart's `aria-label` is printed under it, since its legend is part of the page.
 * @param {Element} button
 */
export function saveChart(button) {
  const copy = button.parentElement?.querySelector("svg")?.cloneNode(true);
  if (!(copy instanceof SVGSVGElement)) return;
  const { width, height } = copy.viewBox.baseVal;
  const perLine = new RegExp(`\\S.{0,${Math.floor(width / LETTER_WIDTH)}}(?= |$)`, "g");
  const lines = copy.getAttribute("aria-label")?.match(perLine) ?? [];
  const whole = height + LINE_HEIGHT * (lines.length + 1);
  const caption = lines.map((line, index) => {
    const place = { x: 2, y: height + LINE_HEIGHT * (index + 1.3), "font-size": 11.5 };
    return h("text", { ...place, fill: "currentColor" }, line);
  });
  const sheet = document.createElement("div");
  patch(sheet, [h("rect", { width, height: whole, fill: "white" }), caption]);
  copy.prepend(...sheet.children);
  const look = { color: "#1b2030", "font-family": "Arial, Helvetica, sans-serif" };
  for (const [name, value] of Object.entries({
    height: whole,
    viewBox: `0 0 ${width} ${whole}`,
    ...look,
  }))
    copy.setAttribute(name, String(value));
  const text = new XMLSerializer().serializeToString(copy);
  saveFile(`${button.getAttribute("data-save")}.svg`, new Blob([text], { type: "image/svg+xml" }));
}
