/** The exam has no figure but its score card. The summary lists the ten questions. */
import { h } from "../../dom.js";
import { moveFor, picks } from "../moves.js";
import { caption, control, row } from "../parts/controls.js";

/** @import { Figure, Scene } from "../types.js" */

const SIGNS = { right: "✓", wrong: "✕", open: "" };

/** @type {Scene} */
function scoreCard({ points }) {
  const answered = points.filter(({ status }) => status !== "open");
  const right = answered.filter(({ status }) => status === "right").length;
  const rows = points
    .toSorted((a, b) => a.number - b.number)
    .map(({ key, title, number, status }) =>
      h(
        "li",
        { class: status },
        h("b", { class: status === "right" ? "passed" : "failed" }, SIGNS[status]),
        h("span", null, `${number}. ${status === "open" ? "…" : title}`),
        status === "wrong" &&
          h("button.small", { type: "button", "data-go": `${key}/` }, "Revisit"),
      ),
    );
  const score = answered.length
    ? `${right} of ${answered.length} right at the first attempt`
    : `${points.length} questions. Pen and paper help.`;
  return { picture: [caption(h("b", null, score)), h("ul.score", null, rows)] };
}

/** @type {Scene} */
function summary({ points, moves }) {
  const opened = picks(moves, "open");
  const rows = points.map(({ question, status }, i) =>
    control(
      ".point",
      `open:${i}`,
      { "aria-pressed": String(opened.at(-1) === i), class: opened.includes(i) && "opened" },
      h("b", { class: status === "right" ? "passed" : "failed" }, SIGNS[status]),
      h("span", null, question),
    ),
  );
  return {
    picture: [
      h(".points", null, rows),
      row(h("button.action", { type: "button", "data-act": "print" }, "Print the summary")),
    ],
    note: points[opened.at(-1) ?? -1]?.key,
    next: moveFor(
      "open",
      points.findIndex((_, i) => !opened.includes(i)),
    ),
  };
}

const QUESTIONS = [
  "streaming",
  "hashing",
  "expectations",
  "free-colors",
  "splitting",
  "bad-vertices",
  "frequent-colors",
  "hash-families",
  "whole-algorithm",
  "square-root",
];

/** @type {Figure} */
export const RECAP = { ...Object.fromEntries(QUESTIONS.map((key) => [key, scoreCard])), summary };
