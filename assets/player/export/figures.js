/** The Export menu's figures, slides and worksheet, all made in the browser. */
import { putPixels } from "../big/dots.js";
import { figure, SLIDE, slideSteps } from "../figures/slide.js";
import { whyNoWorksheet, worksheet } from "../figures/worksheet.js";
import { saveFile } from "./file.js";

/** @import { Part, Subject } from "../figures/slide.js" */
/** @import { Position } from "../types.js" */

/** @type {Subject["pngOf"]} */
export function pngOf(pixels) {
  return putPixels(document.createElement("canvas"), pixels).toDataURL();
}

/**
 * @param {Subject} subject
 * @param {Position} at
 * @param {Part} part
 */
export function saveFigure(subject, at, part) {
  const file = new Blob([figure(subject, at, part)], { type: "image/svg+xml" });
  saveFile(`pass-${at.pass + 1}-step-${at.step}-${part}.svg`, file);
}

/**
 * @param {Subject} subject
 * @param {boolean} isKey
 * @returns {string} why there is no worksheet, or ""
 */
export function saveWorksheet(subject, isKey) {
  const refusal = whyNoWorksheet(subject.run);
  const name = `worksheet${isKey ? "-key" : ""}.html`;
  if (!refusal) saveFile(name, new Blob([worksheet(subject, isKey)], { type: "text/html" }));
  return refusal;
}

/**
 * Without a server to convert them, the slides go to the browser's print dialog, which saves PDF.
 * @param {Subject} subject
 */
export function printSlides(subject) {
  const [width, height] = [SLIDE.width, SLIDE.height].map((side) => `${side}pt`);
  const sheets = Object.assign(document.createElement("div"), {
    className: "sheets",
    hidden: true,
  });
  const style = document.createElement("style");
  style.textContent = `${printStyles}@page { size: ${width} ${height} }`;
  const parser = new DOMParser();
  const pages = slideSteps(subject.run).map(
    (at) => parser.parseFromString(figure(subject, at, "slide"), "image/svg+xml").documentElement,
  );
  sheets.append(style, ...pages);
  document.querySelector("body > .sheets")?.remove();
  document.body.append(sheets);
  addEventListener("afterprint", () => sheets.remove(), { once: true });
  print();
}
