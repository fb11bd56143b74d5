/** The exam has no figure but its score card. The summary lists the ten questions. */
import { h } from "../../dom.js";
import { moveFor, picks } from "../moves.js";
import { caption, control, row } from "../parts/controls.js";

/** @import { Figure, Scene } from "../types.js" */

const SIGNS = { right: "✓", wrong: "✕", open: "" };

/** @type {Scene} */
function scoreCard({ exam: { questions } }) {
  const answered = questions.filter(({ status }) => status !== "open");
  const right = answered.filter(({ status }) => status === "right").length;
  // A question's chapter would be a hint, so it is named only afterwards.
  const rows = questions.map(({ chapter, title, status, isCurrent }, index) =>
    h(
      "li",
      { class: status, "aria-current": isCurrent && "step" },
      h("b", { class: status === "right" ? "passed" : "failed" }, SIGNS[status]),
      h("span", null, status === "open" ? `Question ${index + 1}` : `Q${index + 1} · ${title}`),
      status === "wrong" &&
        h("button.small", { type: "button", "data-go": `${chapter}/` }, "Revisit"),
    ),
  );
  const score = answered.length
    ? `${right} of ${answered.length} right at the first attempt`
    : `${questions.length} questions. Pen and paper help.`;
  return { picture: [caption(h("b", null, score)), h("ul.score", null, rows)] };
}

/** @type {Scene} */
function summary({ exam: { points }, moves }) {
  const opened = picks(moves, "open");
  const rows = points.map(({ question }, i) =>
    control(
      ".point",
      `open:${i}`,
      { "aria-pressed": String(opened.at(-1) === i), class: opened.includes(i) && "opened" },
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

/** @type {Figure} */
export const RECAP = { otherwise: scoreCard, summary };
