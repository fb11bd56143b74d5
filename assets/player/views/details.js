/** The cards under the controls: pseudocode, the followed vertex, and memory. */
import { storyOf } from "../big/followed.js";
import { find, h, patch, when } from "../dom.js";
import { PSEUDOCODE } from "../kinds/index.js";
import { counted, num, sum, where } from "../numbers.js";
import { partNamesOf } from "../replay/bins.js";
import { biography } from "../story/biography.js";
import { glossary } from "../story/glossary.js";
import { binTag, labelled, say, some, swatch, sym } from "../tokens.js";
import { drawPython } from "./python.js";

/** @import { Shot } from "../big/types.js" */
/** @import { Content } from "../dom.js" */
/** @import { Frame, Track } from "../types.js" */

/** @param {Track} run */
export function detailsSkeleton({ picture, names }) {
  const { followed, n } = picture;
  const options = followed.map(({ vertex, label }) =>
    h("option", { value: vertex, title: label }, names.long[vertex]),
  );
  return [
    h(
      "section.code",
      null,
      h(
        "h2",
        null,
        "Pseudocode",
        h("label", null, h("input", { type: "checkbox" }), "Show as Python"),
      ),
      h("ol.pseudocode"),
      h(".python", { tabindex: 0, role: "region", "aria-label": "The algorithm in Python" }),
      h(
        "p.note",
        null,
        "This is detcolor/reference.py, the whole algorithm with classroom mode's " +
          "default constants. The run above takes the same steps with faster code and your settings.",
      ),
    ),
    h(
      "section",
      null,
      h("h2", null, h("label", null, "Following vertex ", h("select.follow", null, options))),
      followed.length < n &&
        h("p.note", null, `${num(followed.length)} of the ${num(n)} vertices can be followed.`),
      h(".inspector"),
    ),
    h("section", null, h("h2", null, "Memory and progress"), h(".usage")),
    h("details.symbols", null, h("summary", null, "Every symbol, with its value now"), h("dl")),
  ];
}

/**
 * @param {HTMLElement} details which holds the skeleton
 * @param {Shot} shot
 * @param {Frame | null} frame of the same position, if the run is small
 */
export function drawDetails(details, shot, frame) {
  const line = shot.moment?.line ?? shot.replay.kind.line;
  patch(find(details, ".pseudocode"), pseudocode(shot, line));
  if (details.querySelector(".code :checked"))
    drawPython(find(details, ".python"), PSEUDOCODE.find(({ id }) => id === line)?.python);
  patch(find(details, ".inspector"), frame ? inspector(frame) : story(storyOf(shot)));
  patch(find(details, ".usage"), [memoryMeter(shot), frame && uncoloredChart(frame)]);
  if (details.querySelector(".symbols[open]")) patch(find(details, "dl"), symbols(frame ?? shot));
  Object.assign(find(details, "select"), { value: shot.followed?.vertex });
}

/**
 * @param {Shot} frame
 * @param {string} current the id of a line
 */
function pseudocode(frame, current) {
  const isMeasured = frame.run.picture.settings.measured;
  return PSEUDOCODE.map(({ id, depth, text, measured = text }) =>
    h(
      "li",
      { "aria-current": id === current && "step", style: `--depth:${depth}` },
      isMeasured ? measured : text,
    ),
  );
}

/** @param {Frame} frame */
function inspector(frame) {
  const { followed } = frame.focus;
  if (frame.run.n === 0) return h("p.note", null, "The graph has no vertices.");
  const bin = frame.reached("result") ? null : frame.replay.kind.binOf?.(frame, followed);
  /** @param {number} color */
  const isPruned = (color) => bin?.pruned.includes(color);
  /** @param {number} color */
  const draw = (color) => swatch(color, { class: when({ struck: isPruned(color) }) });
  return [
    bin &&
      h(
        ".card",
        { key: "now" },
        labelled("Bin", binTag(bin.path, partNamesOf(frame))),
        labelled("Palette", some(bin.palette, 24, draw, isPruned)),
        labelled(
          "Pruned",
          bin.pruned.length ? some(bin.pruned, 24, (color) => swatch(color)) : "none",
        ),
      ),
    story(biography(frame, followed)),
  ];
}

/** @param {{pass: number, text: Content}[]} lines */
function story(lines) {
  return h(
    "ol.biography",
    { key: "story" },
    lines.map(({ pass, text }) =>
      h(
        "li",
        { "data-pass": pass + 1 },
        h("span.label", null, `pass ${pass + 1}`),
        h("span", null, text),
      ),
    ),
  );
}

/** @param {Shot} shot */
function memoryMeter({ run, pass }) {
  const held = sum(Object.values(pass.words));
  const whole = 2 * run.m;
  /** @param {number} words */
  const width = (words) =>
    `width:${(100 * words) / Math.max(1, whole, run.picture.result.peakWords)}%`;
  const parts = Object.entries(pass.words).filter(([, words]) => words > 0);
  return [
    h("p.caption", null, say`Held in this pass: ${held} ${sym("word", "words")}`),
    h(
      ".meter",
      null,
      parts.map(([purpose, words]) =>
        h("i", { style: width(words), "data-ref": `words:${purpose}` }),
      ),
    ),
    h("p.note", null, parts.map(([purpose, words]) => `${purpose} ${num(words)}`).join(", ")),
    h("p.caption", null, `The whole graph: ${counted(whole, "word")}`),
    h(".meter.whole", null, h("i", { style: width(whole) })),
    h(
      "p.note",
      null,
      held > whole
        ? "On a graph this small or sparse the algorithm holds more than the graph itself. Its memory grows with the vertices, not the edges, so it gains on dense graphs."
        : "Two words for each edge. The algorithm's memory grows with the vertices instead.",
    ),
  ];
}

/** @param {Frame} frame */
function uncoloredChart({ run, at, colors }) {
  const now = where(colors, (color) => color < 0).length;
  const columns = run.trace.passes.map((pass, index) => {
    const value = index < at.pass ? pass.uncolored : now;
    const shown = index <= at.pass;
    const changed = index === at.pass || value !== run.trace.passes[index - 1]?.uncolored;
    return h(
      ".column",
      {
        class: when({ active: index === at.pass }),
        "data-ref": index < at.pass && `pass:${index}`,
      },
      shown &&
        h(
          ".bar",
          { style: `height:${(80 * value) / (run.n || 1)}%` },
          changed && h("span.value", null, num(value)),
        ),
      (run.replays.length <= 14 || index % 5 === 4) && h(".tick", null, index + 1),
    );
  });
  return [
    h("p.caption", null, say`${sym("U", "Uncolored")} vertices after each pass`),
    h(".bars.short", null, columns),
  ];
}

/** @param {Frame | Shot} frame */
function symbols(frame) {
  return Object.entries(glossary(frame)).map(([name, { meaning, value }]) =>
    h(
      "div",
      null,
      h("dt", null, sym(name)),
      h("dd", null, value && h("b", null, `${value}. `), meaning),
    ),
  );
}
