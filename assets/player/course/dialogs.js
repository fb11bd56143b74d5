/** What the course's one dialog can hold: the contents, the glossary, or a step's "Go deeper". */
import { h } from "../dom.js";
import { prose } from "./prose.js";
import { explanation, linkerFor } from "./terms.js";
import { button, marksOf } from "./views.js";

/** @import { Content } from "../dom.js" */
/** @import { Lesson } from "./lesson.js" */

/** @typedef {{lastSeed: number, message: string}} Extras `message` is the outcome of an import */

/** @param {Content[]} others buttons to stand before "Close" */
function ends(...others) {
  return h(".ends", null, others, button("close", "Close", { class: "primary" }));
}

/** @param {string} title */
function heading(title) {
  return h("h2", { tabindex: -1, autofocus: true }, title);
}

/** @type {Record<string, (lesson: Lesson, extras: Extras) => Content>} */
export const DIALOGS = {
  contents(lesson, { lastSeed, message }) {
    const { course, progress } = lesson;
    const rows = course.contents.map(({ key, title }) => {
      const link = h("button.link", { type: "button", "data-go": `${key}/` }, title);
      return h("li", null, link, h("span.note", null, marksOf(lesson, key).words));
    });
    const seed = { type: "number", min: 1, max: lastSeed, required: true, value: course.seed };
    const saving = progress.trouble
      ? `Progress is not saved, because ${progress.trouble}.`
      : "Progress is kept in this browser. To move it to another, export it here and import it there.";
    return [
      heading("Contents"),
      h("ol", null, rows),
      h(
        "form",
        null,
        h("label", null, "Seed ", h("input", seed)),
        h("button", { type: "submit" }, "Use it"),
        h("span.note", null, "Each seed gives other small graphs, and a new exam."),
      ),
      h("p.note", { role: "status" }, message ? h("b", null, message) : saving),
      h("input", { type: "file", accept: ".json,application/json", hidden: true }),
      ends(
        button("glossary", "Glossary"),
        button("export", "Export progress"),
        button("import", "Import"),
        button("reset", "Reset progress"),
      ),
    ];
  },

  glossary(lesson) {
    const terms = glossaryTerms
      .filter(({ place }) => place)
      .sort((one, other) => one.forms[0].localeCompare(other.forms[0], "en"));
    const rows = terms.map((term) => [
      h("dt", null, term.forms[0]),
      h("dd", null, explanation(term, lesson)),
    ]);
    return [heading("Glossary"), h("dl", null, rows), ends()];
  },

  deeper(lesson) {
    const { step } = lesson;
    const text = prose(step?.notes.deeper ?? [], lesson.shown()?.values, linkerFor(lesson));
    return [heading(`Go deeper: ${step?.title}`), h(".prose", null, text), ends()];
  },
};
