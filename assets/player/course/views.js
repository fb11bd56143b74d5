/** Everything around the figure: the chapters, the text, a question, and the buttons. */
import { h, when } from "../dom.js";
import { REVEAL } from "./lesson.js";
import { AGAIN } from "./moves.js";
import { inline, prose } from "./prose.js";
import { linkerFor } from "./terms.js";

/** @import { Attributes, Content } from "../dom.js" */
/** @import { Lesson } from "./lesson.js" */
/** @import { Question, Shown, Status } from "./types.js" */

/** @type {Record<Status, string>} */
const STATUS = {
  right: "right at the first attempt",
  wrong: "wrong at the first attempt",
  open: "",
};

/**
 * A chapter has two marks: whether it is finished, and how the first attempt at its question went.
 * @param {Lesson} lesson
 * @param {string} chapter
 */
export function marksOf(lesson, chapter) {
  const [finished, status] = [lesson.isFinished(chapter), lesson.statusOf(chapter)];
  const words = [finished && "finished", STATUS[status]].filter(Boolean).join(", ");
  return { words, classes: when({ finished, [status]: true }) };
}

/**
 * A button stays focusable while it is off, so that the keyboard never loses its place.
 * @param {string} act
 * @param {Content} label
 * @param {Attributes} [more]
 */
export function button(act, label, { off, ...more } = {}) {
  const disabled = off ? "true" : null;
  return h(
    "button",
    { type: "button", "data-act": act, "aria-disabled": disabled, ...more },
    label,
  );
}

/**
 * @param {Lesson} lesson
 * @param {boolean} presenting
 */
export function header(lesson, presenting) {
  const { course, chapterIndex } = lesson;
  const pills = course.contents.map(({ key, title }, index) => {
    const marks = marksOf(lesson, key);
    const name = [`${index + 1}. ${title}`, marks.words].filter(Boolean).join(": ");
    const current = index === chapterIndex ? "step" : null;
    const names = { title: name, "aria-label": name, "aria-current": current };
    return h(
      "button",
      { type: "button", class: marks.classes, "data-go": `${key}/`, ...names },
      index + 1,
    );
  });
  return [
    h("h1", null, `${chapterIndex + 1}. ${course.contents[chapterIndex].title}`),
    h("nav.chapters", { "aria-label": "Chapters" }, pills),
    h(
      ".menus",
      null,
      button("contents", "Contents"),
      button("present", presenting ? "Leave" : "Present"),
    ),
  ];
}

/**
 * @param {Lesson} lesson
 * @param {Shown | null} shown
 */
export function stepText(lesson, shown) {
  const { step, progress, moves } = lesson;
  const title = h("h2", { tabindex: -1 }, step?.title ?? "One moment");
  if (!step || !shown) return [title, h("p", null, "This chapter’s runs are on their way.")];
  const { note, values } = shown;
  const { question } = step;
  const tried = [...(question ? progress.tried(question.id) : [])];
  if (moves.includes(REVEAL)) tried.push("right");
  const chosen = question?.options.find(({ key }) => key === tried.at(-1));
  const tone = chosen ? (chosen.key === "right" ? "done" : "wrong") : (note || "").split("-")[0];
  const after = lesson.outlineOf(lesson.chapterKey)[lesson.stepIndex + 1];
  const toAfter = { type: "button", "data-go": `${lesson.chapterKey}/${after?.key}` };
  const link = linkerFor(lesson);
  const text = prose(step.text, values, link);
  const said = prose(chosen ? [chosen.reply] : note ? step.notes[note] : [], values, link);
  return [
    title,
    h(".prose", { key: `text of ${lesson.id}` }, text),
    step.notes.deeper && button("deeper", "Go deeper", { class: "deeper" }),
    after?.isOptional && h("button.deeper", toAfter, "Go deeper: an extra step"),
    question && options(question, tried),
    h(".said", { key: "said", role: "status", "data-tone": said.length ? tone : null }, said),
  ];
}

/**
 * @param {Question} question
 * @param {string[]} tried
 */
function options({ id, options }, tried) {
  const buttons = options.map(({ key, text }) =>
    h(
      "button",
      {
        type: "button",
        "data-answer": key,
        "aria-pressed": String(tried.at(-1) === key),
        class: tried.includes(key) && (key === "right" ? "right" : "wrong"),
      },
      h("span", null, inline(text)),
    ),
  );
  return h(".options", { key: id, role: "group", "aria-label": "Answers" }, buttons);
}

/**
 * @param {Lesson} lesson
 * @param {Shown | null} shown
 */
export function tools(lesson, shown) {
  const { moves, detourFrom: from } = lesson;
  const number = from && lesson.numberOf(`${from.chapter}/${from.step}`);
  const back = from && button("return", `↩ Back to step ${number}`, { class: "primary" });
  if (lesson.step?.question || (!shown?.next && moves.length === 0)) return [back];
  const off = moves.length === 0;
  return [
    back,
    button("undo", "Undo", { off }),
    h(
      "button",
      { type: "button", "data-move": AGAIN, "aria-disabled": off && "true" },
      "Start again",
    ),
    button("show", "Show me", { off: !shown?.next }),
  ];
}

/**
 * @param {Lesson} lesson
 */
export function footer(lesson) {
  const { steps, step, chapterKey } = lesson;
  const dots = steps.map(({ key, title }, index) => {
    const outline = lesson.outlineOf(chapterKey)[index];
    const [done, optional] = [lesson.isDone(chapterKey, outline), outline.isOptional];
    const name = `Step ${index + 1}: ${title}${optional ? " (optional)" : ""}`;
    return h("button", {
      type: "button",
      class: when({ done, optional }),
      "data-go": `${chapterKey}/${key}`,
      title: name,
      "aria-label": name,
      "aria-current": key === step?.key ? "step" : null,
    });
  });
  return [
    button("back", "Back", { off: !lesson.neighbor(-1) }),
    h("nav.dots", { "aria-label": "Steps" }, dots),
    button("forward", "Continue", {
      class: when({ primary: !lesson.nextMove }),
      off: !lesson.neighbor(1),
    }),
  ];
}
