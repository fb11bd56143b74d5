/** The exam has no figure but its score card. The summary lists the ten questions. */
import { h } from "../../dom.js";
import { moveFor, picks } from "../moves.js";
import { caption, control, row } from "../parts/controls.js";

/** @import { Exam, Figure, Scene } from "../types.js" */

const SIGNS = { right: "✓", wrong: "✕", open: "" };

/** @param {Exam} exam */
function scoreOf({ questions }) {
  const answered = questions.filter(({ status }) => status !== "open").length;
  const right = questions.filter(({ status }) => status === "right").length;
  return { answered, words: `${right} of ${answered} right at the first attempt` };
}

/** @type {Scene} */
function scoreCard(play) {
  const exam = play.exam();
  const { answered, words } = scoreOf(exam);
  // A question's chapter would be a hint, so it is named only afterwards.
  const rows = exam.questions.map(({ chapter, number, status, isCurrent }, index) =>
    h(
      "li",
      { class: status, "aria-current": isCurrent && "step" },
      h("b", { class: status === "right" ? "passed" : "failed" }, SIGNS[status]),
      h("span", null, `${status === "wrong" ? "Q" : "Question "}${index + 1}`),
      status === "wrong" &&
        h(
          "button.small",
          { type: "button", "data-go": `${chapter}/`, "data-detour": true },
          `Revisit ch. ${number}`,
        ),
    ),
  );
  const score = answered ? words : `${rows.length} questions. Pen and paper help.`;
  return { picture: [caption(h("b", null, score)), h("ul.score", null, rows)] };
}

/** @type {Scene} */
function summary(play) {
  const [exam, moves] = [play.exam(), play.moves];
  const { points, questions } = exam;
  const { answered, words } = scoreOf(exam);
  const open = questions.length - answered;
  const score = answered
    ? `You had ${words}${open ? `, and left ${open} unanswered` : ""}.`
    : "You have not answered its questions yet.";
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
    values: { score: h("b", null, score) },
    next: moveFor(
      "open",
      points.findIndex((_, i) => !opened.includes(i)),
    ),
  };
}

/** @type {Figure} */
export const RECAP = { otherwise: scoreCard, summary };
