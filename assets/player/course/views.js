/** Everything around the figure: the chapters, the text, a question, and the buttons. */
import { h, when } from "../dom.js";
import { AGAIN } from "./moves.js";
import { inline, prose } from "./prose.js";

/** @import { Attributes, Content } from "../dom.js" */
/** @import { Lesson } from "./lesson.js" */
/** @import { Progress } from "./progress.js" */
/** @import { Question, Shown, Status } from "./types.js" */

/** @type {Record<Status, string>} */
const STATUS = { right: "right at the first attempt", wrong: "worth another look", open: "" };

/**
 * A button stays focusable while it is off, so that the keyboard never loses its place.
 * @param {string} act
 * @param {Content} label
 * @param {Attributes} [more]
 */
function button(act, label, { off, ...more } = {}) {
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
    const status = lesson.statusOf(key);
    const name = [`${index + 1}. ${title}`, STATUS[status]].filter(Boolean).join(": ");
    const current = index === chapterIndex ? "step" : null;
    const names = { title: name, "aria-label": name, "aria-current": current };
    return h(
      "button",
      { type: "button", class: status, "data-go": `${key}/`, ...names },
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
export function stepText({ step, progress }, shown) {
  const title = h("h2", { tabindex: -1 }, step?.title ?? "One moment");
  if (!step || !shown) return [title, h("p", null, "This chapter’s runs are on their way.")];
  const { note, values } = shown;
  const { question } = step;
  const chosen = question?.options.find(({ key }) => key === progress.tried(question.id).at(-1));
  const tone = chosen ? (chosen.key === "right" ? "done" : "wrong") : (note || "").split("-")[0];
  const said = chosen ? prose([chosen.reply]) : note && prose(step.notes[note], values);
  return [
    title,
    h(".prose", null, prose(step.text, values)),
    question && options(question, progress),
    h(".said", { key: "said", role: "status", "data-tone": said ? tone : null }, said),
  ];
}

/**
 * @param {Question} question
 * @param {Progress} progress
 */
function options({ id, options }, progress) {
  const tried = progress.tried(id);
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
export function tools({ moves }, shown) {
  if (!shown?.next && moves.length === 0) return [];
  const off = moves.length === 0;
  return [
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
 * @param {Shown | null} shown
 */
export function footer(lesson, shown) {
  const { steps, step, chapterKey, progress } = lesson;
  const dots = steps.map(({ key, title, question }, index) => {
    const done = question
      ? progress.tried(question.id).length > 0
      : progress.stored.done.includes(`${chapterKey}/${key}`);
    const name = `Step ${index + 1}: ${title}`;
    return h("button", {
      type: "button",
      class: when({ done }),
      "data-go": `${chapterKey}/${key}`,
      title: name,
      "aria-label": name,
      "aria-current": key === step?.key ? "step" : null,
    });
  });
  const isOpen = step?.question ? !progress.tried(step.question.id).includes("right") : shown?.next;
  return [
    button("back", "Back", { off: !lesson.neighbor(-1) }),
    h("nav.dots", { "aria-label": "Steps" }, dots),
    button("forward", "Continue", { class: when({ primary: !isOpen }), off: !lesson.neighbor(1) }),
  ];
}

/**
 * @param {Lesson} lesson
 * @param {number} lastSeed
 */
export function contents(lesson, lastSeed) {
  const { course, progress } = lesson;
  const rows = course.contents.map(({ key, title }) => {
    const status = lesson.statusOf(key);
    const link = h("button", { type: "button", "data-go": `${key}/` }, title);
    return h("li", null, link, h("span.note", { class: status }, STATUS[status]));
  });
  const seed = { type: "number", min: 1, max: lastSeed, required: true, value: course.seed };
  return [
    h("h2", null, "Contents"),
    h("ol", null, rows),
    h(
      "form",
      null,
      h("label", null, "Seed ", h("input", seed)),
      h("button", { type: "submit" }, "Use it"),
      h("span.note", null, "Each seed gives other small graphs and exam numbers."),
    ),
    h(
      "p.note",
      null,
      progress.trouble
        ? `Progress is not saved, because ${progress.trouble}.`
        : "Progress is kept in this browser. Only a question’s first attempt counts.",
    ),
    h(
      ".ends",
      null,
      button("reset", "Reset progress"),
      button("contents", "Close", { class: "primary" }),
    ),
  ];
}
